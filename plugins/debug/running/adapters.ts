import {
  IExtensionRegistry,
  IPluginRegistry,
  IPreferenceStore,
  Paths,
  type IContainer,
  type IExtension,
} from 'mullion';
import { ADAPTERS, type AdapterEntry, type AdapterSetup, type Setup } from '../adapters/entry';
import type { Start } from '../backend/protocol';
import type { Configuration } from '../protocol/session';
import type { Programs } from './programs';
import type { Scene } from './scene';

type Source = IExtension<AdapterEntry>;

export type Prepared = {
  entry: AdapterEntry;
  configuration: Configuration;
  requiredFile?: string;
} & ({ start: Start } | { run: string[] });

/** Another plugin's entries come before the bundled ones, and so replace them. */
export const adapterEntries = (site: IContainer): Source[] =>
  site
    .get(IExtensionRegistry)
    .getExtensions<AdapterEntry>(ADAPTERS)
    .toSorted(
      (a, b) => Number(a.pluginId === 'mullion.debug') - Number(b.pluginId === 'mullion.debug'),
    );

async function setUp(
  source: Source,
  configuration: Configuration,
  { folder, file, platform, env }: Scene,
  programs: Programs,
): Promise<Setup> {
  if (source.data.class === undefined) return { configuration };
  const ending = new AbortController();
  try {
    const setup = await source.create<AdapterSetup>('class', ending.signal);
    return await setup.prepare(configuration, {
      folder,
      file,
      platform,
      env,
      find: async (candidates, probe) => (await programs.find(candidates, probe))?.file,
    });
  } finally {
    ending.abort();
  }
}

/** Finds the first adapter for the configuration's type that is installed. */
export async function prepare(
  site: IContainer,
  given: Configuration,
  scene: Scene,
  programs: Programs,
): Promise<Prepared> {
  const all = adapterEntries(site);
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
    } = await setUp(source, given, scene, programs);
    if (run) return { entry, configuration, run };
    if (port !== undefined) return { entry, configuration, start: { port: Number(port) } };

    const home =
      site
        .get(IPluginRegistry)
        .getPlugins()
        .find(({ id }) => id === pluginId)?.folder ?? '';
    const inPlugin = (word: string): string =>
      word.startsWith('./') ? Paths.join(home, word) : word;
    const preference = `mullion.debug.${entry.type}.command`;
    const chosen = site.get(IPreferenceStore).getString(preference).trim();

    const found = await (chosen
      ? programs.find([chosen])
      : programs.find(
          [...commands, entry.command, ...(entry.alternatives ?? [])].map(inPlugin),
          entry.probe,
        ));
    if (found)
      return {
        entry,
        configuration,
        requiredFile,
        start: { ...found, args: args.map(inPlugin), folder: scene.folder },
      };
    missing.push(
      [
        `The debugger ${entry.name} was not found (${chosen || entry.command}).`,
        entry.install,
        `If it is elsewhere, name it in the preference ${preference}.`,
      ]
        .filter(Boolean)
        .join(' '),
    );
  }
  throw new Error(
    missing.join('\n') ||
      `No debugger has the type “${given.type}”. There are ${[...new Set(all.map(({ data }) => data.type))].join(', ')}, and a plugin can add one.`,
  );
}
