// Where plugins and their caches are.
import fs from 'node:fs';
import path from 'node:path';
import { CompilerThread } from './compiler-thread';
import { distFolder, VERSION } from '../installation';
import { CodeCache } from './code-cache';
import type { CommandLine } from '../cli/command-line';
import type { PluginSource } from './discovery';
import { ManifestCache } from './manifest-cache';

/** Set by the build, from the compiler's code and the versions of what it uses. */
declare const COMPILER_VERSION: string;

export const newCompiler = (): CompilerThread =>
  new CompilerThread(path.join(distFolder, 'compiler-worker.js'));

export function codeCacheIn(folder: string, compiler: CompilerThread): CodeCache {
  const api = {
    backend: path.join(distFolder, 'backend-api.mjs'),
    types: path.join(distFolder, 'mullion.d.ts'),
  };
  return new CodeCache(folder, `${VERSION} ${COMPILER_VERSION}`, api, (job) =>
    compiler.compile(job),
  );
}

export const userPluginsFolder = (userData: string): string => path.join(userData, 'plugins');

export function pluginSources(line: CommandLine, userData: string): PluginSource[] {
  const bundled = { folder: path.join(distFolder, 'plugins'), bundled: true };
  if (line.safeMode) return [bundled];
  const named = line.pluginFolders.map((folder) => ({ folder, named: true }));
  return [bundled, { folder: userPluginsFolder(userData) }, ...named];
}

export function manifestCacheIn(folder: string): ManifestCache {
  return new ManifestCache(folder, `${VERSION} ${fs.statSync(__filename).mtimeMs}`);
}
