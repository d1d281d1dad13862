import {
  IExtensionRegistry,
  injectable,
  IPluginRegistry,
  IPreferenceStore,
  Paths,
  t,
  type IExtension,
} from 'mullion';
import { ADAPTERS, type AdapterEntry, type AdapterSetup, type Setup } from '../adapters/entry';
import type { Start } from '../backend/protocol';
import { isOnDisk } from '../files/whole-path';
import { listOf } from '../list-of';
import type { Configuration } from '../protocol/session';
import { Programs } from './programs';
import type { RunContext } from './run-context';

type Source = IExtension<AdapterEntry>;

export type Prepared = {
  entry: AdapterEntry;
  configuration: Configuration;
  requiredFile?: string;
} & ({ start: Start } | { run: string[] });

/** The debug adapters that plugins contribute. */
@injectable()
export class Adapters {
  constructor(
    private readonly registry: IExtensionRegistry,
    private readonly plugins: IPluginRegistry,
    private readonly preferences: IPreferenceStore,
    private readonly programs: Programs,
  ) {}

  /** Another plugin's entries come before the bundled ones, and so replace them. */
  getEntries(): Source[] {
    const rank = ({ pluginId }: Source): number => Number(pluginId === 'mullion.debug');
    return this.registry
      .getExtensions<AdapterEntry>(ADAPTERS)
      .toSorted((a, b) => rank(a) - rank(b));
  }

  /** Finds the first adapter for the configuration's type that is installed. */
  async prepare(
    given: Configuration,
    context: RunContext,
    stopped?: AbortSignal,
  ): Promise<Prepared> {
    const all = this.getEntries();
    const fitting = all.filter(
      ({ data }) => data.type === given.type || data.aliases?.includes(given.type),
    );
    const missing: string[] = [];
    for (const source of fitting) {
      const { data: entry, pluginId } = source;
      const {
        configuration,
        commands = [],
        args = entry.args ?? [],
        port = given.debugServer,
        run,
        requiredFile,
      } = await this.setUp(source, given, context, stopped);
      if (run) return { entry, configuration, run };
      if (port !== undefined) return { entry, configuration, start: { port: Number(port) } };

      const home = this.plugins.getPlugins().find(({ id }) => id === pluginId)?.folder ?? '';
      const inPlugin = (word: string): string =>
        word.startsWith('./') ? Paths.join(home, word) : word;
      const preference = `mullion.debug.${entry.type}.command`;
      const chosen = this.preferences.getString(preference, { folder: context.folder }).trim();

      const found = await (chosen
        ? this.programs.find([chosen])
        : this.programs.find(
            [...commands, entry.command, ...(entry.alternatives ?? [])].map(inPlugin),
            entry.probe,
          ));
      if (found)
        return {
          entry,
          configuration,
          requiredFile,
          start: { ...found, args: args.map(inPlugin), folder: context.folder },
        };
      missing.push(
        [
          t('The debugger {name} was not found ({command}).', {
            name: entry.name,
            command: chosen || entry.command,
          }),
          entry.install,
          t('If it is elsewhere, name it in the preference {preference}.', { preference }),
        ]
          .filter(Boolean)
          .join(' '),
      );
    }
    const types = listOf([...new Set(all.map(({ data }) => data.type))]);
    throw new Error(
      missing.join('\n') ||
        t('No debugger has the type “{type}”. There are {types}, and a plugin can add one.', {
          type: given.type,
          types,
        }),
    );
  }

  private async setUp(
    source: Source,
    configuration: Configuration,
    { folder, trustedFolder, file, platform, env }: RunContext,
    signal: AbortSignal | undefined,
  ): Promise<Setup> {
    if (source.data.class === undefined) return { configuration };
    const controller = new AbortController();
    try {
      const setup = await source.create<AdapterSetup>('class', controller.signal);
      return await setup.prepare(configuration, {
        folder,
        trustedFolder,
        file: file !== undefined && isOnDisk(file) ? file : undefined,
        signal,
        platform,
        env,
        find: async (candidates, probe) => (await this.programs.find(candidates, probe))?.file,
      });
    } finally {
      controller.abort();
    }
  }
}
