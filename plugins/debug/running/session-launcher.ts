import { injectable, INotifications, IStatus, IWorkspace, t } from 'mullion';
import { mergeEnvironments } from '../files/environment';
import { isFields, type JsonFile, type JsonPath } from '../files/json-file';
import { FOREIGN_KEYS, OWN_KEYS, parseEnvFile } from '../files/launch-file';
import { shown } from '../files/shell-line';
import { wholePath } from '../files/whole-path';
import { PageDebugger } from '../page-debugger';
import type { Configuration, Session } from '../protocol/session';
import { Adapters, type Prepared } from './adapters';
import { LiveSessionFactory, type LiveSession } from './live-session';
import { Presenter } from './presenter';
import { Programs } from './programs';
import { readTextIfPresent } from './project';
import type { RunContext } from './run-context';
import type { TrustedFolder } from './trusted-folders';

/** Takes a configuration, whose variables have their values, to a running session. */
@injectable()
export class SessionLauncher {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly adapters: Adapters,
    private readonly sessions: LiveSessionFactory,
    private readonly programs: Programs,
    private readonly presenter: Presenter,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  /** Finds the adapter, and notes in the file which of the configuration's keys are ignored. */
  async prepare(
    { context }: TrustedFolder,
    given: Configuration,
    file: JsonFile,
    at: JsonPath,
    stopped: AbortSignal,
  ): Promise<Prepared> {
    const complete = await this.withEnvFile(context, given, file, at);
    const prepared = await this.adapters.prepare(complete, context, stopped);
    const { keys, name } = prepared.entry;
    for (const key of Object.keys(given)) {
      if (FOREIGN_KEYS.includes(key))
        file.remark([...at, key], t('The key “{key}” is ignored.', { key }));
      else if (keys && !keys.includes(key) && !OWN_KEYS.includes(key))
        file.remark([...at, key], t('The key “{key}” is ignored by {name}.', { key, name }));
    }
    return prepared;
  }

  /** Returns undefined for a program that runs in the terminal without a session, and after Stop. */
  async start(
    folder: TrustedFolder,
    prepared: Prepared,
    parent?: LiveSession,
    stopped?: AbortSignal,
  ): Promise<Session | undefined> {
    const { model } = this.pageDebugger;
    const { configuration, entry, requiredFile } = prepared;
    if (requiredFile !== undefined && !(await this.workspace.stat(requiredFile)))
      throw new Error(
        t('There is no file {requiredFile}, which “{name}” needs.', {
          requiredFile,
          name: configuration.name,
        }),
      );
    if (stopped?.aborted) return undefined;
    if ('run' in prepared) {
      await this.runInTerminal(folder, configuration, prepared.run);
      return undefined;
    }
    const live = this.sessions.create({
      folder,
      entry,
      configuration,
      start: prepared.start,
      parent,
      startChild: (child, from) => this.startChild(folder, child, from, prepared),
    });
    const { session } = live;
    this.presenter.follow(live);
    model.add(session);
    void parent?.session.ended.then(() => session.stop());
    void session.ended.then((failure) => {
      if (!failure || folder.signal.aborted) return;
      model.log.addLine('error', failure.message);
      // A child's connection goes with its parent.
      if (!parent)
        this.notifications.show(IStatus.ERROR, `${configuration.name}: ${failure.message}`);
    });
    void session.start();
    return session;
  }

  private async runInTerminal(
    { project, context, signal }: TrustedFolder,
    { name, env, cwd }: Configuration,
    words: string[],
  ): Promise<void> {
    const [command = '', ...args] = words;
    await this.programs.inTerminal(
      {
        title: project.terminalTitleOf(name),
        command,
        args,
        env: isFields(env) ? (env as Record<string, string>) : {},
        folder: typeof cwd === 'string' ? wholePath(context.folder, cwd) : context.folder,
        presence: 'focus',
        echo: words.map(shown).join(' '),
      },
      signal,
    );
  }

  /** An adapter that listens on a port serves its children there too. */
  private async startChild(
    folder: TrustedFolder,
    configuration: Configuration,
    parent: LiveSession,
    { entry }: Prepared,
  ): Promise<void> {
    const child = await this.adapters.prepare(configuration, folder.context);
    const { port } = parent;
    const hasOwnPort = 'start' in child && 'port' in child.start;
    const prepared =
      port === undefined || hasOwnPort
        ? child
        : { entry, configuration: child.configuration, start: { port } };
    await this.start(folder, prepared, parent);
  }

  /** A missing file is only noted, since such a file is rarely committed with the launch.json that names it. */
  private async withEnvFile(
    context: RunContext,
    { envFile, ...rest }: Configuration,
    file: JsonFile,
    at: JsonPath,
  ): Promise<Configuration> {
    if (typeof envFile !== 'string' || envFile === '') return rest;
    const text = await readTextIfPresent(this.workspace, wholePath(context.folder, envFile));
    if (text === undefined) {
      file.remark(
        [...at, 'envFile'],
        t('There is no file {envFile}, so “envFile” is ignored.', { envFile }),
      );
      return rest;
    }
    const own = isFields(rest.env) ? rest.env : {};
    return { ...rest, env: mergeEnvironments(context.platform, parseEnvFile(text), own) };
  }
}
