import fs from 'node:fs';
import { list } from 'tar';
import { mullion } from './support/command';
import { expectAccessible } from './support/explorer';
import { recordLinks } from './support/links';
import { expect, PROJECT, test } from './support/test';

const view = (app) => app.part('mullion.help');
const title = (app) => view(app).getByRole('heading', { level: 1 });
const link = (app, name) => view(app).getByRole('link', { name, exact: true });
const row = (app, name) => view(app).getByRole('treeitem', { name, exact: true });
const tool = (app, name) => view(app).getByRole('button', { name, exact: true });
const results = (app) =>
  view(app).getByRole('list', { name: 'Search results' }).getByRole('button');
const dialog = (app, name) => app.window.getByRole('dialog', { name, exact: true });
const press = (app, key) => app.window.keyboard.press(key);

const FILLER = 'Nothing happens in this paragraph.\n\n'.repeat(60);
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';

const GARDEN_CODE = `
  import { Composite, element, IFormDialogs, INotifications, injectable, IStatus } from 'mullion';
  @injectable() export class View {
    constructor(parent: Composite) {
      parent.element.append(
        element('input', { 'aria-label': 'Name' }),
        element('input', { 'aria-label': 'Soil', 'data-help': 'no.topic acme.beds' }),
      );
    }
  }
  @injectable() export class Water {
    constructor(private notifications: INotifications) {}
    run(args: object) { this.notifications.show(IStatus.INFO, JSON.stringify(args)); }
  }
  @injectable() export class Dig {
    constructor(private dialogs: IFormDialogs) {}
    run() { void this.dialogs.open({ title: 'Dig', help: 'acme.beds', schema: { type: 'object', properties: { depth: { type: 'string' } } } }); }
  }`;

const GARDEN_FILES = {
  'help/garden.md': [
    '# Garden',
    'See [the soil](beds.md#soil), [working sets](help:mullion.explorer#working-sets) and [the web](https://example.com/a).',
    '[Water now](command:acme.water?bed=12&litres=5&days=[1,2]), or [choose](command:acme.water).',
    '![A plan](../images/the%20plan.svg)',
    '| Plant | Height |\n| --- | --- |\n| Pea | 1 m |',
    '```sh\nwater --all\n```',
  ].join('\n\n'),
  'help/beds.md': `# Beds\n\n${FILLER}## Soil\n\nLoam holds water.\n\n${FILLER}## 浇水\n\n每天早上给花园\n浇水，然后保存记录。\n`,
  'images/the plan.svg': PICTURE,
};

const garden = (scratch, files = {}) =>
  scratch.plugin(
    'acme.garden',
    {
      views: [{ id: 'acme.view', name: 'Plot', class: 'View' }],
      preferencePages: [{ id: 'acme.page', name: 'Plots', class: 'View' }],
      commands: [
        { id: 'acme.dig', label: 'Dig', class: 'Dig', menu: 'Garden' },
        {
          ...{ id: 'acme.water', label: 'Water', class: 'Water', menu: 'Garden' },
          parameters: {
            type: 'object',
            properties: {
              bed: { type: 'string', title: 'Bed' },
              litres: { type: 'number' },
              days: { type: 'array', items: { type: 'number' } },
            },
          },
        },
      ],
      help: [
        {
          ...{ id: 'acme.garden', title: 'Garden', file: 'help/garden.md' },
          for: ['acme.view', 'acme.water', 'acme.page'],
        },
        { id: 'acme.beds', title: 'Beds', file: 'help/beds.md', parent: 'acme.garden' },
      ],
    },
    GARDEN_CODE,
    { ...GARDEN_FILES, ...files },
  );

async function startInGarden(start, scratch) {
  const app = await start(garden(scratch), scratch.folder('w'));
  await (await app.showView('acme.view')).getByLabel('Name').press('F1');
  await expect(title(app)).toHaveText('Garden');
  return app;
}

test('F1 shows the topic of what has the focus, and the plugin loads only then', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.md': '# A' });
  const app = await start(garden(scratch), folder, `${folder}/a.md`);
  await expect(app.text()).toBeFocused();
  const plugins = await app.run(({ m, get }) => get(m.IPluginRegistry).getPlugins());
  expect(plugins.find(({ id }) => id === 'mullion.help').state).toBe('installed');

  const explains = async (expected) => {
    await press(app, 'F1');
    await expect(title(app)).toHaveText(expected);
    await expect(view(app).getByRole('region', { name: expected })).toBeFocused();
  };
  await explains('Text editor');
  await explains('Using the help');
  await app.window.locator('.markdown-preview').click();
  await explains('Markdown editor');
  await (await app.showView('acme.view')).getByLabel('Soil').focus();
  await explains('Beds');
  await press(app, 'ControlOrMeta+p');
  await expect(app.window.getByRole('combobox')).toBeFocused();
  await explains('Quick Open');
  await app.showView('mullion.terminal');
  await expect(app.part('mullion.terminal').locator('textarea')).toBeFocused();
  await explains('Terminal');

  await app.choose('File', 'Preferences');
  for (const [page, expected] of [
    ['Workbench', 'Preferences'],
    ['Text Editor', 'Text editor'],
    ['Plots', 'Garden'],
    ['Keys', 'Changing a shortcut'],
  ]) {
    await app.part('mullion.preferences').getByRole('treeitem', { name: page }).click();
    await explains(expected);
  }

  await app.choose('View', 'Key Map', 'VS Code');
  await app.showView('mullion.explorer');
  await press(app, 'Shift+F1');
  await expect(title(app)).toHaveText('Explorer');
});

