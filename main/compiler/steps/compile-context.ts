import type { BuildFailure, Message } from 'esbuild';
import fs from 'node:fs/promises';
import { isBuiltin, SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import type { Problem } from '../../../shared/manifests/manifest';
import { digestOf } from '../../files/digest';
import { ABSENT, type CompileJob } from '../compilation';
import type { SourceFile } from './syntax';

/** A script that runs by itself, in a worker. */
export interface Script {
  file: string;
  kind: 'classic' | 'module' | 'node';
}

/** What the bundles of one compilation share: all that was read, and all that is still to be written. */
export class CompileContext {
  readonly inputs: Record<string, string> = {};
  /** The plugin's own scripts that run in the window. */
  readonly sources = new Map<string, SourceFile>();
  /** By their names among the output. */
  readonly scripts = new Map<string, Script>();
  /** Those that the backend loads. */
  readonly packages = new Set<string>();
  /** The faults that leave the rest of the plugin able to run. */
  readonly problems: Problem[] = [];
  private readonly maps = new Map<string, string>();

  constructor(readonly job: CompileJob) {}

  /** So the digests are of exactly what was compiled. */
  async read(file: string): Promise<Buffer> {
    const bytes = await fs.readFile(file);
    this.inputs[file] = digestOf(bytes);
    return bytes;
  }

  /** The plugin is compiled again when this file comes. */
  missing(file: string): void {
    this.inputs[file] ??= ABSENT;
  }

  /** Copies a file beside the code, and gives its name there. */
  async addAsset(file: string): Promise<string> {
    const bytes = await this.read(file);
    const name = `asset-${digestOf(bytes).slice(0, 12)}${path.extname(file).replace(/[^\w.]/g, '')}`;
    await fs.mkdir(this.job.outputFolder, { recursive: true });
    await fs.writeFile(path.join(this.job.outputFolder, name), bytes);
    return name;
  }

  /** Gives the name that it will have beside the code. */
  addScript(script: Script): string {
    const key = `${script.kind} ${path.relative(this.job.folder, script.file)}`;
    const name = `worker-${digestOf(key).slice(0, 12)}.${script.kind === 'node' ? 'cjs' : 'js'}`;
    this.scripts.set(name, script);
    return name;
  }

  /** The bundler sees another text than the author's for this file. */
  transformed(file: string, sourceMap: string): void {
    this.maps.set(file, sourceMap);
  }

  problemOf(message: Message, severity: Problem['severity'] = 'error'): Problem {
    const inner = (message.detail as Partial<BuildFailure> | undefined)?.errors?.[0];
    const { text, location } = inner ?? message;
    const isInFile = location && (location.namespace || 'file') === 'file';
    const file = path.resolve(this.job.folder, isInFile ? location.file : this.job.main);
    // The bundler counts bytes.
    const before = Buffer.from(location?.lineText ?? '').toString('utf8', 0, location?.column);
    const seen = isInFile ? { line: location.line - 1, column: before.length } : undefined;
    const { line = 0, column = 0 } = (seen && !inner ? this.original(file, seen) : seen) ?? {};
    return { severity, file, line: line + 1, column: column + 1, message: withAdvice(text) };
  }

  private original(file: string, seen: { line: number; column: number }): typeof seen {
    const map = this.maps.get(file);
    if (!map) return seen;
    const entry = new SourceMap(JSON.parse(map) as SourceMapPayload).findEntry(
      seen.line,
      seen.column,
    );
    return 'originalLine' in entry
      ? { line: entry.originalLine, column: entry.originalColumn }
      : seen;
  }
}

function withAdvice(text: string): string {
  const unresolved = /^Could not resolve "(.*)"$/.exec(text)?.[1];
  if (/^Top-level await .*"iife"/.test(text))
    return 'Top-level await needs a worker that is made with { type: "module" }.';
  if (unresolved === undefined) return text;
  if (isBuiltin(unresolved)) return `${text}. Node is there only for the plugin's "backend".`;
  return /^[./]/.test(unresolved)
    ? `${text}. There is no such file: check the path.`
    : `${text}. Run "npm install ${packageOf(unresolved)}" in the plugin's folder.`;
}

export const packageOf = (specifier: string): string =>
  /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

export const isInPackage = (file: string): boolean =>
  file.includes(`${path.sep}node_modules${path.sep}`);
