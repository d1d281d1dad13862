import type { RegistryRow } from './registry-rows';

export interface Filtered {
  rows: RegistryRow[];
  /** The keys of the rows to expand, for all matches to show. */
  leading: string[];
}

/** Keeps the rows that have all the words, with all under them, and the rows that lead to them. */
export function filterRows(all: readonly RegistryRow[], text: string): Filtered {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const leading: string[] = [];
  const keep = (row: RegistryRow): RegistryRow[] => {
    const { text: name, detail, cells = [] } = row.label;
    const shown = [name, detail, ...cells].join('\n').toLowerCase();
    if (words.every((word) => shown.includes(word))) return [row];
    const children = row.children.flatMap(keep);
    if (children.length === 0) return [];
    leading.push(row.key);
    return [{ ...row, children }];
  };
  return { rows: all.flatMap(keep), leading };
}
