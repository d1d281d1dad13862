import { StackRows } from '../../../../plugins/debug/views/stack-rows';

const thread = (id, ...frames) => ({
  id,
  stopState: frames.length > 0 ? { frames, load: async () => undefined } : undefined,
});
const session = (name, parent, ...threads) => ({
  name,
  parent,
  threads: new Map(threads.map((each) => [each.id, each])),
});

/** Each row with the keys that lead to it, when all are expanded. */
async function flatten(rows, parent = undefined, above = []) {
  const lines = [];
  for (const row of await rows.childrenOf(parent)) {
    const name = row.frame ?? row.outer?.name ?? `thread ${row.thread.id}`;
    const keys = [...above, row.key];
    lines.push({ text: '  '.repeat(above.length) + name, keys });
    if (rows.hasChildren(row)) lines.push(...(await flatten(rows, row, keys)));
  }
  return lines;
}

const root = session('Start', undefined);
const npm = session('npm', root, thread(0));
const node = session('node', npm, thread(0, 'main'));
const worker = session('worker', root, thread(1), thread(2, 'main'));

test.each([
  ['a script under npm', [root, npm, node], ['Start', '  node', '    main']],
  ['a session whose parent has ended', [node], ['node', '  main']],
  ['several threads', [root, worker], ['Start', '  thread 1', '  thread 2', '    main']],
  [
    'two children',
    [root, npm, worker],
    ['Start', '  npm', '  worker', '    thread 1', '    thread 2', '      main'],
  ],
])('the rows of %s, and the way to the frame', async (_what, sessions, expected) => {
  const rows = new StackRows({ sessions });
  const lines = await flatten(rows);
  expect(lines.map(({ text }) => text)).toEqual(expected);
  const stopped = sessions.at(-1);
  const last = [...stopped.threads.values()].at(-1);
  expect([...rows.keysAround(stopped, last), rows.frameKeyOf(stopped, last, 0)]).toEqual(
    lines.at(-1).keys,
  );
});
