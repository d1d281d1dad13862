// Bundles a plugin's source. The build and the app both use it; the app, in a worker thread.
import type { BuildFailure, Metafile } from 'esbuild';
import fs from 'node:fs/promises';
import path from 'node:path';
import { withoutRepeats, type Problem } from '../../../shared/manifest';
import { BACKEND_FILE, MODULE_FILE, STYLE_FILE } from '../compilation';
import type { CompileJob, CompileResult } from '../compilation';
import { importMistakes, readApi } from './api-mistakes';
import { bundleModule, bundleScript } from './bundles';
import { injectionMistakes } from './injection-mistakes';
import { Workshop } from './workshop';
import { joinChunks } from './join-chunks';

export async function compilePlugin(asked: CompileJob): Promise<CompileResult> {
  // The bundler gives real paths.
  const job = { ...asked, folder: await fs.realpath(asked.folder) };
  const workshop = new Workshop(job);
  const faults: Problem[] = [];
  const attempt = <T>(bundling: Promise<T>, problems: Problem[]): Promise<T | undefined> =>
    bundling.catch((error: unknown) => {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      problems.push(...errors.map((message) => workshop.problemOf(message)));
      return undefined;
    });

  const metafile = await attempt(bundleModule(workshop), faults);
  if (job.backend !== undefined) {
    const backend = { file: path.join(job.folder, job.backend), kind: 'node' } as const;
    await attempt(bundleScript(workshop, BACKEND_FILE, backend), faults);
  }
  // A map's iterator also visits the workers that workers name. Without one, the rest still runs.
  for (const [name, script] of workshop.scripts)
    await attempt(bundleScript(workshop, name, script), workshop.problems);

  const mistakes = await mistakesIn(workshop);
  const problems = withoutRepeats([...faults, ...workshop.problems, ...mistakes]);
  if (!metafile || faults.length > 0) return { problems };
  const summary = summaryOf(metafile);
  if (job.minify && summary.chunks.length > 1)
    summary.chunks = [await joinChunks(job.outputFolder, summary.chunks)];
  return {
    compilation: {
      ...summary,
      inputs: workshop.inputs,
      packages: [...workshop.packages],
      problems,
    },
    problems,
  };
}

async function mistakesIn({ job, sources }: Workshop): Promise<Problem[]> {
  if (job.api.types === undefined) return [];
  const api = readApi(await fs.readFile(job.api.types, 'utf8'));
  const files = [...sources.values()].sort((a, b) => a.file.localeCompare(b.file));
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
