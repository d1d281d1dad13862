// Which pages a wizard has for the answers so far, and what it answers with in the end.
import { forbidsKey, propertiesOf, shapeOf } from './field-shape';
import { withDefaults, withoutInactiveKeys } from './initial-values';
import { isJsonObject, pathOf } from './json-values';
import type { FormProblem } from './problems';
import type { SchemaDocument } from './schema-document';

interface Page {
  /** Undefined for a page that is a part. */
  fields?: readonly string[];
}

export interface Step<P> {
  page: P;
  /** The top-level keys that the page shows. */
  keys: string[];
  /** The last page with fields also shows what belongs to no other. */
  isLast: boolean;
}

export interface WizardPlan<P> {
  steps: Step<P>[];
  /** The keys that only pages have which do not apply. */
  skippedKeys: string[];
}

export function planWizard<P extends Page>(
  document: SchemaDocument,
  pages: readonly P[],
  value: unknown,
  applies: (page: P) => boolean,
): WizardPlan<P> {
  const { rules } = shapeOf(document, [document.root], value);
  const wrong = Object.keys(value ?? {}).filter((key) => forbidsKey(rules, key));
  const present = new Set([...propertiesOf(rules).keys(), ...wrong]);
  const listed = new Set(pages.flatMap(({ fields = [] }) => fields));
  const applying = pages.filter(applies);
  const keysOf = ({ fields = [] }: Page): string[] => fields.filter((key) => present.has(key));
  // A part may well be what sets the keys that no page lists.
  const hasPart = pages.some(({ fields }) => !fields);
  const unlisted = hasPart ? [] : [...present].filter((key) => !listed.has(key));

  const shown = applying.filter((page) => !page.fields || keysOf(page).length > 0);
  const visible = shown.length > 0 ? shown : pages.slice(0, 1);
  const last = visible.findLast(({ fields }) => fields);
  const steps = visible.map((page) => {
    const isLast = page === last;
    const own = applying.includes(page) ? keysOf(page) : [];
    return { page, keys: isLast ? [...own, ...unlisted] : own, isLast };
  });
  const asked = new Set(applying.flatMap(({ fields = [] }) => fields));
  return { steps, skippedKeys: [...listed].filter((key) => !asked.has(key)) };
}

/** The problems that keep the wizard from finishing. */
export function problemsToSolve(
  problems: readonly FormProblem[],
  skippedKeys: readonly string[],
): FormProblem[] {
  return problems.filter(({ path }) => !skippedKeys.includes(pathOf(path)[0] ?? ''));
}

/** A dialog's result has its defaults, and nothing of the fields that the user's answers have put away. */
export function resultOf(
  document: SchemaDocument,
  value: unknown,
  skippedKeys: readonly string[],
): unknown {
  const result = withDefaults(document, withoutInactiveKeys(document, [document.root], value));
  if (!isJsonObject(result)) return result;
  return Object.fromEntries(Object.entries(result).filter(([key]) => !skippedKeys.includes(key)));
}
