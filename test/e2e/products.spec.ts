import fs from 'node:fs';
import { PNG } from 'pngjs';
import { mullion, runProgram } from './support/command';
import { expectAccessible } from './support/explorer';
import { centre, drag, expect, PROJECT, test } from './support/test';

const productIn = (scratch, own = {}, files = {}) => [
  '--product',
  scratch.folder('product', {
    'product.json': { id: 'acme.studio', name: 'Acme Studio', version: '2.1.0', ...own },
    ...files,
  }),
];

/** Every item of the native menus, as its path. A menu that holds nothing ends in "/". */
const menuPaths = (app) =>
  app.inMain(({ Menu }) => {
    const walk = (menu, above) =>
      menu.items
        .filter(({ type }) => type !== 'separator')
        .flatMap(({ label, submenu }) =>
          !submenu
            ? above + label
            : submenu.items.length > 0
              ? walk(submenu, `${above}${label}/`)
              : `${above}${label}/`,
        );
    return walk(Menu.getApplicationMenu(), '');
  });

test('with no bundled tool the workbench is whole, and has the product’s name', async ({
  start,
  scratch,
}) => {
  const app = await start(productIn(scratch, { bundled: [], userPlugins: false }));
  await expect(app.window).toHaveTitle(/Acme Studio$/);
  const paths = await menuPaths(app);
  expect(
    paths.filter((each) =>
      /\/$|Mullion|Plugin|Show View|New File|Open File|Save(?! Workspace)|Import|Export/.test(each),
    ),
  ).toEqual([]);
  const ids = await app.run(({ m, get }) => get(m.IPluginRegistry).getPlugins());
  expect(ids).toEqual([]);
  await app.choose('Help', 'About Acme Studio');
  await expect(app.window.getByRole('alertdialog')).toContainText('2.1.0');
  await app.window.keyboard.press('Escape');
  await expect((await app.restart()).window).toHaveTitle(/Acme Studio$/);
});

test('a product keeps the tools that it lists, sets defaults, hides commands, and reloads its plugins', async ({
  start,
  scratch,
}) => {
  const code = (text) => `
    import { Composite, injectable } from 'mullion';
    @injectable() export class View { constructor(parent: Composite) { parent.element.textContent = '${text}'; } }`;
  const layout = { row: [{ views: ['acme.view'] }, { editorArea: true }] };
  const product = productIn(
    scratch,
    {
      ...{ plugins: ['plugins'], bundled: ['mullion.markdown'], perspective: 'acme.work' },
      ...{ preferences: { 'mullion.text.fontSize': 21 }, hiddenCommands: ['mullion.newFile'] },
    },
    {
      'plugins/a/plugin.json': {
        ...{ id: 'acme.a', name: 'A', version: '1.0.0', main: 'index.ts' },
        views: [{ id: 'acme.view', name: 'Own', class: 'View' }],
        perspectives: [
          { id: 'acme.other', name: 'Other', layout: { editorArea: true } },
          { id: 'acme.work', name: 'Work', layout },
        ],
      },
      'plugins/a/index.ts': code('First'),
    },
  );
  const app = await start(product, `${scratch.folder('w', { 'a.txt': 'text' })}/a.txt`);
  await expect(app.part('acme.view')).toHaveText('First');
  await expect(app.text()).toHaveCSS('font-size', '21px');
  const ids = await app.run(({ m, get }) =>
    get(m.IPluginRegistry)
      .getPlugins()
      .map(({ id }) => id),
  );
  expect(ids.sort()).toEqual(['acme.a', 'mullion.markdown', 'mullion.text']);
  expect(
    (await menuPaths(app)).filter((each) =>
      /\/$|New File|Terminal|Explorer|Find in Files/.test(each),
    ),
  ).toEqual([]);

  await app.text().press('ControlOrMeta+n');
  scratch.folder('product', { 'plugins/a/index.ts': code('Second') });
  await expect(app.part('acme.view')).toHaveText('Second');
  expect(await app.stacks()).toEqual([['Own'], ['a.txt']]);
});

