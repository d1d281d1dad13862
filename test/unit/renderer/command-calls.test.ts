import { Errors, ICommandService, ISelectionHandler } from 'mullion';
import { controlsIn, object } from './support/forms';
import { entries, startWorkbench, unexpected, until } from './support/workbench';

const text = (more?) => ({ type: 'string', ...more });
const parameters = object(
  { table: text(), password: text({ format: 'password' }), to: text({ format: 'save-file' }) },
  { required: ['table'] },
);

/** A workbench with the command `Export`, which runs `run`, and a view that has called for the services. */
async function workbenchWith(run, entry = {}, manifest = {}) {
  const services = {};
  class View {
    static inject = [ICommandService, ISelectionHandler];
    constructor(commands, selections) {
      Object.assign(services, { commands, selections });
    }
  }
  class Export {
    run = run;
  }
  const command = { ...entries('Export')[0], parameters, ...entry };
  const workbench = await startWorkbench(
    { views: entries('View'), commands: [command], ...manifest },
    { View, Export },
    {
      stored: {
        workbench: {
          windows: [
            {
              activePage: 0,
              pages: [
                {
                  folder: '/work',
                  perspective: 'mullion.editing',
                  perspectives: [],
                  parts: [],
                  recent: [],
                },
              ],
            },
          ],
        },
      },
    },
  );
  await workbench.page.showView('View');
  const { document } = workbench.view;
  const dialog = async () =>
    controlsIn(
      await until(() => {
        expect(document.querySelector('dialog input')).not.toBeNull();
        return document.querySelector('dialog');
      }),
    );
  return { ...workbench, ...services, document, dialog };
}

const untilCancelled = (_args, { signal, report }) => {
  report({ message: 'Reading', fraction: 7 });
  return new Promise((resolve) => signal.addEventListener('abort', () => resolve('half')));
};

describe('call', () => {
  test('passes the arguments and the selection, and gives a copy of the result', async () => {
    const result = { rows: 12 };
    const run = jest.fn(() => result);
    const { commands, selections } = await workbenchWith(run);
    selections.setSelection(['orders']);
    const copy = await commands.call('Export', { table: 't', to: 'out.csv' });
    expect([copy, copy === result]).toEqual([result, false]);
    const [args, call] = run.mock.calls[0];
    expect([args, call.selection]).toEqual([{ table: 't', to: '/work/out.csv' }, ['orders']]);
  });

  test.each([
    ['Export', {}, 'BAD_ARGUMENTS', 'Export needs the argument "table".'],
    [
      'Exprot',
      {},
      'UNKNOWN_COMMAND',
      'There is no command with the id "Exprot". Did you mean "Export"?',
    ],
    [
      'mullion.quit',
      { now: true },
      'BAD_ARGUMENTS',
      'mullion.quit has no argument "now". It takes none.',
    ],
  ])('of %s with %j runs nothing', async (id, args, code, message) => {
    const run = jest.fn();
    const { commands, document } = await workbenchWith(run);
    await expect(commands.call(id, args)).rejects.toMatchObject({ code, message });
    expect([run.mock.calls, document.querySelector('dialog')]).toEqual([[], null]);
  });

  test('says which condition a command that is not enabled has', async () => {
    const { commands } = await workbenchWith(jest.fn(), { enabledWhen: { selection: 'one' } });
    await expect(commands.call('Export', { table: 't' })).rejects.toThrow(
      'It needs {"selection":"one"}.',
    );
    await commands.call('Export', { table: 't' }, { selection: [1] });
  });

  test('refuses a result that is not JSON', async () => {
    const { commands } = await workbenchWith(() => ({ rows: new Map() }));
    await expect(commands.call('Export', { table: 't' })).rejects.toThrow(
      'Export has run, but its result cannot be passed on: it is not JSON (it holds a Map).',
    );
  });

  test.each([
    ['heeds', untilCancelled],
    [
      'ignores',
      (_args, { report }) => new Promise(() => report({ message: 'Reading', fraction: 7 })),
    ],
  ])('is cancelled with a command that %s its signal', async (_how, run) => {
    const { commands } = await workbenchWith(run);
    const controller = new AbortController();
    const onProgress = jest.fn(() => queueMicrotask(() => controller.abort()));
    const error = await commands
      .call('Export', { table: 't' }, { signal: controller.signal, onProgress })
      .catch((each) => each);
    expect(Errors.isCancellation(error)).toBe(true);
    expect(onProgress.mock.calls).toEqual([[{ message: 'Reading', fraction: 1 }]]);
  });

  test.each(['../secret', '/work/../secret', '/workshop/a', 'link'])(
    'with staysInFolders refuses %s',
    async (to) => {
      const run = jest.fn();
      const { commands, standIn } = await workbenchWith(run, { staysInFolders: true });
      standIn.handlers.realPaths = (paths) =>
        paths.map((path) => (path === '/work/link' ? '/etc' : path));
      await expect(commands.call('Export', { table: 't', to })).rejects.toThrow(
        /"to" of Export must be inside an open folder/,
      );
      await commands.call('Export', { table: 't', to: 'sub/a' });
      expect(run).toHaveBeenCalledTimes(1);
    },
  );
});

