// From the text of a plugin.json to a manifest. A start whose manifests are all in the cache does without it.
import path from 'node:path';
import type * as z from 'zod/mini';
import type { JsonPath, Manifest, Problem } from '../../shared/manifest';
import { dataOf, foldEntries, kindOf, withEntries } from '../../shared/points';
import { suggestion } from '../../shared/suggestion';
import type { JsonDocument } from '../files/json-document';
import { anyEntry, ENTRY_SCHEMAS, headSchema } from './manifest-schema';
import { KINDS_WITH_ICONS, namedExports } from './named-in-manifest';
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
    return found.every(({ severity }) => severity !== 'error');
  };

  const hasHead = passes(headSchema, document.value, []);
  const written = document.value as Manifest & { extensions?: unknown };
  if (!isObject(written) || !isObject(written.extensions ?? {}) || written.extensions === null)
    return { problems };
  const { id, name, version, description, main, backend, requires, shares } = written;
  const entries = foldEntries(written, (at) =>
    problems.push(document.problem(at, `must be ${typeName('array')}.`)),
  );
  const manifest = withEntries(
    { id, name, version, description, main, backend, requires, shares, entries },
    ({ data, at }, point) => {
      const kind = kindOf(point);
      return passes(kind ? ENTRY_SCHEMAS[kind] : anyEntry, data, at);
    },
  );
  const lack = hasHead ? lackOfMain(manifest) : undefined;
  if (lack) problems.push(document.problem(['main'], lack));
  problems.sort((a, b) => a.severity.localeCompare(b.severity));
  if (!hasHead || lack) return { problems };

  manifest.main &&= withSlashes(manifest.main);
  manifest.backend &&= withSlashes(manifest.backend);
  for (const entry of KINDS_WITH_ICONS.flatMap((kind) => dataOf(manifest, kind)))
    entry.icon &&= withSlashes(entry.icon);
  return { manifest, problems: problems.map((problem) => ({ ...problem, pluginId: id })) };
}

const isObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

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

/** An unknown key is taken out with a warning, so that a manifest for a later release still loads. */
function problemsOf(
  schema: z.ZodMiniType,
  value: unknown,
  problem: JsonDocument['problem'],
): Problem[] {
  const issues = () => schema.safeParse(value, { error: wordIssue }).error?.issues ?? [];
  const first = issues();
  const warnings = first.flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys') return [];
    const owner = issue.path.reduce(
      (outer, key) => Reflect.get(outer, key) as object,
      value as object,
    );
    return issue.keys.map((key) => {
      Reflect.deleteProperty(owner, key);
      const message = `is not a known key.${suggestion(key, issue.message.split(' '))}`;
      return problem([...(issue.path as JsonPath), key], message, 'warning');
    });
  });
  const errors = warnings.length > 0 ? issues() : first;
  return [...errors.map((issue) => problem(issue.path as JsonPath, issue.message)), ...warnings];
}

function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing.';
  if (issue.code === 'invalid_type') return `must be ${typeName(issue.expected)}.`;
  if (issue.code !== 'invalid_value') return undefined;
  return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}.`;
}
