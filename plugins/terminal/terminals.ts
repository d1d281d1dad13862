import { injectable } from 'mullion';

export const VIEW_ID = 'mullion.terminal';

/** What the terminals of all pages and perspectives share. */
@injectable({ singleton: true })
export class Terminals {
  /** The terminal views that exist, with the most recently used one last. */
  readonly running = new Set<{ readonly secondaryId: string | undefined }>();
  /** The starting folders of the terminals that are being opened, by their secondary ids. */
  readonly startingFolders = new Map<string | undefined, string>();

  get runningIds(): (string | undefined)[] {
    return [...this.running].map(({ secondaryId }) => secondaryId);
  }
}
