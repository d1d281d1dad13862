// The language client as the plugin wires it, with scripted programs in place of the backend.
import {
  FolderTrust,
  Markers,
  Notifications,
  Preferences,
  RemoteProgram,
  Storage,
  Workspace,
  elapse,
} from '../../stand-ins';
import { Emitter, FileEditorInput, Paths } from 'mullion';
import { DiagnosticCollection } from '../../../../../plugins/languages/client/diagnostic-collection';
import { LanguageServers } from '../../../../../plugins/languages/client/language-servers';
import { Launcher } from '../../../../../plugins/languages/client/launcher';
import { ServerFactory } from '../../../../../plugins/languages/client/server-factory';

export const RANGE = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

/** One run of a language server. It answers the requests that `answers` has a function for, and holds the others. */
export class ScriptedServer extends RemoteProgram {
  received = [];
  /** It does not end when its input does. */
  isStuck = false;
  #requests = 0;

  constructor(answers = {}, signal = undefined) {
    super(signal);
    this.answers = {
      initialize: () => ({ capabilities: { textDocumentSync: 1 } }),
      shutdown: () => null,
      ...answers,
    };
  }

  get methods() {
    return this.received.flatMap(({ method }) => method ?? []);
  }

  paramsOf(method) {
    return this.received.filter((each) => each.method === method).map(({ params }) => params);
  }

  receive(json) {
    const message = JSON.parse(json);
    this.received.push(message);
    const { id, method, params } = message;
    try {
      if (this.answers[method]) this.send({ id, result: this.answers[method](params) });
    } catch ({ message }) {
      this.send({ id, error: { code: -32603, message } });
    }
  }

  inputEnded() {
    if (!this.isStuck) this.end({ how: 'exited with code 0' });
  }

  send(message) {
    this.emit({ message: JSON.stringify({ jsonrpc: '2.0', ...message }) });
  }

  /** Answers the latest request for this method. */
  async reply(method, result) {
    this.send({ id: this.received.findLast((each) => each.method === method).id, result });
    await elapse();
  }

  async notify(method, params) {
    this.send({ method, params });
    await elapse();
  }

  /** Sends a request. `answer` reads the client's result, which is undefined until there is one. */
  async ask(method, params) {
    const id = `server ${++this.#requests}`;
    this.send({ id, method, params });
    await elapse();
    return { id, answer: () => this.received.find((each) => each.id === id)?.result };
  }

  publish(path, message, version = undefined) {
    const diagnostics = [{ range: RANGE, message }];
    const uri = `file://${path}`;
    return this.notify('textDocument/publishDiagnostics', { uri, version, diagnostics });
  }

  /** Also waits out the pause before a restart. */
  async crash(ending = { how: 'exited with code 3' }) {
    this.end(ending);
    await elapse(400);
  }
}

class Documents {
  all = [];
  applied = [];

  constructor() {
    for (const name of ['Open', 'Change', 'ChangeState', 'Save', 'WriteFiles', 'Close']) {
      const emitter = new Emitter();
      this[`onDid${name}`] = (listener) => emitter.add(listener);
      this[`fire${name}`] = (...args) => emitter.fire(...args);
    }
  }

  getDocuments = () => this.all;
  addSaveParticipant = (participant) => (this.beforeSave = participant);

  async applyEdits(_label, files) {
    const textOf = (path) => this.all.find((each) => each.getInput().path === path).getText();
    this.applied.push(...files.flatMap(({ file, edits }) => edits(textOf(file))));
  }

  open(path, text, input = new FileEditorInput(path)) {
    let [diskState, isDirty] = ['same', false];
    const document = {
      getInput: () => input,
      applyEdits: (edits) => this.applied.push(...edits),
      getText: () => text,
      getLength: () => text.length,
      getDiskState: () => diskState,
      isDirty: () => isDirty,
      type: (insert) => {
        [text, isDirty] = [insert + text, true];
        this.fireChange(document, { edits: [{ from: 0, to: 0, insert }] });
      },
      setDiskState: (state) => {
        diskState = state;
        this.fireChangeState(document);
      },
      close: () => {
        this.all = this.all.filter((each) => each !== document);
        this.fireClose(document);
      },
    };
    this.all.push(document);
    this.fireOpen(document);
    return document;
  }
}

