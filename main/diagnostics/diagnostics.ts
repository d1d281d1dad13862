// The entry of a file of its own: the text that Help > Copy Diagnostics gives for a bug report.
import fs from 'node:fs/promises';
import os from 'node:os';
import { formatProblem } from '../../shared/manifests/manifest';
import { isMullion, type Product } from '../../shared/manifests/product';
import { isFallbackRuntime, packagedPlace, portableFolder, VERSION } from '../installation';
import type { DiscoveredPlugins } from '../manifests/discovery';
import type { PluginFolder } from '../manifests/plugin-folder';
import { redactLog, withoutHome, type PrivateMatter } from './redaction';

const LOG_ENTRIES = 50;

export interface Diagnosed {
  product: Product;
  catalogue: DiscoveredPlugins;
  safeMode: boolean;
  logFile: string;
}

export async function describeForBugReport(
  { product, catalogue, safeMode, logFile }: Diagnosed,
  known: Pick<PrivateMatter, 'secrets' | 'texts'>,
): Promise<string> {
  const { env, versions } = process;
  const home = os.homedir();
  const desktop = [
    env.ORIGINAL_XDG_CURRENT_DESKTOP ?? env.XDG_CURRENT_DESKTOP,
    env.XDG_SESSION_TYPE,
  ];
  const modes = [
    packagedPlace() ? 'packaged' : 'not packaged',
    portableFolder() && 'portable',
    safeMode && 'safe mode',
    isFallbackRuntime() && 'fallback runtime',
  ];
  const log = await fs.readFile(logFile, 'utf8').catch(() => '');
  // A problem's message may quote the manifest.
  const problems = catalogue.problems.map((each) =>
    formatProblem({ ...each, message: each.severity }),
  );
  const lines = [
    `${product.name} ${product.version} (${product.id}; ${modes.filter(Boolean).join(', ')})`,
    ...(isMullion(product) ? [] : [`Mullion ${VERSION}`]),
    `Electron ${versions.electron}, Chromium ${versions.chrome}, Node ${versions.node}`,
    [os.type(), os.release(), process.arch, ...desktop].filter(Boolean).join(' '),
    `${os.cpus().length} processors, ${Math.round(os.totalmem() / 2 ** 30)} GB of memory`,
    ...section('Plugins', catalogue.plugins.map(describePlugin)),
    ...section('Plugins that are turned off', catalogue.disabled.map(describePlugin)),
    ...section('Problems in plugins', problems),
    ...section('The end of the log', [
      redactLog(log, LOG_ENTRIES, { ...known, env, home }) || 'It is empty.',
    ]),
  ];
  return `${withoutHome(lines.join('\n'), home)}\n`;
}

const describePlugin = ({ manifest, bundled }: PluginFolder): string =>
  `${manifest.id} ${manifest.version}${bundled ? ' (bundled)' : ''}`;

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', `${title}:`, ...lines] : [];
