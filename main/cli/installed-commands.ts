// The exposed commands as the manifests on disk declare them, for the flags that start no workbench.
import { exposedCommands, requireExposed } from '../../shared/commands/exposed-commands';
import { formatProblem, type Manifest } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import { AGENTS } from '../../shared/preferences/preference-ids';
import type { CommandRun } from '../arguments/command-line';
import { print, printError } from '../arguments/output';
import { findPlugins, runnable, turnedOffIn, type PluginSource } from '../manifests/discovery';
import { PreferenceFile } from '../store/preference-file';
import { helpOf, inColumns, summaryOf } from './command-help';

export interface Installation {
  product: Product;
  userData: string;
  sources: readonly PluginSource[];
}

export interface InstalledPlugins {
  manifests: Manifest[];
  /** Those that hold a manifest that the user may edit. */
  folders: string[];
  problems: string[];
  allowsAgents: boolean;
}

export async function readInstalled({
  product,
  userData,
  sources,
}: Installation): Promise<InstalledPlugins> {
  const notices: string[] = [];
  const [found, { values }] = await Promise.all([
    findPlugins(sources),
    new PreferenceFile(userData).load((notice) => notices.push(notice)),
  ]);
  const { plugins, problems } = runnable(found, turnedOffIn(values));
  return {
    manifests: plugins.map(({ manifest }) => manifest),
    folders: found.plugins.flatMap(({ folder, bundled }) => (bundled ? [] : folder)),
    problems: [...notices, ...problems.map(formatProblem)],
    allowsAgents: product.agents && (values[AGENTS] ?? product.preferences[AGENTS]) !== false,
  };
}

async function manifestsOf(installation: Installation): Promise<Manifest[]> {
  const { manifests, problems } = await readInstalled(installation);
  problems.forEach(printError);
  return manifests;
}

export async function listCommands(installation: Installation): Promise<void> {
  const commands = exposedCommands(installation.product, await manifestsOf(installation), 'cli');
  const rows = commands.map((command) => [command.id, summaryOf(command)] as const);
  inColumns(rows.sort(([a], [b]) => (a < b ? -1 : 1))).forEach(print);
}

export async function commandHelp(
  installation: Installation,
  { commandId, subcommand }: CommandRun,
): Promise<string> {
  const { product } = installation;
  const command = requireExposed(product, await manifestsOf(installation), 'cli', commandId);
  return helpOf(product.executable, command, subcommand);
}

/** A line for each of the product's subcommands whose plugin is running. */
export async function subcommandLines(installation: Installation): Promise<string[]> {
  const named = Object.entries(installation.product.subcommands);
  if (named.length === 0) return [];
  const commands = exposedCommands(installation.product, await manifestsOf(installation), 'cli');
  const rows = named.flatMap(([word, id]) =>
    commands
      .filter((command) => command.id === id)
      .map((command) => [word, summaryOf(command)] as const),
  );
  return inColumns(rows, '  ');
}
