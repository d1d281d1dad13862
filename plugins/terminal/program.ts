import type { Command, ShellExit } from './backend/protocol';

export interface Program extends Command {
  /** Names its tab. A later program of that title runs in the same one. */
  title: string;
  folder: string;
  /** A line to show before the output. */
  echo?: string;
  /** `focus` is for a program that reads input. `show`, the default, leaves the focus where it is. */
  presence?: 'focus' | 'show';
  /** Ends it, with all that it has started. So does closing its tab. */
  signal?: AbortSignal;
  onOutput?(text: string): void;
}

export interface RunningProgram {
  pid: number;
  /** Undefined if it was stopped. */
  exit: Promise<ShellExit | undefined>;
  /** Shows its tab in the present perspective too. */
  reveal(): Promise<void>;
}

const PREFIX = 'run.';

export const secondaryIdFor = (title: string): string => PREFIX + title;

/** Undefined for the terminal of a shell. */
export const programTitleOf = (secondaryId: string | undefined): string | undefined =>
  secondaryId?.startsWith(PREFIX) ? secondaryId.slice(PREFIX.length) : undefined;