test('the sample product has a locked layout, and takes no plugins of the user’s', async ({
  start,
  scratch,
}) => {
  const product = ['--product', `${PROJECT}/samples/flashcards`];
  scratch.folder('user-data/plugins/a', {
    'plugin.json': { id: 'a', name: 'A', version: '1.0.0' },
  });
  const app = await start(product);
  await expect(app.window.getByRole('heading')).toHaveText('Welcome to Flashcards');
  expect(await app.run(({ m, get }) => get(m.IPluginRegistry).getPlugins().length)).toBe(3);
  await app.answerPicker(scratch.path('first'));
  await app.window.getByRole('button', { name: 'New Deck' }).click();
  await app.window.getByRole('gridcell').first().dblclick();
  await app.window.keyboard.type('Peru');
  await app.window.keyboard.press('Tab');
  await app.window.keyboard.type('Lima\n');
  await expect(app.part('sample.cards.progress')).toHaveText('0 of 1 known');
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('first.deck')).toBe('Peru\tLima\n');
  await expectAccessible(app);

  await drag(app.window, await centre(app.tab('Study')), await centre(app.tab('Progress')));
  await app.tab('Study').dblclick();
  await app.tab('Study').click({ button: 'middle' });
  await app.window.keyboard.press('ControlOrMeta+w');
  await app.window.getByRole('button', { name: 'Show Answer' }).click();
  expect(await app.stacks()).toEqual([['first.deck'], ['Study'], ['Progress']]);

  expect(
    await mullion([
      ...product,
      '--user-data-dir',
      app.userData,
      '--install-plugin',
      scratch.path('user-data/plugins/a'),
    ]),
  ).toMatchObject({
    code: 1,
    said: expect.stringContaining('Flashcards does not take other plugins'),
  });
});

test('a wrong product.json gets its place and cause, and nothing is built', async ({ scratch }) => {
  const [, folder] = productIn(scratch, { bundled: ['mullion.txet'] });
  const { code, said } = await mullion(['--package-product', folder, '--out', scratch.path('out')]);
  expect(said).toMatch(/product\.json:6:5.*bundled\[0\].*"mullion\.txet".*mullion\.text/);
  expect([code, fs.existsSync(scratch.path('out'))]).toEqual([1, false]);
});

test('a product chooses its welcome page, and gives and takes keys', async ({ start, scratch }) => {
  const pageOf = (name) => ({
    [`plugins/${name}/plugin.json`]: {
      ...{ id: `acme.${name}`, name, version: '1.0.0', main: 'index.ts' },
      welcome: [{ id: `acme.${name}.page`, class: 'Page' }],
    },
    [`plugins/${name}/index.ts`]: `import { Composite } from 'mullion';
      export class Page { static inject = [Composite]; constructor(parent) { parent.element.textContent = 'The ${name} page'; } }`,
  });
  const preferences = { 'keys.mullion.newFile': 'Mod+Alt+9', 'keys.mullion.saveAll': '' };
  const own = {
    plugins: ['plugins'],
    bundled: ['mullion.text'],
    welcome: 'acme.first.page',
    preferences,
  };
  const app = await start(productIn(scratch, own, { ...pageOf('first'), ...pageOf('second') }));
  await expect(app.window.getByText(/^The \w+ page$/)).toHaveText('The first page');

  await app.window.keyboard.press('ControlOrMeta+n');
  await app.window.keyboard.press('ControlOrMeta+Alt+9');
  await expect(app.text()).toBeFocused();
  expect((await app.stacks()).flat()).toHaveLength(1);
  const keyOf = (id) =>
    app.run(
      ({ m, get }, wanted) =>
        get(m.IKeyBindings)
          .getBindings()
          .find(({ commandId }) => commandId === wanted).key,
      id,
    );
  expect([await keyOf('mullion.saveAll'), await keyOf('mullion.save')].map(Boolean)).toEqual([
    false,
    true,
  ]);
});

test('a PNG icon is drawn at its size, and centred if it is not square', async ({ scratch }) => {
  const [, folder] = productIn(scratch, { icon: 'icon.png' });
  const [width, height] = [40, 20];
  const wide = new PNG({ width, height });
  for (let pixel = 0; pixel < width * height; pixel++) wide.data.set([200, 0, 0, 255], pixel * 4);
  fs.writeFileSync(`${folder}/icon.png`, PNG.sync.write(wide));
  const { last } = await runProgram(process.execPath, [
    `${PROJECT}/dist/windowless.js`,
    '--describe-product',
    folder,
  ]);
  const drawn = PNG.sync.read(Buffer.from(JSON.parse(last).icon, 'base64'));
  const colourAt = (x, y) => [...drawn.data.subarray((y * 256 + x) * 4).subarray(0, 4)];
  expect([drawn.width, drawn.height, colourAt(128, 128), colourAt(128, 30)]).toEqual([
    256,
    256,
    [200, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
});
