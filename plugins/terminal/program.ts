import type { Command, ShellExit } from './backend/protocol';

/** A program for {@link ProgramRunner} to run in a terminal. */
export interface Program extends Command {
  /**
   * The name of the terminal's tab. A later program with the same title reuses the tab if it is
   * free.
   */
  title: string;
  /** The program's working directory. */
  folder: string;
  /** A line to show before the program's output. */
  echo?: string;
  /**
   * Whether the terminal takes the focus. Use `focus` for a program that reads input. With `show`,
   * the default, an active editor keeps the focus.
   */
  presence?: 'focus' | 'show';
  /**
   * Ends the program and everything that it has started when it aborts. Closing the tab does the
   * same.
   */
  signal?: AbortSignal;
  /** Is called with each piece of the program's output. */
  onOutput?(text: string): void;
}

/** A program that {@link ProgramRunner} has started. */
export interface RunningProgram {
  pid: number;
  /**
   * Resolves when the program ends: to its exit code and signal, or to `undefined` if it was
   * stopped.
   */
  exit: Promise<ShellExit | undefined>;
  /** Shows the program's tab, also if the user has switched to another perspective. */
  reveal(): Promise<void>;
}

const PREFIX = 'run.';

export const secondaryIdFor = (title: string): string => PREFIX + title;

/** Undefined for the terminal of a shell. */
export const programTitleOf = (secondaryId: string | undefined): string | undefined =>
  secondaryId?.startsWith(PREFIX) ? secondaryId.slice(PREFIX.length) : undefined;
