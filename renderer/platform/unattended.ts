// A workbench that runs a command without a window has no user. Widgets know only their document, and ask here.
import { CommandError, NO_USER } from '../../shared/commands/command-errors';
import type { CommandProgress } from '../../shared/commands/progress';

/** Takes what would have been shown to the user. */
export interface Unattended {
  tell(message: string): void;
  report(progress: CommandProgress): void;
}

const unattended = new WeakMap<Document, Unattended>();

export function markUnattended(page: Document, listener: Unattended): void {
  unattended.set(page, listener);
}

/** Undefined while there is a user. */
export const unattendedOf = (page: Document): Unattended | undefined => unattended.get(page);

export const unansweredQuestion = (question: string): Error =>
  // Not translated: it is for a script or an agent.
  new CommandError(NO_USER, `There is no window in which to ask: ${question}`);

/** Throws if nobody is there to answer. Call it before waiting for the user. */
export function requireUser(page: Document, question: string): void {
  if (unattended.has(page)) throw unansweredQuestion(question);
}

/** Returns false if there is a user, to whom the caller then shows the message. */
export function tellWithoutUser(page: Document, message: string): boolean {
  unattended.get(page)?.tell(message);
  return unattended.has(page);
}
