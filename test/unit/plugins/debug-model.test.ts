import { Outbox } from '../../../plugins/debug/backend/outbox';
import { Breakpoints } from '../../../plugins/debug/model/breakpoints';
import { ConsoleLog } from '../../../plugins/debug/model/console-log';
import { Debugger } from '../../../plugins/debug/model/debugger';
import { expressionAt } from '../../../plugins/debug/model/expression-at';
import { movedLine } from '../../../plugins/debug/model/moving-lines';
import { Session } from '../../../plugins/debug/protocol/session';
import { Value } from '../../../plugins/debug/protocol/values';

test.each([
  ['a line above', 0, 0, 'x\n', 3],
  ['Enter before it', 4, 4, '\n', 3],
  ['Enter in its indentation', 6, 6, '\n  ', 3],
  ['Enter at its end', 9, 9, '\n', 2],
  ['joining it to the line above', 3, 4, '', 1],
  ['typing over it', 4, 9, 'new', 2],
  ['emptying it', 4, 9, '', 2],
  ['deleting it', 4, 10, '', undefined],
  ['deleting it with the line end before', 3, 9, '', undefined],
  ['a formatter', 0, 15, '// Head\n\none\n\ttwo\nthree', 4],
])('a breakpoint on the second line, after %s', (_what, from, to, insert, line) => {
  expect(movedLine('one\n  two\nthree', 2, [{ from, to, insert }])).toBe(line);
});

test('version 1 of the stored breakpoints is read, and they are found again in a changed file', () => {
  const stored = {
    version: 1,
    breakpoints: [{ path: '/a', line: 1, text: 'two', isEnabled: false, condition: 'x' }],
    filters: [{ filter: 'raised', label: 'Raised' }],
    choices: { raised: true },
    watches: ['x'],
    chosen: 'Main',
  };
  const model = new Debugger('/', new Breakpoints(() => false));
  model.restore(structuredClone(stored));
  expect(model.save()).toEqual(stored);
  model.breakpoints.opened('/a', 'one\n  two');
  expect(model.breakpoints.at('/a', 2).condition).toBe('x');
});

test.each([
  ['x = or|der.items[i].price', 'order'],
  ['order.items[i].pr|ice + 1', 'order.items[i].price'],
  ['items[|index]', 'index'],
  ['items[in|dex]', 'index'],
  ['p->ne|xt->value', 'p->next'],
  ['pop().na|me', undefined],
  ['grö|ße', 'größe'],
])('the expression at %s', (line, expected) => {
  const text = line.replace('|', '');
  const found = expressionAt(text, line.indexOf('|'));
  expect(found && text.slice(found.from, found.to)).toBe(expected);
});

test('the console keeps all of a short output, and the end of an endless one', () => {
  const log = new ConsoleLog();
  const text = () => log.blocks.map((block) => block.text).join('');
  for (const piece of ['a\x1b[31mb', '\r\n'.repeat(120), 'x'.repeat(9000)])
    log.add('output', piece);
  expect(text()).toBe(`ab${'\n'.repeat(120)}${'x'.repeat(9000)}`);
  log.add('output', `${'x'.repeat(5_000_000)}end`);
  expect([text().length <= 4_000_000, text().endsWith('end')]).toEqual([true, true]);
});

test('a flood of output is cut with a note, and stays before the message that follows it', async () => {
  const sent = [];
  const outbox = new Outbox(async (json) => void sent.push(JSON.parse(json)));
  for (let count = 0; count < 1000; count++)
    outbox.add({ event: 'output', body: { category: 'stdout', output: 'x'.repeat(1000) } });
  outbox.add({
    command: 'variables',
    body: { variables: Array.from({ length: 5000 }, () => ({ value: '' })) },
  });
  await outbox.finish();
  expect(sent.map(({ body }) => body.variables?.at(-1).value ?? body.output.slice(0, 20))).toEqual([
    '… 800,000 characters',
    'x'.repeat(20),
    '4,000 more',
  ]);
});

/** A session whose adapter is a script: `answer` gives a response's body, or undefined for none. */
function scripted(answer, breakpoints = new Breakpoints(() => false), host = {}) {
  const say = (message) => session.connection.receive(JSON.stringify(message));
  const event = (name, body) => say({ type: 'event', event: name, body });
  const send = (json) => {
    const { seq, command } = JSON.parse(json);
    void Promise.resolve()
      .then(() => answer(command, event))
      .then((body) => body && say({ type: 'response', request_seq: seq, success: true, body }));
  };
  const session = new Session(
    { name: 'A', type: 'a', request: 'launch' },
    { adapterName: 'Scripted', send, ...host },
    breakpoints,
  );
  return { session, event };
}

test('a breakpoint is verified by an event, also one that comes early, and one that the adapter cannot serve is not sent', async () => {
  const breakpoints = new Breakpoints(() => false);
  for (const [line, more] of [[1], [3], [5, { logMessage: 'x' }]])
    breakpoints.set('/a', line, '\n'.repeat(9), { isEnabled: true, ...more });
  const { session, event } = scripted((command, tell) => {
    if (command === 'initialize') tell('initialized');
    if (command !== 'setBreakpoints') return {};
    tell('breakpoint', { reason: 'changed', breakpoint: { id: 1, verified: true, line: 2 } });
    return { breakpoints: [1, 2].map((id) => ({ id, verified: false })) };
  }, breakpoints);
  const states = () =>
    breakpoints.all.map((each) => [each.line, session.breakpoints.reportOn(each).verified]);
  await session.start();
  expect(states()).toEqual([
    [2, true],
    [3, false],
    [5, false],
  ]);
  event('breakpoint', { reason: 'changed', breakpoint: { id: 2, verified: true } });
  expect(states()[1]).toEqual([3, true]);
  expect(session.breakpoints.reportOn(breakpoints.all[2]).message).toBe(
    'This debugger has no log messages.',
  );
});

