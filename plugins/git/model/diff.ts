export interface Diff {
  /** A folder in the work tree that the user has trusted. */
  folder: string;
  path: string;
  /** The path on the left side, if that is another. */
  from?: string;
  /** `unstaged`: the index and the file. `staged`: HEAD and the index. `all`: HEAD and the file. Else a commit's id. */
  of: string;
}

/** What an editor's input compares, if it is one of Git's. */
export const diffOf = (input: object | undefined): Diff | undefined =>
  (input as { diff?: Diff } | undefined)?.diff;
