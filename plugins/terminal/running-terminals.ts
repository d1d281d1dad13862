export const VIEW_ID = 'mullion.terminal';

/** The terminals that have been made, in all pages and perspectives. The one used last comes last. */
export const runningTerminals = new Set<{ readonly secondaryId: string | undefined }>();

/** Where the terminals that are about to be made start, by their secondary ids. */
export const startingFolders = new Map<string | undefined, string>();
