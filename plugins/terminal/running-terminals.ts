export const VIEW_ID = 'mullion.terminal';

/** The terminals that have been made, in all pages and perspectives. The one used last comes last. */
export const runningTerminals = new Set<{ readonly secondaryId: string | undefined }>();