test('over a dialog, the topic comes in a dialog of its own, and the input stays', async ({
  start,
  scratch,
}) => {
  const app = await start(garden(scratch), scratch.folder('w'));
  await app.choose('Garden', 'Water');
  const bed = dialog(app, 'Water').getByLabel('Bed');
  await bed.fill('North');
  await press(app, 'F1');
  await expect(dialog(app, 'Help').getByRole('heading', { name: 'Garden' })).toBeVisible();
  await link(app, 'Water now').click();
  await expect(view(app).getByRole('alert')).toContainText('while a dialog is open');
  await press(app, 'F1');
  await expect(title(app)).toHaveText('Using the help');
  await press(app, 'Escape');
  await expect(dialog(app, 'Help')).toHaveCount(0);
  await expect(bed).toBeFocused();
  await expect(bed).toHaveValue('North');
  await press(app, 'Escape');

  await app.choose('Garden', 'Dig');
  await dialog(app, 'Dig').getByRole('button', { name: 'Close' }).press('F1');
  await expect(title(app)).toHaveText('Beds');
  await dialog(app, 'Help').getByRole('button', { name: 'Close' }).click();
  await press(app, 'Escape');

  await app.choose('File', 'Export');
  await dialog(app, 'Export').getByRole('button', { name: 'Preferences' }).click();
  await press(app, 'F1');
  await expect(title(app)).toHaveText('Import and export');
});

test('links lead to topics, commands and the web, and Back returns', async ({ start, scratch }) => {
  const app = await startInGarden(start, scratch);
  await expect(view(app).getByRole('img', { name: 'A plan' })).toHaveJSProperty('naturalWidth', 40);
  await expect(view(app).getByRole('cell')).toHaveText(['Pea', '1 m']);
  await expect(view(app).locator('pre')).toHaveText('water --all');
  await expectAccessible(app);

  await press(app, 'Tab');
  await press(app, 'Enter');
  const soil = view(app).getByRole('heading', { name: 'Soil' });
  await expect(soil).toBeInViewport();
  await press(app, process.platform === 'darwin' ? 'Meta+[' : 'Alt+ArrowLeft');
  await expect(title(app)).toHaveText('Garden');
  await tool(app, 'Forward').click();
  await expect(soil).toBeInViewport();
  await expect(tool(app, 'Forward')).toBeDisabled();
  await link(app, 'Garden').click();
  await link(app, 'working sets').click();
  await expect(view(app).getByRole('heading', { name: 'Working sets' })).toBeInViewport();
  await tool(app, 'Back').click();

  const opened = await recordLinks(app);
  await link(app, 'the web').click();
  await expect.poll(opened).toEqual(['https://example.com/a']);
  await link(app, 'Water now').click();
  await expect(app.window.getByText('{"bed":"12","litres":5,"days":[1,2]}')).toBeVisible();
  await link(app, 'choose').click();
  await expect(dialog(app, 'Water')).toBeVisible();
});

test('a search goes to the matching place, also in Chinese, and Find steps through a topic', async ({
  start,
  scratch,
}) => {
  const app = await start(garden(scratch), scratch.folder('w'));
  await app.choose('Help', 'Search Help');
  const field = view(app).getByRole('searchbox');
  await expect(field).toBeFocused();
  await field.fill('working set');
  await expect(results(app).first()).toContainText(/^Working setsThe toolsExplorerA working set/);
  await field.fill('WATER loam');
  await expect(results(app)).toHaveText([/^SoilGardenBedsLoam holds water\./]);
  await expectAccessible(app);
  await press(app, 'ArrowDown');
  await expect(results(app)).toBeFocused();
  await press(app, 'Enter');
  const marks = view(app).locator('article mark');
  await expect(marks).toHaveText(['Loam', 'water']);
  await expect(marks.first()).toBeInViewport();
  await tool(app, 'Back').click();
  await expect(results(app)).toBeFocused();

  await field.fill('给花园浇水');
  await press(app, 'Enter');
  await expect(marks).toHaveText(['浇水', '给花园浇水']);
  await expect(marks.last()).toBeInViewport();

  await press(app, 'ControlOrMeta+f');
  await view(app).getByRole('textbox', { name: 'Find' }).fill('nothing happens');
  await expect(marks).toHaveCount(120);
  await view(app).getByRole('textbox', { name: 'Find' }).fill('holds');
  await expect(view(app).getByText('1 of 1', { exact: true })).toBeVisible();
  await expect(marks).toBeInViewport();
  await press(app, 'Escape');
  await expect(marks).toHaveCount(0);

  await field.fill('xyzzy');
  await expect(view(app).getByText('No topic has all of these words.')).toBeVisible();
  await press(app, 'Escape');
  await expect(row(app, 'Beds')).toBeVisible();
});

