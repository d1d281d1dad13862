import type * as z from 'zod/mini';
import type { JsonPath, Problem } from '../../shared/manifests/manifest';
import { suggestion } from '../../shared/base/suggestion';
import type { JsonDocument } from '../files/json-document';
import { typeName } from './type-names';

/** An unknown key is taken out with a warning, so that a file for a later release still loads. */
export function problemsOf(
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
