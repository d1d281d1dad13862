// Makes a plugin that needs no compiler: a copy of its folder with compiled code in place of the source.
import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../shared/manifests/manifest';
import { missingExports } from './code-cache';
import {
  BUNDLED_CODE_FOLDER,
  COMPILE_AT_ONCE,
  MODULE_FILE,
  RECORD_FILE,
  type CompileJob,
  type CompileResult,
} from './compilation';
import { jobFor, type PluginFolder } from '../manifests/plugin-folder';
import { isDevelopmentFile } from './shipped-files';

const SOURCE = /\.([cm]?[jt]sx?|css)$/;

export interface Precompiled {
  target: string;
  problems: Problem[];
  /** The files that went into the window's code or the backend. */
  inputs: string[];
  /** The names of the packages that its backend loads. */
  packages: string[];
}

/** @param leftOut a folder that may lie in the plugin's, and is no part of it */
export async function precompile(
  plugin: PluginFolder,
  parent: string,
  {
    isOwn,
    ...options
  }: Pick<CompileJob, 'api' | 'define' | 'keepNames' | 'installed'> & { isOwn?: boolean },
  compile: (job: CompileJob) => Promise<CompileResult>,
  leftOut?: string,
): Promise<Precompiled> {
  const target = path.join(parent, plugin.manifest.id);
  const outputFolder = path.join(target, BUNDLED_CODE_FOLDER);
  const { compilation, problems = [] } = plugin.manifest.main
    ? await compile({ ...jobFor(plugin), ...options, home: '..', outputFolder, minify: true })
    : {};
  const { inputs = {}, packages = [] } = compilation ?? {};
  if (compilation) {
    const runsEarly = isOwn && !plugin.manifest.requires;
    const module = path.join(outputFolder, MODULE_FILE);
    if (runsEarly)
      fs.writeFileSync(module, `${COMPILE_AT_ONCE}\n${fs.readFileSync(module, 'utf8')}`);
    const record = { ...compilation, runsEarly, inputs: {}, problems: [] };
    fs.writeFileSync(path.join(outputFolder, RECORD_FILE), JSON.stringify(record));
  }
  const folder = fs.realpathSync(plugin.folder);
  const filter = (file: string): boolean => {
    const inside = path.relative(folder, file).replaceAll(path.sep, '/');
    const isSource =
      /\.[cm]?tsx?$|^tsconfig\.json$/.test(inside) || (SOURCE.test(file) && file in inputs);
    return !isDevelopmentFile(inside) && !isSource && file !== leftOut;
  };
  fs.cpSync(folder, target, { recursive: true, dereference: true, force: false, filter });
  const missing = compilation ? missingExports(plugin, compilation.exports) : [];
  return { target, problems: [...problems, ...missing], inputs: Object.keys(inputs), packages };
}
