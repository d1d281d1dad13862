import type { QuickPickItem } from 'mullion';

/** A row of the picker. */
export interface Choice extends QuickPickItem {
  /** Called once the picker has closed, and the focus is back. */
  accept(): Promise<void>;
}
