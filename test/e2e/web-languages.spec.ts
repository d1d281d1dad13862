import fs from 'node:fs';
import http from 'node:http';
import { mullion } from './support/command';
import { prefer } from './support/habits';
import { serverStatus, underlined } from './support/languages';
import { expect, test } from './support/test';

/** A list that waits for a newer answer is shown, but takes no click. */
const option = (app, name) =>
  app.window
    .locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)')
    .getByRole('option')
    .filter({ has: app.window.getByText(name, { exact: true }) });
const problems = (app) =>
  app.run(({ m, get }) =>
    get(m.IMarkers)
      .getMarkers()
      .map(({ path, message }) => `${m.Paths.basename(path)}: ${message}`)
      .sort(),
  );

const portOf = (type) => ({ properties: { port: { type, description: 'Where it listens.' } } });
const wrongType = (name, type = 'integer') => `${name}: Incorrect type. Expected "${type}".`;
const tying = (files, schema = 'schemas/app.json') => ({
  extensions: { 'mullion.languages.schemas': [{ files, schema }] },
});

test('a plugin’s schema serves JSON and YAML, and its changes take effect', async ({
  start,
  scratch,
}) => {
  const plugin = scratch.plugin('acme.app', tying(['*.app.{json,yml}']), undefined, {
    'schemas/app.json': { $ref: 'port.json' },
    'schemas/port.json': `\ufeff${JSON.stringify(portOf('integer'))}`,
  });
  const folder = scratch.folder('w', {
    'a.app.json': '\ufeff{\r\n  \r\n}\r\n',
    'b.app.yml': 'port:     x\n',
  });
  const app = await start(folder, `${folder}/a.app.json:2:3`, plugin);
  const { keyboard } = app.window;
  await expect(serverStatus(app)).toHaveText('JSON: running');
  await keyboard.type('"po');
  await expect(option(app, 'port')).toBeVisible();
  await expect(app.window.locator('.cm-completionInfo')).toHaveText('Where it listens.');
  await option(app, 'port').click();
  await expect(app.text()).toContainText('"port": 0');
  await keyboard.insertText('"x" "y": 1');
  const syntax = 'a.app.json: A comma is expected.';
  await expect.poll(() => problems(app)).toEqual([syntax, wrongType('a.app.json')]);
  const checked = await app.call('mullion.languages.check', { file: 'a.app.json' });
  expect(checked.problems.map(({ severity }) => severity)).toEqual(['error', 'warning']);

  await app.open(`${folder}/b.app.yml`);
  await expect(underlined(app)).toHaveText(['x']);
  await app.runCommand('mullion.languages.format');
  await expect(app.text().locator('.cm-line').first()).toHaveText(/^port: x$/);

  const port = scratch.path('acme.app/schemas/port.json');
  fs.writeFileSync(port, JSON.stringify({ ...portOf('string'), allOf: [{ $ref: '#' }] }));
  const loop = expect.stringMatching(/port\.json:1:\d+ refers to itself without end/);
  await expect.poll(() => problems(app)).toEqual([syntax, loop, loop]);
  await app.run(({ m, get }) => get(m.IPluginRegistry).setEnabled('acme.app', false));
  await expect.poll(() => problems(app)).toEqual([syntax]);
});

test('a lone file names its schema, and one on the web is fetched only on request', async ({
  start,
  scratch,
}) => {
  const requests = [];
  const server = http.createServer(({ url }, response) => {
    requests.push(url);
    response.end(JSON.stringify(portOf('integer')));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const folder = scratch.folder('größe #1', {
      'a.json': { $schema: './schema.json', port: 'x' },
      'schema.json': { $ref: `http://127.0.0.1:${server.address().port}/port`, required: ['host'] },
    });
    const app = await start(`${folder}/a.json`);
    const missing = 'a.json: Missing property "host".';
    await expect.poll(() => problems(app)).toEqual([missing]);
    expect(requests).toEqual([]);
    await prefer(app, 'mullion.webLanguages.downloadSchemas', true);
    await expect.poll(() => problems(app)).toEqual([wrongType('a.json'), missing]);
    expect(requests).toEqual(['/port']);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('the workbench’s own files have schemas, and a manifest’s fault is listed once', async ({
  start,
  scratch,
}) => {
  const plugin = scratch.plugin('acme.typo', { veiws: [] });
  const folder = scratch.folder('w', {
    'plugin.json': { id: 'acme.other', name: 'Other', version: '1.0.0', main: 1 },
    'preferences.json': '{ "values": { // Note\n\n"mullion.previewTabs": 1 }, }',
  });
  const manifest = scratch.path('acme.typo/plugin.json');
  const app = await start(folder, manifest, plugin);
  await expect(serverStatus(app)).toHaveText('JSON: running');
  await app.open(`${folder}/plugin.json`);
  await app.open(`${folder}/preferences.json`);
  await expect
    .poll(() => problems(app))
    .toEqual([
      wrongType('plugin.json', 'string'),
      expect.stringMatching(/^plugin\.json: veiws/),
      wrongType('preferences.json', 'boolean'),
    ]);

  await app.text().press('ArrowDown');
  await app.window.keyboard.type('"mullion.the');
  await option(app, 'mullion.theme').click();
  await app.window.keyboard.type('"da');
  await option(app, '"dark"').click();
  await expect(app.text()).toContainText('"mullion.theme": "dark",');
});

test('SCSS and HTML have problems, completion, documentation and an outline', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    'a.scss': '$wide: 1px;\na { colr: red;\n\n}\n',
    'a.html': '<main id="top">\n<style>a { widht: 0 }</style>\n</main>\n',
  });
  const app = await start(folder, `${folder}/a.scss:3`);
  await expect(underlined(app)).toHaveText(['colr']);
  await app.window.keyboard.type('background-col');
  await option(app, 'background-color').click();
  await expect(app.text().locator('.cm-line').nth(2)).toHaveText('background-color: ;');

  await app.open(`${folder}/a.html`);
  await expect(underlined(app)).toHaveText(['widht']);
  await expect((await app.showView('mullion.outline')).getByText('main#top')).toBeVisible();
  await app.text().press('ControlOrMeta+Home');
  await app.text().press('ArrowRight');
  await app.runCommand('mullion.languages.showHover');
  await expect(app.window.getByRole('tooltip')).toContainText('The main element');
});

test('the text’s words are suggested where the server has nothing', async ({ start, scratch }) => {
  const folder = scratch.folder('w', {
    'a.html': '<script>\nlet greeting;\n\n</script>\n<style>a { widht: 0 }</style>\n',
  });
  const app = await start(folder, `${folder}/a.html:3`);
  await expect(underlined(app)).toHaveText(['widht']);
  await app.window.keyboard.type('gre');
  await option(app, 'greeting').click();
  await expect(app.text().locator('.cm-line').nth(2)).toHaveText('greeting');
});

test('--check-plugin reports a schema file that is missing', async ({ scratch }) => {
  const [, folder] = scratch.plugin('acme.app', tying(['app.json'], 'gone.json'));
  const { code, said } = await mullion(['--check-plugin', folder]);
  expect(said).toMatch(/plugin\.json:\d+:\d+ .*schema: the file gone\.json does not exist/);
  expect(code).toBe(1);
});