test('the book follows its plugins, and comes back after a restart', async ({ start, scratch }) => {
  let app = await startInGarden(start, scratch);
  await expect(view(app).locator('img')).toHaveJSProperty('naturalWidth', 40);
  scratch.folder('acme.garden', {
    'images/the plan.svg': PICTURE.replace('"40"', '"50"'),
    'help/garden.md': '# Orchard\n\n[Dig](beds.md#soil) ![A plan](</images/the plan.svg>)',
  });
  await expect(title(app)).toHaveText('Orchard');
  await expect(view(app).locator('img')).toHaveJSProperty('naturalWidth', 50);
  await link(app, 'Dig').click();
  await expect(view(app).getByRole('heading', { name: 'Soil' })).toBeInViewport();
  app = await app.restart();
  await expect(view(app).getByRole('heading', { name: 'Soil' })).toBeInViewport();

  await app.window.getByRole('tab', { name: 'Help' }).dblclick();
  await expect(row(app, 'Beds')).toHaveAttribute('aria-selected', 'true');
  const enable = (isOn) =>
    app.run(({ m, get }, on) => get(m.IPluginRegistry).setEnabled('acme.garden', on), isOn);
  await enable(false);
  await expect(view(app).getByText('has been removed or turned off')).toBeVisible();
  await expect(row(app, 'Garden')).toHaveCount(0);
  await enable(true);
  await expect(title(app)).toHaveText('Beds');
  await row(app, 'Using Mullion').click();
  await link(app, 'Explorer').click();
  await expect(title(app)).toHaveText('Explorer');
  await expectAccessible(app);
});

test('a faulty topic says what is wrong, and its HTML stays text', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  const files = {
    'empty.md': '\n',
    'html.md':
      '<script>document.title = "ran"</script>\n\n<b>bold</b><!-- hidden --> ![far](http://127.0.0.1:9/a.png) ![gone](gone.png) [absent](help:acme.absent) [heading](#nowhere)',
  };
  const help = ['missing', 'empty', 'html'].map((id) => ({ id, title: id, file: `${id}.md` }));
  const app = await start(scratch.plugin('acme.odd', { help }, undefined, files));
  const requests = [];
  app.window.on('request', (request) => requests.push(request.url()));
  await app.choose('Help', 'Documentation');
  const article = view(app).locator('article');
  for (const [id, text] of [
    ['missing', 'The plugin acme.odd has no file missing.md.'],
    ['empty', 'The file empty.md has no text.'],
  ]) {
    await row(app, id).click();
    await expect(article).toContainText(text);
    await tool(app, 'Contents').click();
  }
  await row(app, 'html').click();
  await expect(article).toHaveText(
    'html <script>document.title = "ran"</script> <b>bold</b> far gone absent heading',
  );
  await expect(article.getByRole('link')).toHaveText(['heading']);
  await link(app, 'heading').click();
  await expect(view(app).getByRole('alert')).toHaveText('This topic has no heading #nowhere.');
  expect(requests.filter((url) => url.startsWith('http'))).toEqual([]);
});

test('a product has only its own topics and those of its tools', async ({ start }) => {
  const app = await start('--product', `${PROJECT}/samples/flashcards`);
  await app.tab('Study').click();
  await press(app, 'F1');
  await expect(title(app)).toHaveText('Studying');
  await app.choose('Help', 'Documentation');
  await expect(view(app).getByRole('treeitem')).toHaveText([
    'Writing a deck',
    'Studying',
    'Preferences',
    'Using the help',
  ]);
  await app.tab('Help').click({ button: 'middle' });
  await expect(view(app)).toHaveCount(0);
});

test('--check-plugin points at a dead link, and --pack-plugin carries topics and images', async ({
  scratch,
}) => {
  const [, folder] = garden(scratch, { 'package.json': { files: ['index.ts'] } });
  const packed = await mullion(['--pack-plugin', folder, '--out', scratch.path('out')]);
  expect(packed.said.trim()).toBe(packed.last);
  const names = [];
  list({ file: packed.last, sync: true, onReadEntry: ({ path }) => names.push(path) });
  expect(names).toEqual(
    expect.arrayContaining(Object.keys(GARDEN_FILES).map((name) => `package/${name}`)),
  );

  fs.rmSync(`${folder}/images/the plan.svg`);
  expect(await mullion(['--check-plugin', folder])).toMatchObject({
    code: 1,
    said: expect.stringMatching(/garden\.md:7:11 the image images\/the plan\.svg does not exist\./),
  });
});
