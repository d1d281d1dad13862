/** The lines in one row of the graph, by the numbers of their lanes. */
export interface GraphRow {
  lane: number;
  /** From the row's top into the commit. */
  above: number[];
  /** From the commit to the row's bottom. */
  below: number[];
  passing: number[];
}

/** Lays commits out as they come, the newest first. A row never changes once it is made. */
export class Graph {
  /** The commit that each lane leads to. */
  private readonly lanes: (string | undefined)[] = [];
  private readonly placed = new Set<string>();

  place(id: string, parents: readonly string[]): GraphRow {
    const { lanes } = this;
    const leadingTo = (test: (target: string | undefined) => boolean): number[] =>
      lanes.flatMap((target, lane) => (test(target) ? [lane] : []));
    const free = (): number => leadingTo((target) => target === undefined)[0] ?? lanes.length;
    const above = leadingTo((target) => target === id);
    const passing = leadingTo((target) => target !== undefined && target !== id);
    const lane = above[0] ?? free();
    for (const each of above) lanes[each] = undefined;
    this.placed.add(id);

    // Where a clock was wrong, a parent has come before its child. A line to it would never end.
    const below = parents
      .filter((parent) => !this.placed.has(parent))
      .map((parent, index) => {
        const next = index === 0 ? lane : (leadingTo((target) => target === parent)[0] ?? free());
        lanes[next] = parent;
        return next;
      });
    return { lane, above, below, passing };
  }
}
