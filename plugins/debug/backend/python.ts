// Which Python runs a project's program, and which one has the debugpy for it.
import type { BackendCall } from 'mullion';
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { outputOf } from './probe';

/** On Windows, a virtual environment has no `python3`, and the system's may only offer the Store. */
const NAMES = process.platform === 'win32' ? ['python', 'python3', 'py'] : ['python3', 'python'];

// Not translated: it is Python.
const DESCRIBE = `
import importlib.util, json, sys
place = lambda name: getattr(importlib.util.find_spec(name), 'origin', None)
print(json.dumps({'version': '%d.%d' % sys.version_info[:2], 'debugpy': place('debugpy'), 'pydevd': place('pydevd')}))`;

interface Description {
  file: string;
  version: string;
  /** The file of each module, if it is installed. */
  debugpy: string | null;
  pydevd: string | null;
}

/** Undefined for one that is not there, or does not run. */
async function describe(command: string, call: BackendCall, searchPath?: string) {
  const found = await call.findProgram(command, searchPath);
  // In one line, which a batch file could pass on too.
  const output = found && (await outputOf(found, ['-c', DESCRIBE.trim().replaceAll('\n', '; ')]));
  if (!found || !output) return undefined;
  return {
    ...(JSON.parse(output.trim().split('\n').at(-1) ?? '') as Description),
    file: found.file,
  };
}

/** That of the project's virtual environment, or else the user's usual one. */
export async function findPython(
  project: { folder: string; upTo: string },
  call: BackendCall,
): Promise<{ file: string; isProjects: boolean } | undefined> {
  const usual = await call.getEnvironment();
  const own = await call.getEnvironment(project);
  const isProjects = own.PATH !== usual.PATH;
  for (const name of NAMES) {
    const found = await describe(name, call, isProjects ? own.PATH : undefined);
    if (found) return { file: found.file, isProjects };
  }
  return undefined;
}

export interface Debugpy {
  /** The Python that runs the adapter. */
  host: string;
  /** A folder that the program needs on its PYTHONPATH. */
  libraries?: string;
}

/**
 * Finds a debugpy that can debug programs in this Python: its own, or else another's.
 * @param others the Pythons to borrow from
 */
export async function findDebugpy(
  { python, others }: { python: string; others: readonly string[] },
  call: BackendCall,
): Promise<Debugpy | 'no Python' | undefined> {
  const own = await describe(python, call);
  if (!own) return 'no Python';
  if (own.debugpy) return { host: own.file };
  for (const command of others) {
    const other = await describe(command, call);
    if (!other?.debugpy) continue;
    if (!other.pydevd || (await isSelfContained(other.debugpy))) return { host: other.file };
    if (other.version === own.version)
      return { host: other.file, libraries: await linksToLibraries(path.dirname(other.pydevd)) };
  }
  return undefined;
}

/** pip's debugpy has its libraries inside it, and so serves any Python. A system's has at most links there. */
async function isSelfContained(debugpy: string): Promise<boolean> {
  const folder = await fs.realpath(path.dirname(debugpy));
  const inside = path.join(folder, '_vendored', 'pydevd', 'pydevd.py');
  return (await fs.realpath(inside).catch(() => undefined)) === inside;
}

const LIBRARY = /^(_?pydev[\w.]*|debugpy|bytecode)$/;

/** A system's debugpy has its libraries among the system's packages. A folder of links gives the program those, and no others. */
async function linksToLibraries(packages: string): Promise<string> {
  const { MULLION_PORTABLE_FOLDER, XDG_CACHE_HOME } = process.env;
  const cache = MULLION_PORTABLE_FOLDER || XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const name = createHash('sha1').update(packages).digest('hex').slice(0, 12);
  const folder = path.join(cache, 'mullion', `debugpy-${name}`);
  await fs.mkdir(folder, { recursive: true });
  const present = await fs.readdir(folder);
  for (const each of await fs.readdir(packages))
    if (LIBRARY.test(each) && !present.includes(each))
      await fs.symlink(path.join(packages, each), path.join(folder, each));
  return folder;
}