describe('from the UI', () => {
  test('the form remembers the last answers, but no password', async () => {
    const run = jest.fn();
    const { commands, dialog, standIn } = await workbenchWith(run);
    const first = commands.execute('Export');
    const { enter, click } = await dialog();
    enter('table', 'orders');
    enter('password', 'hunter2');
    click('Run');
    await first;
    expect(run.mock.calls[0][0]).toEqual({ table: 'orders', password: 'hunter2' });
    expect([...standIn.values.values()]).toEqual(['{"table":"orders"}']);
    void commands.execute('Export');
    const { get } = await dialog();
    expect([get('table').value, get('password').value]).toEqual(['orders', '']);
  });

  test('a failure leaves the form open with its input', async () => {
    const { commands, dialog } = await workbenchWith(() =>
      Promise.reject(new Error('No such table.')),
    );
    void commands.execute('Export');
    const { enter, click, errors, get } = await dialog();
    enter('table', 'odrers');
    click('Run');
    await until(() => expect(errors()).toEqual(['No such table.']));
    expect(get('table').value).toBe('odrers');
    expect(unexpected.splice(0)).toEqual(['Error: No such table.']);
  });

  test('a key binding with all that is required asks nothing, and one with less fills the form', async () => {
    const run = jest.fn();
    const keyBindings = [
      { key: 'F7', command: 'Export', args: { table: 'orders' } },
      { key: 'F8', command: 'Export', args: { to: '/a.csv' } },
    ];
    const { document, dialog } = await workbenchWith(run, {}, { keyBindings });
    const press = (key) =>
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key, code: key, bubbles: true }));
    press('F7');
    await until(() => expect(run.mock.calls[0]?.[0]).toEqual({ table: 'orders' }));
    press('F8');
    expect((await dialog()).get('to').value).toBe('/a.csv');
    expect(run).toHaveBeenCalledTimes(1);
  });

  test('a command without a form shows its progress, and can be cancelled there', async () => {
    const { commands, document } = await workbenchWith(untilCancelled, { parameters: undefined });
    const outcome = commands.execute('Export').catch((error) => Errors.isCancellation(error));
    await until(() =>
      expect(document.querySelector('.m-progress')?.textContent).toBe('Export: Reading'),
    );
    document.querySelector('.m-progress button').click();
    expect([await outcome, document.querySelector('.m-progress')]).toEqual([true, null]);
  });

  test('a command that neither reports nor takes its signal shows no progress', async () => {
    const { commands, document } = await workbenchWith(() => new Promise(() => undefined), {
      parameters: undefined,
    });
    void commands.execute('Export');
    await jest.advanceTimersByTimeAsync(1000);
    expect(document.querySelector('.m-progress')).toBeNull();
  });
});
