import type { Completion } from '@codemirror/autocomplete';

/** The text that a snippet replaces, as offsets around the main cursor. */
export interface SnippetTarget {
  from: number;
  to: number;
  /** The completion that the user has picked, if the snippet comes from one. */
  completion?: Completion;
}
