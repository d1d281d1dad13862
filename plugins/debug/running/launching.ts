import { INotifications, IStatus, IWorkspace } from 'mullion';
import { mergeEnvironments } from '../files/environment';
import { isFields, type JsonFile, type JsonPath } from '../files/json-file';
import { FOREIGN_KEYS, OWN_KEYS, parseEnvFile } from '../files/launch-file';
import { shown } from '../files/shell-line';
import { wholePath } from '../files/whole-path';
import type { Configuration, Session } from '../protocol/session';
import { prepare, type Prepared } from './adapters';
import { LiveSession, type LiveNeeds } from './live-session';
import { textIfThere } from './project';

export type LaunchNeeds = Omit<LiveNeeds, 'startChild'> & { started(live: LiveSession): void };

/** Takes a configuration, whose variables have their values, to a running session. */
export class Launching {
  constructor(private readonly needs: LaunchNeeds) {}

  /** Notes in the file which of its keys are ignored. */
  async prepare(given: Configuration, file: JsonFile, at: JsonPath): Promise<Prepared> {
    const { site, scene, programs } = this.needs;
    const prepared = await prepare(site, await this.withEnvFile(given, file, at), scene, programs);
    const { keys, name } = prepared.entry;
    for (const key of Object.keys(given)) {
      if (FOREIGN_KEYS.includes(key)) file.remark([...at, key], `The key “${key}” is ignored.`);
      else if (keys && !keys.includes(key) && !OWN_KEYS.includes(key))
        file.remark([...at, key], `The key “${key}” is ignored by ${name}.`);
    }
    return prepared;
  }

  /** Undefined for a program that runs in the terminal without a session. */
  async start(prepared: Prepared, parent?: LiveSession): Promise<Session | undefined> {
    const { model, programs, scene, leave, site } = this.needs;
    const { configuration, entry, requiredFile } = prepared;
    if (requiredFile !== undefined && !(await site.get(IWorkspace).stat(requiredFile)))
      throw new Error(`There is no file ${requiredFile}, which “${configuration.name}” needs.`);
    if ('run' in prepared) {
      const [command = '', ...args] = prepared.run;
      const env = isFields(configuration.env) ? (configuration.env as Record<string, string>) : {};
      const place =
        typeof configuration.cwd === 'string'
          ? wholePath(scene.folder, configuration.cwd)
          : scene.folder;
      await programs.inTerminal(
        {
          title: configuration.name,
          command,
          args,
          env,
          folder: place,
          presence: 'focus',
          echo: prepared.run.map(shown).join(' '),
        },
        leave,
      );
      return undefined;
    }
    const startChild = (child: Configuration, from: LiveSession): Promise<void> =>
      this.startChild(child, from, prepared);
    const live = new LiveSession(
      { ...this.needs, startChild },
      entry,
      configuration,
      prepared.start,
      parent,
    );
    const { session } = live;
    this.needs.started(live);
    model.add(session);
    void parent?.session.ended.then(() => session.stop());
    void session.ended.then((failure) => {
      if (!failure || leave.aborted) return;
      model.log.addLine('error', failure.message);
      // A child's connection goes with its parent.
      if (!parent)
        site.get(INotifications).show(IStatus.ERROR, `${configuration.name}: ${failure.message}`);
    });
    void session.start();
    return session;
  }

  /** An adapter that listens on a port serves its children there too. */
  private async startChild(
    configuration: Configuration,
    parent: LiveSession,
    { entry }: Prepared,
  ): Promise<void> {
    const { site, scene, programs } = this.needs;
    const own = await prepare(site, configuration, scene, programs);
    const isApart = parent.port === undefined || ('start' in own && 'port' in own.start);
    await this.start(
      isApart
        ? own
        : { entry, configuration: own.configuration, start: { port: parent.port ?? 0 } },
      parent,
    );
  }

  /** One that is not there is only noted, since such a file is rarely committed with the launch.json that names it. */
  private async withEnvFile(
    { envFile, ...rest }: Configuration,
    file: JsonFile,
    at: JsonPath,
  ): Promise<Configuration> {
    if (typeof envFile !== 'string' || envFile === '') return rest;
    const { site, scene } = this.needs;
    const text = await textIfThere(site, wholePath(scene.folder, envFile));
    if (text === undefined) {
      file.remark([...at, 'envFile'], `There is no file ${envFile}, so “envFile” is ignored.`);
      return rest;
    }
    const own = isFields(rest.env) ? rest.env : {};
    return { ...rest, env: mergeEnvironments(scene.platform, parseEnvFile(text), own) };
  }
}
