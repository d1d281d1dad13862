// A plugin with exposed commands, and the ways to reach them from outside the app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { executable, PROJECT, SANDBOX_FLAGS } from './app';

const text = (more?) => ({ type: 'string', ...more });
const command = (name, properties?, more = {}) => ({
  id: `db.${name}`,
  label: name,
  class: name[0].toUpperCase() + name.slice(1),
  expose: ['cli', 'agents'],
  ...(properties && { parameters: { type: 'object', properties } }),
  ...more,
});

export const MANIFEST = {
  backend: 'backend.ts',
  startup: [{ class: 'Startup' }],
  preferences: [{ id: 'db.separator', label: 'Separator', default: ',' }],
  views: [{ id: 'db.tables', name: 'Tables', class: 'Tables' }],
  commands: [
    command('export', undefined, {
      label: 'Export Table…',
      description: 'Writes one table as CSV.',
      menu: 'File',
      contextMenus: ['db.tables'],
      parameters: {
        type: 'object',
        required: ['table', 'to'],
        properties: {
          table: text({ title: 'Table' }),
          to: text({ title: 'To', format: 'save-file' }),
          limit: { type: 'integer', title: 'Most rows', minimum: 1, default: 2 },
          password: text({ title: 'Password', format: 'password' }),
        },
      },
    }),
    command('recall', { key: text() }, { readOnly: true }),
    command('store', { key: text() }),
    command('ask', { how: text() }),
    command('append', { file: text({ format: 'file' }), then: text() }),
    command('serve'),
    command('leak'),
    command('drop', undefined, { class: 'Recall', expose: [] }),
  ],
};

const CODE = `
  import * as m from 'mullion';
  let started = false;
  export class Startup { init() { started = true; } }
  export class Tables {
    static inject = [m.Composite, m.IContextMenus, m.ISelectionHandler];
    constructor(parent, menus, selection) {
      parent.element.append('orders');
      menus.register(parent.element);
      selection.setSelection(['orders']);
    }
  }
  export class Export {
    static inject = [m.IBackend, m.IPreferenceStore, m.IWorkbenchPage];
    constructor(backend, preferences, page) { Object.assign(this, { backend, preferences, page }); }
    describeForm([table]) { return { value: table ? { table } : {} }; }
    async run({ table, to, limit }, { report, selection }) {
      if (table === 'odrers') throw new Error('There is no table odrers.');
      report({ message: 'Reading ' + table, fraction: 0.5 });
      await this.backend.connect().write({ to, text: [table, limit].join(this.preferences.getString('db.separator')) });
      if (selection.length > 0) await this.page.openEditor(to);
      return { rows: limit, started };
    }
  }
  export class Recall {
    static inject = [m.IStorage];
    constructor(storage) { this.storage = storage; }
    run(args) { return this.storage.get(args.key); }
  }
  export class Store {
    static inject = [m.IStorage, m.IPreferenceStore];
    constructor(storage, preferences) { Object.assign(this, { storage, preferences }); }
    run({ key }) {
      // It does not even wait for them.
      this.storage.set(key, 'value of ' + key);
      this.preferences.setValue('db.' + key, true);
    }
  }
  export class Ask {
    static inject = [m.IMessageDialogs, m.IFormDialogs, m.IFileDialogs, m.IFolderTrust, m.IWorkbenchPage];
    constructor(...services) { this.services = services; }
    run({ how }) {
      const [messages, forms, files, trust, page] = this.services;
      return {
        confirm: () => messages.confirm('Drop the table?'),
        form: () => forms.open({ title: 'Log In', schema: { type: 'object', properties: { User: { type: 'string' } } } }),
        file: () => files.saveFile('Where to save it'),
        trust: () => trust.request(page.getFolders()[0], 'It runs the migrations.'),
      }[how]();
    }
  }
  export class Append {
    static inject = [m.IWorkspace];
    constructor(workspace) { this.workspace = workspace; }
    async run({ file, then }) {
      const document = await this.workspace.openDocument(file ? new m.FileEditorInput(file) : new m.UntitledEditorInput('Untitled'));
      document.applyEdits([{ from: document.getLength(), to: document.getLength(), insert: '+' }]);
      if (then === 'fail') throw new Error('It went wrong.');
    }
  }
  export class Serve {
    static inject = [m.IBackend];
    constructor(backend) { this.backend = backend; }
    async run(_args, { report, signal }) {
      report({ message: 'pid ' + (await this.backend.connect().startServer()) });
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      globalThis.cancelled = (globalThis.cancelled ?? 0) + 1;
      console.log('Tidied up.');
    }
  }
  export class Leak {
    static inject = [m.ISecrets];
    constructor(secrets) { this.secrets = secrets; }
    async run() {
      // Without a keyring it is not stored, and is a secret all the same.
      await this.secrets.set('password', 'hunter2!').catch(() => undefined);
      return { url: 'db://admin:hunter2!@localhost' };
    }
  }`;

const BACKEND = `
  import { spawn } from 'node:child_process';
  import fs from 'node:fs';
  export function write({ to, text }) { console.log('The backend writes.'); fs.writeFileSync(to, text); }
  export const startServer = () => spawn('sleep', ['600'], { detached: true, stdio: 'ignore' }).pid;`;

export const databasePlugin = (scratch) =>
  scratch.plugin('db', MANIFEST, CODE, { 'backend.ts': BACKEND });

/** The words that start the app on the user data of the `start` fixture. */
export const appCommand = (scratch) => [
  executable(),
  PROJECT,
  ...SANDBOX_FLAGS,
  '--user-data-dir',
  scratch.path('user-data'),
];

/** Starts the app where there is no display. `ended` has its exit code and both of its outputs. */
export function startWithoutDisplay(scratch, args, [program, ...first] = appCommand(scratch)) {
  const { DISPLAY: _, WAYLAND_DISPLAY: __, ...env } = process.env;
  const child = spawn(program, [...first, ...args], { env, cwd: scratch.root, detached: true });
  const output = { out: '', err: '' };
  child.stdout.on('data', (text) => (output.out += text));
  child.stderr.on('data', (text) => (output.err += text));
  // Chromium reports a machine without D-Bus before the app can silence it.
  const ended = once(child, 'close').then(([code]) => ({
    code,
    out: output.out,
    err: output.err.replace(/^\[\d+:.*\n/gm, ''),
  }));
  return { child, output, ended };
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The arguments for `test.skip` in a test that runs a command without a window. */
export const onOldElectron = () =>
  [
    process.env.MULLION_ELECTRON === 'oldest',
    'Electron 25 cannot make a window without a display.',
  ] as const;
