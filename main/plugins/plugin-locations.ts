// Where plugins, their caches and their compiler are.
import fs from 'node:fs';
import path from 'node:path';
import { CompilerThread } from '../compiler/compiler-thread';
import { distFolder, VERSION } from '../installation';
import { CodeCache } from '../compiler/code-cache';
import type { CompileJob } from '../compiler/compilation';
import type { CommandLine } from '../arguments/command-line';
import type { PluginSource } from '../manifests/discovery';
import { ManifestCache } from '../manifests/manifest-cache';
import { isMullion, type Product } from '../../shared/manifests/product';

/** Set by the build, from the compiler's code and the versions of what it uses. */
declare const COMPILER_VERSION: string;

export const newCompiler = (): CompilerThread =>
  new CompilerThread(path.join(distFolder, 'compiler-worker.js'));

export const API_FILES = {
  backend: path.join(distFolder, 'backend-api.mjs'),
  backendTools: path.join(distFolder, 'mullion-backend.mjs'),
  types: path.join(distFolder, 'mullion.d.ts'),
};

export function codeCacheIn(
  folder: string,
  compiler: CompilerThread,
  isBesideApp = false,
): CodeCache {
  const compile = (job: CompileJob) => compiler.compile(job);
  return new CodeCache(folder, `${VERSION} ${COMPILER_VERSION}`, API_FILES, compile, isBesideApp);
}

export const userPluginsFolder = (userData: string): string => path.join(userData, 'plugins');

export function pluginSources(
  line: CommandLine,
  userData: string,
  product: Product,
): PluginSource[] {
  const own = [
    ...product.bundled.map((id) => ({
      folder: path.join(distFolder, 'plugins', id),
      bundled: true,
    })),
    ...(isMullion(product) ? [{ folder: path.join(distFolder, 'manual'), bundled: true }] : []),
    ...product.sources.map((folder) => ({ folder, named: true })),
  ];
  if (line.safeMode || !product.userPlugins) return own;
  const named = line.pluginFolders.map((folder) => ({ folder, named: true }));
  const users = [{ folder: userPluginsFolder(userData) }, ...named];
  return [...own, ...users.map((source) => ({ ...source, isUsers: true }))];
}

export function manifestCacheIn(folder: string): ManifestCache {
  return new ManifestCache(folder, `${VERSION} ${fs.statSync(__filename).mtimeMs}`);
}
