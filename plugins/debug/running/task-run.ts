import { IMarkers, IStatus, Paths, type IContainer } from 'mullion';
import type { JsonFile } from '../files/json-file';
import { ProblemFinder } from '../files/problem-finder';
import { dialectOf, SHELL_ARGUMENTS, ShellLine, shown } from '../files/shell-line';
import type { Recipe, Task } from '../files/tasks-file';
import type { Variables } from '../files/variables';
import type { Programs, TerminalRequest } from './programs';
import { variablesOf } from './questions';
import type { Scene } from './scene';

const SEVERITIES = { error: IStatus.ERROR, warning: IStatus.WARNING, info: IStatus.INFO };
const MARKING_MS = 200;

export interface TaskNeeds {
  site: IContainer;
  programs: Programs;
  scene: Scene;
  file: JsonFile;
  all: readonly Task[];
  /** The tasks that are running in the page, by their labels. A second wish joins the first. */
  running: Map<string, Promise<boolean>>;
  /** Ends what is started for this wish, except for background tasks. */
  signal: AbortSignal;
  /** Ends those too. */
  leave: AbortSignal;
}

/** One wish to run a task, with those that it depends on. Each of them runs once. */
export class TaskRun {
  private readonly variables: Variables;
  private readonly begun = new Map<string, Promise<boolean>>();

  constructor(private readonly needs: TaskNeeds) {
    this.variables = variablesOf(needs.site, needs.scene, needs.file, needs.programs);
  }

  /** Reads all that is needed, so that a fault shows before anything has run. */
  check(label: string, way: readonly string[] = []): void {
    if (way.includes(label))
      throw new Error(`These tasks depend on each other: ${[...way, label].join(' → ')}.`);
    for (const inner of this.find(label).read().dependsOn) this.check(inner, [...way, label]);
  }

  /** Whether it has gone well. A background task is waited for until its first round is over. */
  run(label: string): Promise<boolean> {
    const task = this.find(label);
    const outcome =
      this.begun.get(task.label) ?? this.needs.running.get(task.label) ?? this.begin(task);
    this.begun.set(task.label, outcome);
    return outcome;
  }

  private find(label: string): Task {
    const { all } = this.needs;
    const task =
      label === '${defaultBuildTask}'
        ? all.find(({ group, isDefault }) => group === 'build' && isDefault)
        : all.find((each) => each.label === label);
    if (task) return task;
    throw new Error(
      `There is no task “${label}”. ${all.length > 0 ? `There are: ${all.map((each) => each.label).join(', ')}.` : 'Tasks come from .vscode/tasks.json and package.json.'}`,
    );
  }

  private async begin(task: Task): Promise<boolean> {
    const recipe = task.read();
    if (recipe.inSequence) {
      for (const label of recipe.dependsOn) if (!(await this.run(label))) return false;
    } else if (
      (await Promise.all(recipe.dependsOn.map((label) => this.run(label)))).includes(false)
    )
      return false;
    if (!recipe.command) return true;

    const { programs, running, signal, leave } = this.needs;
    const request = await this.requestOf(task.label, recipe);
    const matchers = await Promise.all(
      recipe.matchers.map(async (each) => ({
        ...each,
        folder: each.folder && this.inFolder(await this.variables.text(each.folder)),
      })),
    );
    const finder = new ProblemFinder(matchers, request.folder);
    const mark = this.marking(task.label, finder);
    const rested = new Promise<boolean>((resolve) =>
      finder.rested.add(() =>
        resolve(!finder.problems.some(({ severity }) => severity === 'error')),
      ),
    );
    const { exit } = await programs.inTerminal(
      { ...request, onOutput: (text) => finder.add(text) },
      recipe.isBackground ? leave : signal,
    );
    const ended = exit.then((ending) => {
      running.delete(task.label);
      finder.add('\n');
      mark();
      return ending?.code === 0 && !ending.signal;
    });
    const hasRounds = matchers.some(({ ends }) => ends);
    running.set(task.label, recipe.isBackground ? Promise.resolve(true) : ended);
    return recipe.isBackground ? !hasRounds || Promise.race([rested, ended]) : ended;
  }

  private inFolder(path: string): string {
    return Paths.isAbsolute(path) ? path : Paths.join(this.needs.scene.folder, path);
  }

  private async requestOf(
    title: string,
    { command, args, shell, cwd, env, takesFocus }: Recipe,
  ): Promise<TerminalRequest> {
    const {
      variables,
      needs: { scene },
    } = this;
    const words = [...(command ? [command] : []), ...args];
    const place = {
      title,
      folder: this.inFolder(await variables.text(cwd ?? '.')),
      env: await variables.everywhere(env),
      presence: takesFocus ? 'focus' : 'show',
    } as const;
    if (!shell) {
      const texts = await variables.everywhere(words.map(({ value }) => value));
      return {
        ...place,
        command: texts[0] ?? '',
        args: texts.slice(1),
        echo: texts.map(shown).join(' '),
      };
    }
    const program = await variables.text(
      shell.executable ??
        (scene.platform === 'win32' ? 'powershell.exe' : scene.env.SHELL || '/bin/sh'),
    );
    const line = new ShellLine(dialectOf(program));
    for (const { value, isLiteral } of words)
      line[isLiteral ? 'addWord' : 'add'](await variables.pieces(value));
    const usual = SHELL_ARGUMENTS[dialectOf(program)];
    const before = shell.args?.some((each) => /^[-/]\w*c(ommand)?$/i.test(each))
      ? shell.args
      : [...(shell.args ?? []), ...usual];
    return {
      ...place,
      command: program,
      args: [...before, line.script],
      env: { ...place.env, ...line.env },
      echo: line.echo,
    };
  }

  /** The problems of its last run go. Gives a function that shows the present ones at once. */
  private marking(label: string, finder: ProblemFinder): () => void {
    const [markers, type] = [
      this.needs.site.get(IMarkers),
      `mullion.debug.task ${this.needs.scene.folder} ${label}`,
    ];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const mark = (): void => {
      clearTimeout(timer);
      timer = undefined;
      const { problems } = finder;
      for (const path of new Set(
        [...markers.getMarkers().filter((each) => each.type === type), ...problems].map(
          (each) => each.path,
        ),
      ))
        markers.setMarkers(
          type,
          path,
          problems
            .filter((each) => each.path === path)
            .map((each) => ({ ...each, severity: SEVERITIES[each.severity] })),
        );
    };
    finder.changed.add(() => (timer ??= setTimeout(mark, MARKING_MS)));
    mark();
    return mark;
  }
}
