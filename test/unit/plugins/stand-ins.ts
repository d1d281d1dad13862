// Stand-ins for the services that several plugins' models take. Import this before the code under test.
import { Emitter, Paths } from 'mullion';

// Plugins read the system from here, some as they load. The tests' paths are those of Linux.
Object.defineProperty(globalThis, 'navigator', {
  value: { platform: 'Linux' },
  configurable: true,
});

/** Gives each test of the file a clock that only `elapse` moves. */
export function useFakeClock() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }));
  afterEach(() => jest.useRealTimers());
}

/** Moves the fake clock. The default is enough for messages to go to and fro, and for no timeout. */
export const elapse = (milliseconds = 50) => jest.advanceTimersByTimeAsync(milliseconds);

export function deferred() {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

/** Follows a promise, so that a test can see whether it has settled yet, and how. */
export function outcomeOf(promise) {
  const outcome = { state: 'pending' };
  promise.then(
    (value) => Object.assign(outcome, { state: 'resolved', value }),
    ({ message }) => Object.assign(outcome, { state: 'rejected', message }),
  );
  return outcome;
}

export class Notifications {
  shown = [];

  get texts() {
    return this.shown.map(({ text }) => text);
  }

  show(severity, text, actions = [], onDismiss = undefined) {
    const dispose = () => (this.shown = this.shown.filter((each) => each !== note));
    const note = {
      severity,
      text,
      press: (label) => actions.find((each) => each.label === label).run(),
      dismiss: () => [dispose(), onDismiss?.()],
    };
    this.shown.push(note);
    return { dispose };
  }
}

export class FolderTrust {
  /** The folders that the user has been asked about. The user declines. */
  asked = [];
  #changed = new Emitter();

  constructor(private folders = []) {}

  onDidChange = (listener) => this.#changed.add(listener);
  isTrusted = (path) => this.folders.some((folder) => Paths.contains(folder, path));

  async request(folder) {
    if (!this.isTrusted(folder)) this.asked.push(folder);
    return this.isTrusted(folder);
  }

  trustOnly(...folders) {
    this.folders = folders;
    this.#changed.fire();
  }
}

export class Preferences {
  #values = {};
  #folders = {};
  #changed = new Emitter();

  onDidChange = (listener) => this.#changed.add(listener);
  getString = (id, scope) => this.#folders[scope?.folder]?.[id] ?? this.#values[id] ?? '';
  getBoolean = (id) => this.#values[id] ?? false;

  set(id, value) {
    this.#values[id] = value;
    this.#changed.fire(id);
  }

  setForFolder(folder, id, value) {
    this.#folders[folder] = { ...this.#folders[folder], [id]: value };
    this.#changed.fire(id);
  }
}

export class Storage {
  #values = new Map();

  get = async (key) => this.#values.get(key);
  set = async (key, value) => void this.#values.set(key, value);
}

export class Markers {
  #all = [];

  getMarkers = (path) => this.#all.filter((each) => path === undefined || each.path === path);

  get messages() {
    return this.#all.map(({ message }) => message);
  }

  setMarkers(type, path, markers) {
    this.#all = [
      ...this.#all.filter((each) => each.type !== type || each.path !== path),
      ...markers.map((each) => ({ ...each, type, path })),
    ];
  }
}

/** Files in memory, by their absolute paths. A value that is not text is read as JSON. */
export class Workspace {
  watches = new Set();

  constructor(readonly files = {}) {}

  async stat(path) {
    if (path in this.files) return { kind: 'file' };
    return (await this.list(path)).length > 0 ? { kind: 'folder' } : undefined;
  }

  async list(folder) {
    return Object.keys(this.files)
      .filter((path) => path.startsWith(`${folder}/`))
      .map((path) => path.slice(folder.length + 1).split('/'))
      .map(([name, below]) => ({ name, kind: below ? 'folder' : 'file' }));
  }

  async readText(path) {
    const content = this.files[path];
    if (content === undefined) throw Object.assign(new Error(`No ${path}.`), { code: 'ENOENT' });
    return typeof content === 'string' ? content : JSON.stringify(content);
  }

  watchFile = (path, listener) => this.watchFolder(path, listener);

  watchFolder(path, listener) {
    const watch = { path, listener };
    this.watches.add(watch);
    return { dispose: () => this.watches.delete(watch) };
  }

  /** Tells the watchers of a change. As in the app, the watcher of a work tree does not look into `.git`. */
  report(path, kind = 'changed') {
    for (const watch of [...this.watches])
      if (Paths.contains(watch.path, path) && !path.slice(watch.path.length).includes('/.git/'))
        watch.listener([{ path, kind }]);
  }
}

/** The far end of a backend's stream, with what the backend's caller gets as `stream`. */
export class RemoteProgram {
  isRunning = true;
  #result = deferred();
  #output;

  /** A subclass handles what it is sent in `receive`, and the end of its input in `inputEnded`. */
  constructor(signal) {
    this.stream = {
      readable: new ReadableStream({
        start: (controller) => {
          this.#output = controller;
        },
      }),
      writable: new WritableStream({
        // Another process never answers before the write has returned.
        write: (item) => Promise.resolve().then(() => this.isRunning && this.receive(item)),
        close: () => this.inputEnded?.(),
      }),
      result: this.#result.promise,
    };
    signal?.addEventListener('abort', () => this.fail(signal.reason));
  }

  emit(item) {
    if (this.isRunning) this.#output.enqueue(item);
  }

  end(result) {
    this.#result.resolve(result);
    if (this.isRunning) this.#output.close();
    this.isRunning = false;
  }

  fail(error) {
    this.#result.reject(error);
    this.end();
  }
}
