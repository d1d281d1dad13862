// The sample Quarry, packaged and then used as its users would.
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import fs from 'node:fs';
import { App, SANDBOX_FLAGS } from './support/app';
import { onOldElectron, startWithoutDisplay } from './support/automation';
import { mullion } from './support/command';
import { expect, PROJECT, test } from './support/test';

const ODD = 'odd "name"/x';
const ENDLESS = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)';
const SCHEMA = `
CREATE TABLE "odd ""name""/x" (id INTEGER PRIMARY KEY, "a,b" TEXT, data BLOB, price REAL);
INSERT INTO "odd ""name""/x" VALUES (1, '', NULL, 2), (9223372036854775807, 'x; "y"', x'00ff', 0.5);
CREATE TABLE log (n);
CREATE TRIGGER kept BEFORE DELETE ON log BEGIN SELECT 1; SELECT CASE 1 WHEN 1 THEN 2 END; END;
CREATE VIEW stuck AS ${ENDLESS} SELECT i FROM n WHERE i < 300000;
CREATE TABLE big AS ${ENDLESS} SELECT i FROM n LIMIT 10000000; -- done;`;
const CSV = 'id,"a,b",data,price\r\n1,"",,2.0\r\n9223372036854775807,"x; ""y""",00ff,0.5\r\n';
const JSON_TEXT = `[
{"id":1,"a,b":"","data":null,"price":2.0},
{"id":9223372036854775807,"a,b":"x; \\"y\\"","data":"00ff","price":0.5}
]
`;

async function packageQuarry(scratch) {
  fs.cpSync(`${PROJECT}/samples/quarry`, scratch.path('source'), { recursive: true });
  const product = JSON.parse(scratch.read('source/product.json'));
  // No test may ask the sample's server for updates.
  scratch.folder('source', {
    'product.json': {
      ...product,
      updates: { ...product.updates, url: 'http://127.0.0.1/updates' },
    },
  });
  const { code, said, last } = await mullion([
    '--package-product',
    scratch.path('source'),
    '--out',
    scratch.path('out'),
    '--unpacked',
  ]);
  expect(code, said).toBe(0);
  return last;
}

