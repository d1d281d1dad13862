import {
  Debouncer,
  injectable,
  INotifications,
  IStatus,
  IWorkspace,
  PatternWorker,
  t,
} from 'mullion';
import type { JsonFile } from '../files/json-file';
import { ProblemFinder } from '../files/problem-finder';
import { dialectOf, ShellLine, shown, usualShell } from '../files/shell-line';
import type { TaskDefinition, Task, Word } from '../files/tasks-file';
import type { Variables } from '../files/variables';
import { wholePath } from '../files/whole-path';
import { firstOf } from '../first-signal';
import { listOf } from '../list-of';
import { DebugMarkers } from './debug-markers';
import { withOthers, type DetectedTasks } from './detected-tasks';
import { Programs, type TerminalRequest } from './programs';
import type { Project } from './project';
import type { RunContext } from './run-context';
import { tscCommand } from './tsc';
import { VariablesFactory } from './variables-factory';

const MARK_DELAY_MS = 200;
const MAX_NAMED = 30;

export const describeTaskSources = (): string =>
  t('Tasks come from .vscode/tasks.json, package.json and tsconfig.json.');

export interface TaskRunOptions {
  project: Project;
  context: RunContext;
  file: JsonFile;
  own: readonly Task[];
  detected?: DetectedTasks;
  /** The tasks that are starting or running in the project, by their labels. They are not started again. */
  running: Map<string, Promise<boolean>>;
  /** Ends the tasks that this run starts, except for background tasks. */
  signal: AbortSignal;
  /** Ends all the tasks that this run starts. */
  folderSignal: AbortSignal;
  /** The run of another project, for a task that this one does not have. */
  elsewhere(label: string): Promise<TaskRun | undefined>;
}

export async function findTask(
  { own, detected }: Pick<TaskRunOptions, 'own' | 'detected'>,
  label: string,
): Promise<Task | undefined> {
  if (label === '${defaultBuildTask}')
    return own.find(({ group, isDefault }) => group === 'build' && isDefault);
  return own.find((each) => each.label === label) ?? detected?.named(label);
}

/** One run of a task, with the tasks that it depends on. Each of them runs once. */
export class TaskRun {
  private readonly checked = new Map<string, Task | TaskRun>();
  private readonly begun = new Map<string, Promise<boolean>>();