export const entryOf = (data = {}, pluginId = 'bundled') => ({
  pluginId,
  data: { id: 'acme', name: 'Acme', languages: ['acme'], command: 'acme-ls', ...data },
});

export class Page {
  changed = new Emitter();
  listeners = 0;
  isOpen = true;

  constructor(private folders) {}

  getWorkbenchWindow = () => ({ getPages: () => (this.isOpen ? [this] : []) });
  findFolder = (path) =>
    this.folders
      .filter((each) => Paths.contains(each, path))
      .sort((a, b) => b.length - a.length)[0];

  onDidChangeFolders(listener) {
    const listening = this.changed.add(listener);
    this.listeners++;
    return { dispose: () => [listening.dispose(), this.listeners--] };
  }

  setFolders(...folders) {
    this.folders = folders;
    this.changed.fire();
  }
}

/** The page's folder is `/w`, and `/lib` exists too. */
export function languageClient({ entry, answers, files, trusted = ['/w', '/lib'] } = {}) {
  const [statusItems, entriesChanged] = [new Set(), new Emitter()];
  let entries = [entryOf(entry)];
  const client = {
    documents: new Documents(),
    markers: new Markers(),
    notifications: new Notifications(),
    preferences: new Preferences(),
    trust: new FolderTrust(trusted),
    workspace: new Workspace({ '/w/.keep': '', '/lib/.keep': '', ...files }),
    page: new Page(['/w']),
    /** Every run of a program, in order. */
    programs: [],
    locate: async (launch) => launch,
    statusItems: () => [...statusItems],
    status: () => [...statusItems].map(({ label }) => label),
    setEntries(...all) {
      entries = all;
      entriesChanged.fire();
    },
    serve: (path, languageId = 'acme', page = client.page) =>
      client.servers.serve({
        path,
        languageId,
        page,
        folder: page.findFolder(path),
        indentation: () => ({ tabSize: 2 }),
      }),
    /** Opens a text as an editor does, and lets its server start. */
    async open(path = '/w/a.acme', content = 'alpha') {
      const document = client.documents.open(path, content);
      const served = await client.serve(path);
      await elapse();
      return { ...served, document, program: client.programs.at(-1) };
    },
  };
  const { documents, markers, notifications, preferences, trust, workspace } = client;
  const backend = {
    connect: () => ({ locate: ({ launch }) => client.locate(launch) }),
    connectStreams: () => ({
      serve(request, { signal, trustedFolder }) {
        const program = new ScriptedServer(answers, signal);
        client.programs.push(Object.assign(program, request, { trustedFolder }));
        return program.stream;
      },
    }),
  };
  const plugins = {
    getPlugins: () =>
      ['bundled', 'own'].map((id) => ({ id, bundled: id === 'bundled', folder: `/plugins/${id}` })),
  };
  const statusBar = {
    add: (item) => {
      statusItems.add(item);
      return { dispose: () => statusItems.delete(item) };
    },
  };
  const storage = new Storage();
  const launcher = new Launcher(backend, preferences, plugins, trust, storage, notifications, {
    name: 'Mullion',
  });
  const findings = new DiagnosticCollection(markers);
  client.servers = new LanguageServers(
    { getExtensions: () => entries, onDidChange: (_, listener) => entriesChanged.add(listener) },
    plugins,
    statusBar,
    documents,
    workspace,
    notifications,
    new ServerFactory(launcher, findings, documents, workspace, notifications),
    findings,
    launcher,
    preferences,
    trust,
    { follow: () => undefined },
  );
  return client;
}
