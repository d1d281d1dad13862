// From the text of a plugin.json to a manifest. A start whose manifests are all in the cache does without it.
import path from 'node:path';
import type * as z from 'zod/mini';
import { isJsonObject } from '../../shared/forms/json-values';
import {
  hasError,
  type JsonPath,
  type Manifest,
  type Problem,
} from '../../shared/manifests/manifest';
import { dataOf, foldEntries, kindOf, withEntries } from '../../shared/manifests/points';
import type { JsonDocument } from '../files/json-document';
import { anyEntry, ENTRY_SCHEMAS, headSchema } from './manifest-schema';
import { KINDS_WITH_ICONS, namedExports } from './named-in-manifest';
import { problemsOf } from './schema-problems';
import { typeName } from './type-names';

/** A wrong entry is left out. With a fault outside the entries, there is no manifest. */
export function checkManifest(document: JsonDocument): {
  manifest?: Manifest;
  problems: Problem[];
} {
  const problems: Problem[] = [];
  const passes = (schema: z.ZodMiniType, value: unknown, at: JsonPath): boolean => {
    const found = problemsOf(schema, value, (inside, ...rest) =>
      document.problem([...at, ...inside], ...rest),
    );
    problems.push(...found);
    return !hasError(found);
  };

  const hasHead = passes(headSchema, document.value, []);
  const written = document.value as Manifest & { extensions?: unknown };
  if (
    !isJsonObject(written) ||
    !isJsonObject(written.extensions ?? {}) ||
    written.extensions === null
  )
    return { problems };
  const { id, name, version, description, main, backend, requires, engines, shares } = written;
  const entries = foldEntries(written, (at) =>
    problems.push(document.problem(at, `must be ${typeName('array')}.`)),
  );
  const manifest = withEntries(
    { id, name, version, description, main, backend, requires, engines, shares, entries },
    ({ data, at }, point) => {
      const kind = kindOf(point);
      return passes(kind ? ENTRY_SCHEMAS[kind] : anyEntry, data, at);
    },
  );
  const lack = hasHead ? lackOfMain(manifest) : undefined;
  if (lack) problems.push(document.problem(['main'], lack));
  problems.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  if (!hasHead || lack) return { problems };

  manifest.main &&= withSlashes(manifest.main);
  manifest.backend &&= withSlashes(manifest.backend);
  for (const entry of KINDS_WITH_ICONS.flatMap((kind) => dataOf(manifest, kind)))
    entry.icon &&= withSlashes(entry.icon);
  return { manifest, problems: problems.map((problem) => ({ ...problem, pluginId: id })) };
}

const withSlashes = (file: string): string => path.posix.normalize(file.replaceAll('\\', '/'));

function lackOfMain(manifest: Manifest): string | undefined {
  if (manifest.main) return undefined;
  const named = namedExports(manifest).find(({ kind }) => kind);
  const purpose =
    (named && `exports "${named.name}"`) ??
    (manifest.backend && 'calls the backend') ??
    (manifest.shares && 'uses the shared packages');
  return purpose && `is missing. It must name the file that ${purpose}.`;
}
