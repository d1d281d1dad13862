import { NO_FILE } from '../../../../shared/ipc/texts';

const failure = (code: string) => Object.assign(new Error(code), { code });
const NO_ANSWER_NEEDED =
  /^(entering|made|settled|watch|unwatch|updateMenu|reportBounds|remoteReady|remoteChanged|\w+Window)$/;

/** The other end of the bridge, with its files in memory. */
export class MainStandIn {
  readonly recovery = new Map();
  readonly stored = {};
  readonly logged: string[] = [];
  /** The paths that cannot be written. */
  readonly locked = new Set();
  readonly values = new Map();
  readonly secrets = new Map();
  readonly preferenceChanges = [];
  /** The content of each folder's preferences file. */
  readonly folderPreferences = new Map();
  private readonly edits = new Map();
  private listener;

  constructor(readonly files: Record<string, string>) {}

  /** A file's text serves as its stamp. */
  private stampOf = (path) => (path in this.files ? `#${this.files[path]}` : NO_FILE);

  private readonly handlers = {
    log: (text) => {
      this.logged.push(text);
      return text;
    },
    echo: (token) => this.listener('echo', [token]),
    loadPlugin: (id) => ({ moduleUrl: id, problems: [] }),
    store: (name, json) => {
      this.stored[name] = JSON.parse(json);
    },
    setPreference: (...change) => {
      this.preferenceChanges.push(change.filter((each) => each !== undefined));
    },
    readFolderPreferences: (folder) => ({
      content: this.folderPreferences.get(folder) ?? { values: {} },
    }),
    setFolderPreference: (folder, id, value, language) => {
      if (this.locked.has(folder)) throw failure('EACCES');
      const { values = {}, languages = {} } = this.folderPreferences.get(folder) ?? {};
      const content = language
        ? {
            values,
            languages: { ...languages, [language]: { ...languages[language], [id]: value } },
          }
        : { values: { ...values, [id]: value }, languages };
      this.folderPreferences.set(folder, JSON.parse(JSON.stringify(content)));
    },
    hasSecret: (plugin, key) => this.secrets.get(`${plugin} ${key}`) !== undefined,
    writeSecret: (plugin, key, secret) => {
      this.secrets.set(`${plugin} ${key}`, secret);
    },
    readFolderState: () => undefined,
    writeFolderState: () => undefined,
    addRecentFolder: (folder) => [folder],
    realPaths: (paths) => paths,
    fileInfo: (path) => (path in this.files ? { kind: 'file', size: 1, modified: 0 } : undefined),
    fileStamp: this.stampOf,
    readText: (path) => {
      if (!(path in this.files)) throw failure('ENOENT');
      const format = { encoding: 'utf-8', byteOrderMark: false };
      return { text: this.files[path], format, stamp: this.stampOf(path) };
    },
    writeText: (path, text, { expectedStamp }) => {
      if (this.locked.has(path)) throw failure('EACCES');
      if (expectedStamp !== undefined && expectedStamp !== this.stampOf(path))
        throw failure('CHANGED');
      this.files[path] = text;
      return this.stampOf(path);
    },
    beginEdit: (edit, _label, writes) => {
      const fault = writes.find(
        ({ path, stamp }) => this.locked.has(path) || stamp !== this.stampOf(path),
      );
      if (fault)
        throw Object.assign(failure('EACCES'), {
          message: `Cannot save ${fault.path}. No file was changed.`,
        });
      this.edits.set(edit, { ...this.files });
      for (const { path, text } of writes)
        if (text === undefined) delete this.files[path];
        else this.files[path] = text;
    },
    cancelEdit: (edit) => {
      Object.assign(this.files, this.edits.get(edit));
      return 'No file was changed.';
    },
    finishEdit: (_edit, copies) => {
      for (const { id, snapshot } of copies)
        if (snapshot) this.handlers.writeRecovery(id, snapshot);
        else this.recovery.delete(id);
    },
    readValue: (...key) => this.values.get(JSON.stringify(key)),
    writeValue: (plugin, folder, key, json) =>
      void this.values.set(JSON.stringify([plugin, folder, key]), json),
    setTrust: (folder, isTrusted) => this.tell('trustChanged', isTrusted ? [folder] : []),
    writeRecovery: (id, snapshot) => void this.recovery.set(id, { id, snapshot, changes: [] }),
    appendRecovery: (id, changes) => void this.recovery.get(id).changes.push(...changes),
    removeRecovery: (id) => void this.recovery.delete(id),
  };

  async call(name, args) {
    if (NO_ANSWER_NEEDED.test(name)) return { value: undefined };
    if (!this.handlers[name]) throw new Error(`The stand-in has no answer to ${name}.`);
    try {
      return { value: this.handlers[name](...args) };
    } catch ({ message, code }) {
      return { error: { message, code } };
    }
  }

  tell(name, ...args) {
    this.listener(name, args);
  }

  listen(listener) {
    this.listener = listener;
  }

  pathOf = () => '';
}
