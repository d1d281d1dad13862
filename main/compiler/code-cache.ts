import { readFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../shared/manifests/manifest';
import { suggestion } from '../../shared/base/suggestion';
import { messageOf } from '../../shared/base/unexpected-error';
import {
  ABSENT,
  type ApiFiles,
  BUNDLED_CODE_FOLDER,
  RECORD_FILE,
  type Compilation,
  type CompileJob,
  type CompileResult,
} from './compilation';
import { namedExports } from '../manifests/named-in-manifest';
import { jobFor, type PluginFolder } from '../manifests/plugin-folder';
import { Paths } from '../../shared/base/paths';
import { withFileLock } from '../files/file-lock';
import { realPath } from '../files/real-path';
import { digestOf, newShortId } from '../files/digest';

export interface CompiledPlugin {
  /** Absent when the plugin does not compile. */
  code?: Compilation & { folder: string };
  problems: Problem[];
}

/** Gives plugins' compiled code, and compiles only when the content of an input has changed. */
export class CodeCache {
  /**
   * @param compilerVersion changes whenever the same source could compile to something else
   * @param keepsOtherVersions for a process beside the app, which may be running another copy of a plugin
   */
  constructor(
    private readonly folder: string,
    private readonly compilerVersion: string,
    private readonly api: ApiFiles,
    private readonly compile: (job: CompileJob) => Promise<CompileResult>,
    private readonly keepsOtherVersions = false,
  ) {}

  /** Never rejects: a failure is one of the problems. */
  async get(plugin: PluginFolder): Promise<CompiledPlugin> {
    try {
      const { code, problems } = plugin.bundled
        ? await precompiled(plugin)
        : await this.fromSource(plugin);
      const missing = code ? missingExports(plugin, code.exports) : [];
      const pluginId = plugin.manifest.id;
      return {
        code,
        problems: [...problems, ...missing].map((problem) => ({ ...problem, pluginId })),
      };
    } catch (error) {
      return { problems: [plugin.problem(['main'], `cannot be compiled: ${messageOf(error)}`)] };
    }
  }

  private async fromSource(plugin: PluginFolder): Promise<CompiledPlugin> {
    const job = { ...jobFor(plugin), home: plugin.folder, api: this.api };
    const { id, main, backend } = job;
    const root = await realPath(plugin.folder);
    for (const [field, file] of Object.entries({ main, backend })) {
      const fault = file === undefined ? undefined : await faultOfEntry(root, file);
      if (fault) return { problems: [plugin.problem([field], fault)] };
    }
    const tsconfig = await fs
      .readFile(path.join(plugin.folder, 'tsconfig.json'), 'utf8')
      .catch(() => '');
    const home = path.join(this.folder, id);
    const folder = path.join(home, digestOf(JSON.stringify([this.compilerVersion, job, tsconfig])));
    const cached = await currentIn(folder);
    if (cached) return cached;

    // The code appears in one step, so that a crash cannot leave half of it.
    // It is made at the same depth, so that the paths in its source maps stay right.
    const outputFolder = path.join(this.folder, '.new', newShortId());
    try {
      const { compilation, problems } = await this.compile({ ...job, outputFolder });
      if (!compilation) return { problems };
      await fs.writeFile(path.join(outputFolder, RECORD_FILE), JSON.stringify(compilation));
      return await withFileLock(home, async () => {
        // Another process may have compiled the same code meanwhile, and be running it.
        const others = await currentIn(folder);
        if (others) return others;
        await fs.rm(this.keepsOtherVersions ? folder : home, { recursive: true, force: true });
        await fs.mkdir(home, { recursive: true });
        await fs.rename(outputFolder, folder);
        return { code: { ...compilation, folder }, problems };
      });
    } finally {
      await fs.rm(outputFolder, { recursive: true, force: true });
    }
  }
}

async function currentIn(folder: string): Promise<CompiledPlugin | undefined> {
  const cached = await readRecord(folder).catch(() => undefined);
  if (!cached || !(await isCurrent(cached))) return undefined;
  return { code: { ...cached, folder }, problems: cached.problems };
}

async function faultOfEntry(root: string, file: string): Promise<string | undefined> {
  const real = await realPath(path.join(root, file));
  if (!(await fs.stat(real).catch(() => undefined))?.isFile()) {
    const hint = suggestion(file, await fs.readdir(root).catch(() => []));
    return `the file ${file} does not exist.${hint}`;
  }
  return Paths.contains(root, real)
    ? undefined
    : `the link ${file} leads out of the plugin's folder.`;
}

async function precompiled(plugin: PluginFolder): Promise<CompiledPlugin> {
  const folder = path.join(plugin.folder, BUNDLED_CODE_FOLDER);
  return { code: { ...(await readRecord(folder)), folder }, problems: [] };
}

async function readRecord(folder: string): Promise<Compilation> {
  return JSON.parse(readFileSync(path.join(folder, RECORD_FILE), 'utf8')) as Compilation;
}

export async function isCurrent({ inputs }: Compilation): Promise<boolean> {
  for (const [file, digest] of Object.entries(inputs)) {
    if ((await fs.readFile(file).then(digestOf, () => ABSENT)) !== digest) return false;
  }
  return true;
}

export function missingExports(plugin: PluginFolder, exports: readonly string[]): Problem[] {
  return namedExports(plugin.manifest)
    .filter(({ name }) => !exports.includes(name))
    .map(({ name, path: field }) =>
      plugin.problem(
        field,
        `${plugin.manifest.main} exports no "${name}".${suggestion(name, exports)}`,
      ),
    );
}
