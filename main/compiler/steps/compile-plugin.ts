// Bundles a plugin's source. The build and the app both use it; the app, in a worker thread.
import type { BuildFailure, Metafile } from 'esbuild';
import fs from 'node:fs/promises';
import path from 'node:path';
import { withoutRepeats, type Problem } from '../../../shared/manifests/manifest';
import { BACKEND_FILE, MODULE_FILE, STYLE_FILE } from '../compilation';
import type { CompileJob, CompileResult } from '../compilation';
import { importMistakes, readApi } from './api-mistakes';
import { bundleModule, bundleScript } from './bundles';
import { injectionMistakes } from './injection-mistakes';
import { CompileContext } from './compile-context';
import { joinChunks } from './join-chunks';

export async function compilePlugin(asked: CompileJob): Promise<CompileResult> {
  // The bundler gives real paths.
  const job = { ...asked, folder: await fs.realpath(asked.folder) };
  const context = new CompileContext(job);
  const faults: Problem[] = [];
  const attempt = <T>(bundling: Promise<T>, problems: Problem[]): Promise<T | undefined> =>
    bundling.catch((error: unknown) => {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      problems.push(...errors.map((message) => context.problemOf(message)));
      return undefined;
    });

  const metafile = await attempt(bundleModule(context), faults);
  if (job.backend !== undefined) {
    const backend = { file: path.join(job.folder, job.backend), kind: 'node' } as const;
    await attempt(bundleScript(context, BACKEND_FILE, backend), faults);
  }
  // A map's iterator also visits the workers that workers name. Without one, the rest still runs.
  for (const [name, script] of context.scripts)
    await attempt(bundleScript(context, name, script), context.problems);

  const mistakes = await mistakesIn(context);
  const problems = withoutRepeats([...faults, ...context.problems, ...mistakes]);
  if (!metafile || faults.length > 0) return { problems };
  const summary = summaryOf(metafile);
  if (job.minify && summary.chunks.length > 1)
    summary.chunks = [await joinChunks(job.outputFolder, summary.chunks)];
  return {
    compilation: {
      ...summary,
      inputs: context.inputs,
      packages: [...context.packages],
      problems,
    },
    problems,
  };
}

async function mistakesIn({ job, sources }: CompileContext): Promise<Problem[]> {
  if (job.api.types === undefined) return [];
  const api = readApi(await fs.readFile(job.api.types, 'utf8'));
  const files = [...sources.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
  return [
    ...files.flatMap((source) => importMistakes(source, api)),
    ...injectionMistakes(files, job.injected, api),
  ];
}

function summaryOf(metafile: Metafile) {
  const outputs = Object.entries(metafile.outputs);
  const named = (name: string) => outputs.find(([file]) => path.basename(file) === name)?.[1];
  const chunks = new Set<string>();
  const follow = (name: string): void => {
    for (const { path: file, kind, external } of named(name)?.imports ?? []) {
      if (kind !== 'import-statement' || external || chunks.has(path.basename(file))) continue;
      chunks.add(path.basename(file));
      follow(path.basename(file));
    }
  };
  follow(MODULE_FILE);
  return {
    chunks: [...chunks],
    exports: named(MODULE_FILE)?.exports ?? [],
    sharedDefaults: outputs.flatMap(([file, { exports }]) =>
      /^shared-/.test(path.basename(file)) && exports.includes('default')
        ? path.basename(file)
        : [],
    ),
    hasStyle: Boolean(named(STYLE_FILE)),
  };
}
