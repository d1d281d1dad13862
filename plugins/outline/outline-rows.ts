import { t, type OutlineItem } from 'mullion';

/** Also ends an outline that contains itself. */
const MAX_DEPTH = 64;

export interface OutlineRow {
  /** Made of labels and not of positions, so that it outlasts edits elsewhere. */
  readonly key: string;
  readonly label: string;
  readonly item: OutlineItem;
  readonly depth: number;
  readonly children: readonly OutlineRow[];
}

export function rowsOf(items: readonly OutlineItem[], parentKey = '', depth = 0): OutlineRow[] {
  if (depth > MAX_DEPTH)
    throw new Error(t('The outline is nested more than {limit} deep.', { limit: MAX_DEPTH }));
  const repeats = new Map<string, number>();
  return items.map((item) => {
    const label = String(item.label).replace(/\s+/g, ' ');
    const repeat = repeats.get(label) ?? 0;
    repeats.set(label, repeat + 1);
    const key = `${parentKey}\n${repeat} ${label}`;
    return { key, label, item, depth, children: rowsOf(item.children ?? [], key, depth + 1) };
  });
}

/** The rows that match, and those that lead to them. */
export function matching(rows: readonly OutlineRow[], pattern: RegExp): OutlineRow[] {
  return rows.flatMap((row) => {
    const children = matching(row.children, pattern);
    return children.length > 0 || pattern.test(row.label) ? { ...row, children } : [];
  });
}

/** All that have children, at any depth. */
export function branchesOf(rows: readonly OutlineRow[]): OutlineRow[] {
  return rows.flatMap((row) => (row.children.length > 0 ? [row, ...branchesOf(row.children)] : []));
}

/** The keys that lead to the first row that matches. */
export function pathToMatch(rows: readonly OutlineRow[], pattern: RegExp | undefined): string[] {
  const [first] = rows;
  if (!first) return [];
  const isMatch = pattern?.test(first.label) ?? true;
  return isMatch ? [first.key] : [first.key, ...pathToMatch(first.children, pattern)];
}
