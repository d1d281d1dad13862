// The runner as the plugin wires it, with scripted adapters in place of the backend, and a terminal that runs nothing.
import {
  deferred,
  elapse,
  FolderTrust,
  Markers,
  Notifications,
  outcomeOf,
  Preferences,
  RemoteProgram,
  Workspace,
} from '../../stand-ins';
import { Paths } from 'mullion';
import { Breakpoints } from '../../../../../plugins/debug/model/breakpoints';
import { Debugger } from '../../../../../plugins/debug/model/debugger';
import { Adapters } from '../../../../../plugins/debug/running/adapters';
import { ConfigurationChooser } from '../../../../../plugins/debug/running/configuration-chooser';
import { DebugMarkers } from '../../../../../plugins/debug/running/debug-markers';
import { FileProblems } from '../../../../../plugins/debug/running/file-problems';
import { LiveSessionFactory } from '../../../../../plugins/debug/running/live-session';
import { Programs } from '../../../../../plugins/debug/running/programs';
import { Projects } from '../../../../../plugins/debug/running/projects';
import { Launches, Runner } from '../../../../../plugins/debug/running/runner';
import { SessionLauncher } from '../../../../../plugins/debug/running/session-launcher';
import { TaskChooser } from '../../../../../plugins/debug/running/task-chooser';
import { TaskRunFactory } from '../../../../../plugins/debug/running/task-run';
import { RunningTasks, TaskRunner } from '../../../../../plugins/debug/running/task-runner';
import { TrustedFolders } from '../../../../../plugins/debug/running/trusted-folders';
import { VariablesFactory } from '../../../../../plugins/debug/running/variables-factory';

/** One run of a debug adapter. It agrees to every request, except those that it `ignores` or `refuses`. */
class ScriptedAdapter extends RemoteProgram {
  received = [];

  constructor(
    readonly start,
    signal,
    private readonly faults,
  ) {
    super(signal);
  }

  argumentsOf = (command) => this.received.find((each) => each.command === command)?.arguments;

  receive(item) {
    if (typeof item !== 'string') return;
    const message = JSON.parse(item);
    this.received.push(message);
    const { type, seq, command } = message;
    if (type !== 'request' || this.faults.ignores === command) return;
    const success = this.faults.refuses !== command;
    this.send({ type: 'response', request_seq: seq, success, message: `No ${command} today.` });
    if (command === 'initialize') this.send({ type: 'event', event: 'initialized' });
  }

  send(message) {
    this.emit(JSON.stringify(message));
  }

  async event(event, body = undefined) {
    this.send({ type: 'event', event, body });
    await elapse();
  }

  /** Sends a request, and returns the response. */
  async ask(command, args) {
    this.send({ type: 'request', seq: 1, command, arguments: args });
    await elapse();
    return this.received.findLast(({ type }) => type === 'response');
  }
}

/** Lists a folder once, however many files it holds. */
class Folders extends Workspace {
  async list(folder) {
    return [...new Map((await super.list(folder)).map((each) => [each.name, each])).values()];
  }
}

function terminalProgram(request) {
  const exit = deferred();
  const program = { ...request, pid: 4242, isRunning: true, exit: exit.promise };
  const end = (ending) => {
    program.isRunning = false;
    exit.resolve(ending);
  };
  request.signal.addEventListener('abort', () => end(undefined));
  return Object.assign(program, {
    exitWith(code) {
      end({ code });
      return elapse();
    },
    print(text) {
      request.onOutput(text);
      return elapse(250);
    },
  });
}

export const configuration = (name, more = {}) => ({ name, type: 'acme', ...more });
export const task = (label, more = {}) => ({ label, command: label, ...more });