  constructor(
    private readonly options: TaskRunOptions,
    private readonly variables: Variables,
    private readonly programs: Programs,
    private readonly markers: DebugMarkers,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  get file(): JsonFile {
    return this.options.file;
  }

  /** Reads all that is needed, so that a fault shows before anything has run. */
  async check(
    label: string,
    chain: readonly { run: TaskRun; label: string }[] = [],
  ): Promise<void> {
    const longer = [...chain, { run: this, label }];
    if (chain.some((each) => each.run === this && each.label === label))
      throw new Error(
        t('These tasks depend on each other: {tasks}.', {
          tasks: longer.map((each) => each.label).join(' → '),
        }),
      );
    const task = await this.find(label);
    this.checked.set(label, task);
    if (task instanceof TaskRun) await task.check(label, chain);
    else for (const inner of task.read().dependsOn) await this.check(inner, longer);
  }

  /** Resolves to whether the task has succeeded. A background task is waited for until its first round is over. */
  run(label: string): Promise<boolean> {
    const task = this.checked.get(label);
    // Not translated: only a caller that has left out `check` can cause it.
    if (!task) throw new Error(`The task “${label}” has not been checked.`);
    if (task instanceof TaskRun) return task.run(label);
    const outcome =
      this.begun.get(task.label) ?? this.options.running.get(task.label) ?? this.begin(task);
    this.begun.set(task.label, outcome);
    return outcome;
  }

  private async find(label: string): Promise<Task | TaskRun> {
    const { options } = this;
    const task = (await findTask(options, label)) ?? (await options.elsewhere(label));
    if (task) return task;
    const detected = (await options.detected?.all()) ?? [];
    const labels = withOthers(options.own, detected).map((each) => each.label);
    const hint =
      labels.length > 0 && labels.length <= MAX_NAMED
        ? t('There are: {names}.', { names: listOf(labels) })
        : describeTaskSources();
    throw new Error(t('There is no task “{label}”. {hint}', { label, hint }));
  }

  private async begin(task: Task): Promise<boolean> {
    const definition = task.read();
    if (definition.inSequence) {
      for (const label of definition.dependsOn) if (!(await this.run(label))) return false;
    } else {
      const outcomes = await Promise.all(definition.dependsOn.map((label) => this.run(label)));
      if (outcomes.includes(false)) return false;
    }
    if (!definition.command) return true;

    const { running } = this.options;
    // Another run may have started the task while this one waited for the dependencies.
    const other = running.get(task.label);
    if (other) return other;
    const outcome = this.start(task, definition);
    running.set(task.label, outcome);
    return outcome.catch((error: unknown) => {
      if (running.get(task.label) === outcome) running.delete(task.label);
      throw error;
    });
  }

  private async start(task: Task, definition: TaskDefinition): Promise<boolean> {
    const { running, signal, folderSignal } = this.options;
    const request = await this.requestOf(
      this.options.project.terminalTitleOf(task.label),
      definition,
    );
    const matchers = await Promise.all(
      definition.matchers.map(async (each) => ({
        ...each,
        folder: each.folder && this.inFolder(await this.variables.text(each.folder)),
      })),
    );
    const worker = new PatternWorker();
    const finder = new ProblemFinder(matchers, request.folder, worker);
    finder.matcherFailed.add(({ source }, { message }) =>
      this.notifications.show(
        IStatus.WARNING,
        t('The task “{label}” goes on without the problem matcher “{source}”. {message}', {
          label: task.label,
          source,
          message,
        }),
      ),
    );
    const mark = this.followProblems(task.label, finder);
    const roundEnded = new Promise<boolean>((resolve) =>
      finder.roundEnded.add(() =>
        resolve(!finder.problems.some(({ severity }) => severity === 'error')),
      ),
    );
    const stop = definition.isBackground ? firstOf(folderSignal) : firstOf(folderSignal, signal);
    const { exit } = await this.programs
      .inTerminal({ ...request, onOutput: (text) => finder.add(text) }, stop.signal)
      .catch((error: unknown) => {
        stop.dispose();
        throw error;
      });
    const ended = exit.then(async (result) => {
      running.delete(task.label);
      stop.dispose();
      await finder.end();
      worker.dispose();
      mark();
      return result?.code === 0 && !result.signal;
    });
    const hasRounds = matchers.some(({ ends }) => ends);
    running.set(task.label, definition.isBackground ? Promise.resolve(true) : ended);
    if (!definition.isBackground) return ended;
    return hasRounds ? Promise.race([roundEnded, ended]) : true;
  }

  private inFolder(path: string): string {
    return wholePath(this.options.context.folder, path);
  }

  private async requestOf(
    title: string,
    { command, args, tsconfig, shell, cwd, env, takesFocus }: TaskDefinition,
  ): Promise<TerminalRequest> {
    const { variables } = this;
    const { context } = this.options;
    const words = [...(command ? [command] : []), ...args];
    const common = {
      title,
      folder: this.inFolder(await variables.text(cwd ?? '.')),
      env: await variables.everywhere(env),
      presence: takesFocus ? 'focus' : 'show',
    } as const;
    if (!shell) {
      const texts = await variables.everywhere(words.map(({ value }) => value));
      if (tsconfig !== undefined) {
        const project = this.inFolder(await variables.text(tsconfig));
        texts.splice(0, 1, ...(await tscCommand(project, this.workspace, this.programs)));
      }
      return {
        ...common,
        command: texts[0] ?? '',
        args: texts.slice(1),
        echo: texts.map(shown).join(' '),
      };
    }
    const program = await variables.text(
      shell.executable ?? usualShell(context.platform, context.env),
    );
    const line = new ShellLine(dialectOf(program));
    for (const word of words) {
      const isWhole =
        word.isLiteral || (word === command && (await this.isPath(word, common.folder)));
      const pieces = await variables.pieces(word.value);
      if (isWhole) line.addWord(pieces);
      else line.add(pieces);
    }
    return {
      ...common,
      command: program,
      args: line.argumentsAfter(shell.args),
      env: { ...common.env, ...line.env },
      echo: line.echo,
    };
  }

  /** A command with a space is a program's path, or else a line for the shell, such as `./gradlew build`. */
  private async isPath({ value }: Word, folder: string): Promise<boolean> {
    const text = await this.variables.text(value);
    // Read as a path, `cd a && ../../configure` would lose its first words, and lead to a program.
    if (!/\s/.test(text) || !/[\\/]/.test(text) || /\s.*[\\/]\.\.[\\/]/s.test(value)) return false;
    return (await this.programs.find([wholePath(folder, text)])) !== undefined;
  }

  /** Replaces the problems of the task's last run as new ones are found. Returns a function that shows them without delay. */
  private followProblems(label: string, finder: ProblemFinder): () => void {
    const delayedMark = new Debouncer(() => mark(), MARK_DELAY_MS);
    const mark = (): void => {
      delayedMark.cancel();
      this.markers.setTaskProblems(this.options.project.key, label, finder.problems);
    };
    finder.changed.add(() => delayedMark.throttle());
    mark();
    return mark;
  }
}

@injectable()
export class TaskRunFactory {
  constructor(
    private readonly variables: VariablesFactory,
    private readonly programs: Programs,
    private readonly markers: DebugMarkers,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  create(options: TaskRunOptions): TaskRun {
    const variables = this.variables.create(options.context, options.file);
    return new TaskRun(
      options,
      variables,
      this.programs,
      this.markers,
      this.workspace,
      this.notifications,
    );
  }
}