/** What each adapter was seen to do: after which request it is initialized, at which it runs, and which answer it holds back. */
test.each([
  ['GDB 14', 'initialize', 'configurationDone', false, true],
  ['GDB 15', 'initialize', 'launch', false, true],
  ['GDB 16 and 17', 'initialize', 'configurationDone', true, true],
  ['debugpy', 'launch', 'configurationDone', true, false],
  ['lldb-dap and Delve', 'launch', 'configurationDone', false, false],
])(
  '%s has the program and its breakpoints when it runs',
  async (_name, readyAt, runsAt, holdsLaunch, breakpointsFirst) => {
    const breakpoints = new Breakpoints(() => false);
    breakpoints.set('/a', 1, '', { isEnabled: true });
    const got = [];
    let [atRun, release] = [[], undefined];
    const done = new Promise((resolve) => (release = resolve));
    const answer = (command, tell) => {
      got.push(command);
      // It is a message of its own, which comes after the answer.
      if (command === readyAt) setImmediate(() => tell('initialized'));
      if (command === runsAt) atRun = [...got];
      if (command === 'configurationDone') release({});
      return command === 'launch' && holdsLaunch
        ? done
        : { supportsConfigurationDoneRequest: true };
    };
    const { session } = scripted(answer, breakpoints, { breakpointsFirst });
    await session.start();
    expect(atRun).toEqual(expect.arrayContaining(['launch', 'setBreakpoints']));
    expect(got.slice(-2)).toEqual(['configurationDone', 'threads']);
    expect(session.state).toBe('running');
  },
);

test('a session that is stopped while it waits for `initialized` launches nothing', async () => {
  const got = [];
  const answer = (command, tell) => {
    got.push(command);
    if (command === 'initialize') setImmediate(() => session.stop());
    if (command === 'disconnect') tell('initialized');
    return command === 'disconnect' ? new Promise((resolve) => setImmediate(resolve, {})) : {};
  };
  const { session } = scripted(answer, undefined, { breakpointsFirst: true });
  await session.start();
  await session.ended;
  expect(got).toEqual(['initialize', 'disconnect']);
});

test('a stop that comes before the step’s answer stands', async () => {
  const { session, event } = scripted((command, tell) => {
    if (command === 'next') tell('stopped', { threadId: 1, reason: 'step' });
    return {};
  });
  event('stopped', { threadId: 1, reason: 'breakpoint' });
  await session.move(session.threads.get(1), 'next');
  expect(session.threads.get(1).stopState.reason).toBe('step');
});

test('silence ends a session, but not while the user’s own expression runs', async () => {
  jest.useFakeTimers();
  try {
    const [busy, hung] = [scripted(() => undefined).session, scripted(() => undefined).session];
    busy.evaluate('sleep(100)', undefined, 'repl').catch(() => undefined);
    for (const each of [busy, hung]) each.pause().catch(() => undefined);
    await jest.advanceTimersByTimeAsync(100_000);
    expect(busy.state).toBe('starting');
    expect((await hung.ended).message).toBe(
      'The debugger Scripted has not answered “threads” for 15 seconds.',
    );
  } finally {
    jest.useRealTimers();
  }
});

test('an adapter that fails when it is asked for more variables than there are still shows them', async () => {
  const all = Array.from({ length: 502 }, (_, index) => ({ name: String(index) }));
  const request = async (_command, { start = 0, count = all.length }) => {
    if (start + count > all.length) throw new Error('list index out of range');
    return { variables: all.slice(start, start + count) };
  };
  const first = await new Value({ request }, '', {
    name: 'a',
    variablesReference: 1,
  }).getChildren();
  const rest = await first.at(-1).getChildren();
  expect(rest.map(({ variable }) => variable.name)).toEqual(['500', '501']);
});

test('a list of unknown length is asked for in pieces, and one of known length in pages', async () => {
  const request = async (_command, { start, count }) => ({
    variables: Array.from({ length: Math.min(count, 1234 - start) }, (_, index) => ({
      name: String(start + index),
    })),
  });
  const lastOf = async (value) => (await value.getChildren()).at(-1);
  const namesFrom = async (value) =>
    value.hasChildren
      ? [value.variable.name, ...(await namesFrom(await lastOf(value)))]
      : [value.variable.name];
  const list = (more) =>
    new Value({ request }, '', { name: 'list', variablesReference: 1, ...more });
  expect(await namesFrom(list())).toEqual(['list', 'more', 'more', '1233']);
  expect(await namesFrom(list({ indexedVariables: 1234 }))).toEqual([
    'list',
    '[1200…1233]',
    '1233',
  ]);
});

test.each([
  ['step', 'machine'],
  ['exception', 'eval'],
])('after a stop for %s, the focus is on the %s code', (reason, name) => {
  const frameOf = (data) => ({
    path: `debug-source://a/${data.name}`,
    data,
    getScopes: async () => [],
  });
  const frames = [
    frameOf({
      name: 'machine',
      source: { sourceReference: 1 },
      instructionPointerReference: '0x1',
    }),
    frameOf({ name: 'eval', source: { sourceReference: 2 } }),
  ];
  const model = new Debugger('/', new Breakpoints(() => false));
  model.focusOn({}, { stopState: { reason, frames } });
  expect(model.focus.frame.data.name).toBe(name);
});
