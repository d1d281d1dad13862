// The errors of a call that is refused before the command runs.

export const UNKNOWN_COMMAND = 'UNKNOWN_COMMAND';
export const NOT_EXPOSED = 'NOT_EXPOSED';
export const BAD_ARGUMENTS = 'BAD_ARGUMENTS';
/** A command has asked the user something, and it runs without a window. */
export const NO_USER = 'NO_USER';

/** With these codes, the fault is the caller's. */
export const WRONG_USE = [UNKNOWN_COMMAND, NOT_EXPOSED, BAD_ARGUMENTS];

export class CommandError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
