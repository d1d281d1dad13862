// Where this copy of Mullion keeps its own files.
import fs from 'node:fs';
import path from 'node:path';
import type { CommandLine } from './cli/command-line';
import { CodeCache } from './plugins/code-cache';
import { CompilerThread } from './plugins/compiler-thread';
import type { PluginSource } from './plugins/discovery';

/** Set by the build, from the compiler's code and the versions of what it uses. */
declare const COMPILER_VERSION: string;

/** Set by the build, from package.json. */
declare const MULLION_VERSION: string;

export const VERSION = MULLION_VERSION;
export const distFolder = __dirname;

const compiler = new CompilerThread(path.join(distFolder, 'compiler-worker.js'));

export function codeCacheIn(folder: string): CodeCache {
  return new CodeCache(folder, COMPILER_VERSION, (job) => compiler.compile(job));
}

export const userPluginsFolder = (userData: string): string => path.join(userData, 'plugins');

export function pluginSources(line: CommandLine, userData: string): PluginSource[] {
  const bundled = { folder: path.join(distFolder, 'plugins'), bundled: true };
  if (line.safeMode) return [bundled];
  const named = line.pluginFolders.map((folder) => ({ folder, named: true }));
  return [bundled, { folder: userPluginsFolder(userData) }, ...named];
}

/** Whether this is the old Electron that the build falls back on. The build leaves a note beside it. */
export const isFallbackRuntime = (): boolean =>
  fs.existsSync(path.join(path.dirname(process.execPath), 'FALLBACK-RUNTIME'));
