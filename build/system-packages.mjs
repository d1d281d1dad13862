import { spawnSync } from 'node:child_process';
import { isOnPath, mustRun, say, SetupError } from './script.mjs';

const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-dejavu-core'];

/**
 * Ubuntu 24.04 and Debian 13 have renamed some. The old name is then a virtual package, for which apt
 * may choose a stand-in that lacks symbols.
 * @param {(name: string) => boolean} exists
 */
export const libraryPackages = (exists) =>
  LIBRARIES.map((name) => (exists(`${name}t64`) ? `${name}t64` : name));

/** @param {string} name */
const aptKnows = (name) =>
  spawnSync('apt-cache', ['show', name], { encoding: 'utf8' }).stdout?.startsWith(
    `Package: ${name}\n`,
  ) ?? false;

export const isRoot = process.getuid?.() === 0;

export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/**
 * Makes sure that Linux has Electron's libraries and the given programs. Root on Debian gets them
 * installed; anyone else is told the command.
 * @param {string} executable
 * @param {Record<string, string>} [programs] each program or whole path, with the Debian package that holds it
 * @param {boolean} [mayInstall]
 */
export async function ensureSystemPackages(executable, programs = {}, mayInstall = true) {
  if (process.platform !== 'linux') return;
  const linked = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
  const libraries = [...linked.matchAll(/(\S+) => not found/g)].map((match) => match[1]);
  const absent = Object.entries(programs).filter(([program]) => !isOnPath(program));
  if (libraries.length === 0 && absent.length === 0) return;
  const packages = () => [
    ...(libraries.length > 0 ? libraryPackages(aptKnows) : []),
    ...absent.map(([, name]) => name),
  ];

  const missing = [...new Set([...libraries, ...absent.map(([program]) => program)])].join(', ');
  if (!mayInstall || !isRoot || !isOnPath('apt-get')) {
    throw new SetupError(
      `This machine lacks ${missing}. On Debian or Ubuntu, run:\n\n` +
        `  sudo sh -c 'apt-get update && apt-get install -y ${packages().join(' ')}'\n`,
    );
  }
  /** @type {import('node:child_process').SpawnOptions} */
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 2],
  };
  await mustRun('apt-get', ['update', '-qq'], options);
  say(`installing system packages with apt-get: ${packages().join(' ')}`);
  await mustRun(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', ...packages()],
    options,
  );
}
