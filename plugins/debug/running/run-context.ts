import type { VariableContext } from '../files/variables';

/** The folders, the active editor and the system, as they were at a start. A restart uses the same, wherever the user has gone since. */
export type RunContext = Omit<VariableContext, 'ask'> & {
  /** The trusted folder that is or holds `folder`. */
  trustedFolder: string;
};
