import * as z from 'zod/mini';
import type { Calls } from '../../../shared/ipc/contract';
import type { Handlers } from '../ipc-server';

const ignored = { args: z.unknown(), answer: () => undefined };

/** They go over the usual handlers in a run without a window, which leaves the user's layout and menus alone. */
export const WINDOWLESS_HANDLERS = {
  store: ignored,
  readFolderState: ignored,
  writeFolderState: ignored,
  addRecentFolder: { args: z.unknown(), answer: () => [] },
  updateMenu: ignored,
  focusWindow: ignored,
  maximizeWindow: ignored,
  toggleDeveloperTools: ignored,
  // The run ends with its command.
  quit: ignored,
} satisfies Partial<Handlers<Calls>>;
