import type { IpcMainInvokeEvent, WebContents } from 'electron';
import type * as z from 'zod/mini';
import { codeOf } from '../../shared/base/error-codes';
import { messageOf } from '../../shared/base/unexpected-error';
import { APP_ORIGIN } from '../../shared/ipc/app';
import type { Calls, Reply } from '../../shared/ipc/contract';

/** For each of these calls, the check of its arguments and what it does. */
export type Handlers<Subject> = {
  [Name in keyof Subject]: Subject[Name] extends (...args: infer Args) => infer Result
    ? { args: z.ZodMiniType; answer(...args: Args): Result | Promise<Result> }
    : never;
};

export type CallDispatcher = (
  event: IpcMainInvokeEvent,
  name: unknown,
  args: unknown,
) => Promise<Reply<unknown>>;

/** Answers the workbench's own frame, and nobody else, after checking each call's arguments. */
export function createDispatcher(
  workbench: WebContents,
  handlers: Handlers<Calls>,
): CallDispatcher {
  // Not translated: only a fault in the calling code can cause these errors.
  return async (event, name, args) => {
    try {
      const frame = event.senderFrame;
      if (
        event.sender !== workbench ||
        frame?.parent !== null ||
        !frame.url.startsWith(`${APP_ORIGIN}/`)
      ) {
        throw new Error('Only the workbench may call the main process.');
      }
      if (typeof name !== 'string' || !Object.hasOwn(handlers, name))
        throw new Error(`There is no call ${String(name)}.`);
      const handler = handlers[name as keyof Calls];
      const checked = handler.args.safeParse(args, { error: wordIssue });
      if (!checked.success) throw new Error(`${name}: ${checked.error.issues[0]?.message}.`);
      const answer = handler.answer as (...args: unknown[]) => unknown;
      return { value: await answer(...(checked.data as unknown[])) };
    } catch (error) {
      return { error: { message: messageOf(error), code: codeOf(error) } };
    }
  };
}

// Not translated: only a fault in the calling code can cause it.
function wordIssue(issue: z.core.$ZodRawIssue): string {
  const wanted =
    issue.code === 'invalid_type' ? `must be of type ${issue.expected}` : 'is not valid';
  return `argument ${(issue.path ?? []).map(String).join('.')} ${wanted}`;
}