test('the packaged Quarry browses and queries, and exports by dialog, command line and MCP', async ({
  scratch,
  display,
}) => {
  test.skip(...onOldElectron());
  test.setTimeout(180_000);
  const program = await test.step('package', () => packageQuarry(scratch));
  const flags = [...SANDBOX_FLAGS, '--user-data-dir', scratch.path('user-data')];
  const database = `${scratch.folder('data', { 'damaged.db': 'no database' })}/shop.db`;
  let app = await App.start(scratch.path('user-data'), [], display.env, [program]);
  app.window.setDefaultTimeout(15_000);
  const node = (name) => app.part('quarry.navigator').getByText(name, { exact: true });
  const cell = (name) => app.window.getByRole('gridcell', { name, exact: true });
  const dialog = () => app.window.getByRole('dialog');
  const press = (name) => dialog().getByRole('button', { name, exact: true }).click();
  const field = (name) => dialog().getByRole('textbox', { name });
  const results = () => app.part('quarry.results');
  async function runSql(sql, all = false) {
    await node('SQL Console').dblclick();
    await expect(app.part('mullion.text').getByRole('textbox')).toBeFocused();
    await app.window.keyboard.press('ControlOrMeta+A');
    await app.window.keyboard.insertText(sql);
    if (all) await app.window.keyboard.press('ControlOrMeta+A');
    await app.window.keyboard.press('ControlOrMeta+Enter');
  }

  try {
    await test.step('the wizard refuses bad files, and creates a database', async () => {
      await app.choose('Database', 'New Connection…');
      await field('Database file').fill(scratch.path('data/damaged.db'));
      await expect(dialog()).toContainText('is damaged, or is not a SQLite database');
      await field('Database file').fill(database);
      await expect(dialog()).toContainText('does not exist');
      await dialog().getByLabel('Create a new database').check();
      await expect(dialog()).not.toContainText('does not exist');
      await press('Next');
      await field('Name').fill('Shop');
      await press('Finish');
      await node('Shop').click();
      await app.window.keyboard.press('ArrowRight');
    });

    await test.step('a script fills it, and what writes runs only once', async () => {
      await runSql(SCHEMA, true);
      await expect(node('big')).toBeVisible({ timeout: 60_000 });
      await runSql('INSERT INTO log SELECT i FROM big LIMIT 20000 RETURNING n');
      await expect(app.window.getByText('Only the first 10,000 rows')).toBeVisible();
      await runSql('DELETE FROM log;\nSELECT count(*) FROM log;');
      await expect(cell('20000')).toBeVisible();
      await runSql('BEGIN; DELETE FROM log', true);
      await expect(results()).toContainText('rolled back');
      await runSql('SELECT -n FROM log');
      await expect(app.window.getByText('20,000 rows')).toBeVisible();
      await cell('-1').click();
      await app.window.keyboard.press('ControlOrMeta+End');
      await expect(cell('-20000')).toBeVisible();
    });

    await test.step('the end of a sorted table is in order', async () => {
      const data = app.part('quarry.data');
      await node('log').dblclick();
      const header = data.getByRole('columnheader', { name: 'n' });
      await header.click();
      await header.click();
      await cell('20000').click();
      await app.window.keyboard.press('ControlOrMeta+End');
      await expect
        .poll(async () => (await data.getByRole('gridcell').allTextContents()).slice(-3))
        .toEqual(['3', '2', '1']);
    });

    await test.step('10 million rows are browsed beside an endless query', async () => {
      await runSql(`${ENDLESS} SELECT count(*) FROM n`);
      await expect(results()).toHaveText('Running…');
      await node('big').dblclick();
      await expect(app.window.getByText('10,000,000 rows')).toBeVisible();
      await expect(app.part('quarry.data').getByRole('treegrid')).toBeFocused();
      await app.window.keyboard.press('ControlOrMeta+End');
      await expect(cell('10000000')).toBeVisible();
      await app.window.getByRole('button', { name: /^Cancel.*Running SQL/ }).click();
      await expect(results()).toHaveText('Cancelled.');
    });

    await test.step('properties rename a table and protect a connection', async () => {
      const properties = app.part('mullion.properties');
      const name = properties.getByRole('textbox', { name: 'Name' });
      await node('big').click();
      await expect(name).toHaveValue('big');
      await name.fill('large');
      await name.press('Enter');
      await expect(node('large')).toBeVisible();
      await expect(app.tab('large')).toBeVisible();
      await expect(name).toHaveValue('large');
      await node('Shop').click();
      await properties.getByRole('checkbox', { name: 'Read-only' }).check();
      await runSql('DROP TABLE log');
      await expect(results()).toContainText('readonly database');
      await app.window.keyboard.press('ControlOrMeta+S');
      await expect.poll(() => app.run(({ page }) => page.getActiveEditor().isDirty())).toBe(false);
    });

    await test.step('after a restart, the dialog exports a table', async () => {
      app = await app.restart();
      app.window.setDefaultTimeout(15_000);
      await node(ODD).dblclick();
      for (const text of ['9223372036854775807', 'NULL', 'BLOB, 2 bytes', '2.0'])
        await expect(cell(text)).toBeVisible();
      await app.choose('Database', 'Export Table…');
      await expect(field('Database file')).toHaveValue(database);
      await field('Export to').fill(scratch.path('data/dialog.csv'));
      await press('Run');
      await expect(dialog()).toBeHidden();
      expect(scratch.read('data/dialog.csv')).toBe(CSV);
      expect(app.log()).not.toMatch(/ERROR|WARNING/);
    });

    await test.step('a database that has gone is named, and is not created again', async () => {
      fs.renameSync(database, `${database}.away`);
      await node('log').dblclick();
      await expect(app.window.getByRole('tabpanel', { name: 'log' })).toContainText(
        `${database} does not exist`,
      );
      expect(fs.existsSync(database)).toBe(false);
      fs.renameSync(`${database}.away`, database);
    });
  } finally {
    await app.kill();
  }

  await test.step('the command line exports, and leaves no half file', async () => {
    const exporting = (table, file) =>
      startWithoutDisplay(
        scratch,
        ['export', '--database', 'data/shop.db', '--table', table, '--file', file, ...flags],
        [program],
      );
    const { code, out, err } = await exporting(ODD, 'data/cli.csv').ended;
    expect(code, err).toBe(0);
    expect([JSON.parse(out).rows, scratch.read('data/cli.csv')]).toEqual([2, CSV]);

    const stuck = exporting('stuck', 'data/stuck.csv');
    await expect.poll(() => stuck.output.err).toMatch(/\d rows/);
    stuck.child.kill('SIGINT');
    expect((await stuck.ended).code).toBe(130);
    expect(fs.readdirSync(scratch.path('data')).filter((name) => /stuck/.test(name))).toEqual([]);
  });

  await test.step('an agent exports, and replaces no file unasked', async () => {
    const client = new Client({ name: 'Test Agent', version: '1.0.0' });
    const args = [...flags, '--mcp', scratch.path('data')];
    await client.connect(new StdioClientTransport({ command: program, args, stderr: 'ignore' }));
    try {
      const given = { database: 'shop.db', table: ODD, format: 'json' };
      const call = (file) =>
        client.callTool({ name: 'quarry_export', arguments: { ...given, file } });
      expect((await call('mcp.json')).isError).toBeFalsy();
      expect(scratch.read('data/mcp.json')).toBe(JSON_TEXT);
      expect(JSON.stringify(await call('cli.csv'))).toContain('already exists');
    } finally {
      await client.close();
    }
  });
});
