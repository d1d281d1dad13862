export const VIEW_ID = 'mullion.terminal';

/** What the terminals of all pages and perspectives share. */
export class Terminals {
  /** Those that have been made. The one used last comes last. */
  readonly running = new Set<{ readonly secondaryId: string | undefined }>();
  /** Where those that are about to be made start, by their secondary ids. */
  readonly startingFolders = new Map<string | undefined, string>();

  get runningIds(): (string | undefined)[] {
    return [...this.running].map(({ secondaryId }) => secondaryId);
  }
}