/** A page on the trusted folder `/w`, whose active editor shows `/w/a.acme`. */
export function debugPage({
  configurations = [configuration('A')],
  compounds,
  tasks = [],
  files,
  entry,
  faults = {},
  folders = ['/w'],
  workspaceFile,
} = {}) {
  const model = new Debugger('/w', new Breakpoints(() => false));
  const page = {
    model,
    folders,
    workspace: new Folders({
      '/w/.vscode/launch.json': { configurations, compounds },
      '/w/.vscode/tasks.json': { tasks },
      ...files,
    }),
    editor: {
      file: '/w/a.acme',
      describe: async () => ({ file: page.editor.file }),
      getLanguage: async () => 'acme',
    },
    markers: new Markers(),
    notifications: new Notifications(),
    preferences: new Preferences(),
    trust: new FolderTrust(['/w']),
    /** The user agrees or not, picks the item with the label `picks`, and has been asked `questions`. */
    user: { agrees: false, picks: undefined, questions: [] },
    dirtyEditors: [],
    /** Every run of an adapter, and every program in a terminal, in order. */
    adapters: [],
    terminals: [],
    locate: async (file) => ({ file, env: {} }),
    sessions: () => model.sessions.map((session) => session.configuration.name),
    running: () => page.terminals.filter((each) => each.isRunning).map(({ title }) => title),
    terminal: (title) => page.terminals.findLast((each) => each.title === title),
    /** Calls a method of the runner as a command does, and returns its outcome so far. */
    async run(method, ...args) {
      const outcome = outcomeOf(runner[method](...args));
      await elapse();
      return outcome;
    },
    start(name = undefined, from = undefined) {
      if (name) model.choose(name, from);
      return page.run('start', 'chosen');
    },
  };
  const { workspace, editor, notifications, preferences, trust, user } = page;
  const backend = {
    connect: () => ({
      locate: ({ candidates }) => page.locate(candidates[0]),
      describeSystem: async () => ({ platform: 'linux', home: '/home', env: {} }),
    }),
    connectStreams: () => ({
      serve(start, { signal, trustedFolder }) {
        page.adapters.push(
          Object.assign(new ScriptedAdapter(start, signal, faults), { trustedFolder }),
        );
        return page.adapters.at(-1).stream;
      },
    }),
  };
  const run = async (request) => page.terminals[page.terminals.push(terminalProgram(request)) - 1];
  const { setUp, ...data } = { type: 'acme', name: 'Acme', command: 'acme-dap', ...entry };
  const extensions = {
    'mullion.debug.adapters': [
      { data: { ...data, class: setUp && 'Setup' }, create: async () => ({ prepare: setUp }) },
    ],
    'mullion.debug.terminals': [{ create: async () => ({ run }) }],
  };
  const registry = { getExtensions: (point) => extensions[point] };
  const workbenchPage = {
    getFolders: () => page.folders,
    getWorkspaceFile: () => workspaceFile,
    getFolderName: (folder) => Paths.basename(folder),
    findFolder: (path) => page.folders.toSorted().findLast((each) => Paths.contains(each, path)),
    getPathLabel(path) {
      const folder = workbenchPage.findFolder(path);
      return Paths.relative(
        folder && page.folders.length > 1 ? Paths.dirname(folder) : folder,
        path,
      );
    },
    getDirtyEditors: () => page.dirtyEditors,
    saveEditor: async (each) => each.save(),
  };
  const prompts = {
    async pick(title, items) {
      user.questions.push(`${title}: ${items.map(({ label }) => label).join(', ')}`);
      return items.find(({ label }) => label === user.picks);
    },
  };
  const dialogs = {
    confirm: async (question) => {
      user.questions.push(question);
      return user.agrees;
    },
  };
  const presenter = { whileStarting: (work) => work(), follow: () => undefined };
  const lifetime = { add: ({ dispose }) => (page.close = dispose) };

  const programs = new Programs(backend, registry);
  const adapters = new Adapters(registry, { getPlugins: () => [] }, preferences, programs);
  const markers = new DebugMarkers(page.markers);
  const problems = new FileProblems(markers, notifications, workbenchPage);
  const variables = new VariablesFactory(prompts, programs, { find: () => undefined }, preferences);
  const sessions = new LiveSessionFactory({ model }, programs, backend, { name: 'Mullion' });
  const runs = new TaskRunFactory(variables, programs, markers, workspace, notifications);
  const projects = new Projects(workbenchPage, workspace);
  const trusted = new TrustedFolders(projects, workbenchPage, trust, editor, programs, lifetime);
  const taskChooser = new TaskChooser(projects, prompts, problems);
  const runner = new Runner(
    { model },
    trusted,
    new ConfigurationChooser({ model }, projects, adapters, undefined, editor, prompts, problems),
    undefined,
    variables,
    new SessionLauncher(
      { model },
      adapters,
      sessions,
      programs,
      presenter,
      workspace,
      notifications,
    ),
    new TaskRunner(
      runs,
      new RunningTasks(),
      taskChooser,
      projects,
      trusted,
      problems,
      dialogs,
      notifications,
    ),
    problems,
    presenter,
    new Launches(),
  );
  return page;
}
