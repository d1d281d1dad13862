import { elapse, Storage, useFakeClock } from '../stand-ins';
import fc from 'fast-check';
import { Emitter } from 'mullion';
import fs from 'node:fs';
import { DebuggerPool } from '../../../../plugins/debug/debugger-pool';

useFakeClock();

const TEXT = 'one\ntwo\nthree\n';
const ON = { isEnabled: true };

/** One run of the app on a storage. */
function run(storage = new Storage()) {
  const moved = new Emitter();
  const never = () => undefined;
  const documents = {
    getDocuments: () => [],
    onDidOpen: never,
    onDidClose: never,
    onDidSave: never,
    onDidChange: never,
  };
  const copying = {
    get: async (key) => structuredClone(await storage.get(key)),
    set: (key, value) => storage.set(key, JSON.parse(JSON.stringify(value))),
  };
  const pool = new DebuggerPool(copying, documents, {
    onDidMove: (listener) => moved.add(listener),
  });
  return {
    pool,
    storage,
    restart: () => elapse(500).then(() => run(storage)),
    move(from, to) {
      moved.fire(from, to);
      return elapse();
    },
    async open(...initial) {
      let folders = initial;
      const changed = new Emitter();
      const { used } = pool.use({
        getFolders: () => folders,
        onDidChangeFolders: (listener) => changed.add(listener),
      });
      await used.loaded;
      const { model } = used;
      return {
        model,
        folders: () => folders,
        places: () => model.breakpoints.all.map(({ path, line }) => `${path}:${line}`),
        breakAt: (path, line) => model.breakpoints.set(path, line, TEXT, ON),
        setFolders(...next) {
          folders = next;
          changed.fire();
          return used.loaded;
        },
      };
    },
  };
}

const version1 = (places, more = {}) => ({
  version: 1,
  breakpoints: places.map(([path, line]) => ({ ...ON, path, line, text: 'x', condition: 'n > 1' })),
  filters: [{ filter: 'raised', label: 'Raised' }],
  choices: { raised: true },
  watches: ['total'],
  ...more,
});

test('what version 1 has stored opens unchanged, and what is then removed stays away', async () => {
  const app = run();
  const stored = version1(
    [
      ['/lib/os.py', 9],
      ['/w/a.py', 2],
    ],
    { chosen: 'Main' },
  );
  await app.storage.set('folder:/w', stored);
  const { model } = await app.open('/w');
  expect(model.save()).toEqual({ ...stored, chosenFrom: '/w' });
  model.breakpoints.remove(...model.breakpoints.all);
  model.setWatches([]);
  const again = await (await app.restart()).open('/w');
  expect([again.places(), again.model.watches]).toEqual([[], []]);
  expect(await app.storage.get('folder:/w')).toEqual(stored);
});

test('what version 1 has stored for a folder and for one inside it shows once', async () => {
  const app = run();
  await app.storage.set('folder:/w', version1([['/w/in/a.py', 2]]));
  await app.storage.set(
    'folder:/w/in',
    version1([
      ['/w/in/a.py', 2],
      ['/w/in/a.py', 3],
    ]),
  );
  const page = await app.open('/w', '/w/in');
  expect([page.places(), page.model.watches]).toEqual([
    ['/w/in/a.py:2', '/w/in/a.py:3'],
    ['total'],
  ]);
});

test('what version 2 has stored opens', async () => {
  const app = run();
  const file = `${__dirname}/../../../fixtures/stored/debug-state-version-2/state.json`;
  await app.storage.set('state', JSON.parse(fs.readFileSync(file, 'utf8')));
  const { model, places } = await app.open('/FOLDER');
  expect(places()).toEqual(['/FOLDER/a.py:2', '/lib/os.py:9']);
  expect(model.save()).toMatchObject({
    watches: ['total'],
    choices: { raised: true },
    chosen: 'Main',
  });
});

test('what a later release has stored is left as it is', async () => {
  const app = run();
  await app.storage.set('state', { version: 3 });
  (await app.open('/w')).breakAt('/w/a.py', 1);
  await app.restart();
  expect(await app.storage.get('state')).toEqual({ version: 3 });
});

test('a page sees only its own folders, and shares those with other pages', async () => {
  const app = run();
  const [both, one, other] = [
    await app.open('/a', '/b'),
    await app.open('/b'),
    await app.open('/c'),
  ];
  both.breakAt('/a/x', 1);
  one.breakAt('/b/x', 2);
  one.model.setWatches(['n']);
  expect([both, one, other].map((page) => [page.places(), page.model.watches])).toEqual([
    [['/a/x:1', '/b/x:2'], ['n']],
    [['/b/x:2'], ['n']],
    [[], []],
  ]);
  expect(app.pool.ofFolder('/a').model).toBe(both.model);
  expect((await app.open('/b')).model).toBe(one.model);
});

test('the adapters are told of the breakpoints that a new folder brings', async () => {
  const app = run();
  (await app.open('/b')).breakAt('/b/x', 1);
  const page = await app.open('/a');
  const due = jest.fn();
  page.model.breakpoints.due.add(due);
  await page.setFolders('/a', '/b');
  expect(due.mock.calls).toEqual([['/b/x']]);
});

test.each([
  ['/w/src/a.py', '/w/src/b.py', '/w/src/b.py:2'],
  ['/w/src', '/w/lib', '/w/lib/a.py:2'],
  ['/w/src', '/out', '/out/a.py:2'],
  ['/w/sr', '/w/other', '/w/src/a.py:2'],
])(
  'after %s is moved to %s, its breakpoint is at %s, though no page had the folder',
  async (from, to, place) => {
    const app = run();
    await app.storage.set('folder:/w', version1([['/w/src/a.py', 2]]));
    await app.move(from, to);
    const page = await (await app.restart()).open('/w');
    expect(page.places()).toEqual([place]);
    expect(page.model.breakpoints.all[0].condition).toBe('n > 1');
  },
);

test('a folder that is renamed keeps its watch expressions', async () => {
  const app = run();
  (await app.open('/all/old')).model.setWatches(['n']);
  await app.move('/all/old', '/all/new');
  expect((await (await app.restart()).open('/all/new')).model.watches).toEqual(['n']);
});

test('whatever happens to a page’s folders, nothing is lost, doubled or brought back', async () => {
  const folders = fc.shuffledSubarray(['/a', '/a/in', '/b']);
  const step = fc.oneof(
    fc.record({ folders }),
    fc.record({ toggle: fc.constantFrom('/a/x', '/a/in/x', '/b/x', '/lib/x') }),
    fc.record({ watch: fc.constantFrom('m', 'n', 'o') }),
    fc.constant({ restart: true }),
  );
  const property = fc.asyncProperty(
    folders,
    fc.array(step, { maxLength: 20 }),
    async (first, steps) => {
      let app = run();
      let page = await app.open(...first);
      const [places, watches] = [new Set(), new Set()];
      for (const { folders: next, toggle, watch, restart } of steps) {
        const { model } = page;
        if (next) await page.setFolders(...next);
        if (watch) model.setWatches([...model.watches, watch]);
        if (watch) watches.add(watch);
        if (toggle && places.delete(`${toggle}:1`))
          model.breakpoints.remove(model.breakpoints.at(toggle, 1));
        else if (toggle) {
          page.breakAt(toggle, 1);
          places.add(`${toggle}:1`);
        }
        if (restart) {
          app = await app.restart();
          page = await app.open(...page.folders());
        }
        expect(page.places()).toEqual([...places].sort());
        expect(page.model.watches.toSorted()).toEqual([...watches].sort());
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
