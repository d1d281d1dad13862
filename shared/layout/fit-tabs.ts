/** A run of tabs that all show whole. */
export interface TabRun {
  first: number;
  last: number;
  /** The room that is left after them. */
  spare: number;
}

/**
 * As many whole tabs as the room takes, and at least one.
 * @param first where the run should begin
 * @param kept a tab that must be in it
 */
export function fitTabs(
  widths: readonly number[],
  room: number,
  first: number,
  kept?: number,
): TabRun {
  const end = widths.length - 1;
  const run = { first: Math.max(0, Math.min(first, kept ?? end, end)), last: 0, spare: room };
  const take = (index: number): number => {
    run.spare -= widths[index] ?? 0;
    return index;
  };
  const fits = (index: number): boolean => (widths[index] ?? Infinity) <= run.spare;
  run.last = take(run.first);
  while (run.last < (kept ?? 0)) run.last = take(run.last + 1);
  while (run.spare < 0 && run.first < run.last) {
    run.spare += widths[run.first] ?? 0;
    run.first++;
  }
  while (fits(run.last + 1)) run.last = take(run.last + 1);
  while (run.last === end && fits(run.first - 1)) run.first = take(run.first - 1);
  return run;
}
