// Waits for a server's answer, for a caller that asks only once and cannot watch the status line.
import { Errors, t, type CommandCall } from 'mullion';
import { gather } from '../client/gathering';
import type { Served } from '../client/language-servers';
import type { Server } from '../client/server';
import { waitUntil } from '../client/waiting';

/** For a server's own work, such as indexing. Agents' clients give up after a minute. */
const MAX_BUSY_MS = 30_000;
const MAX_PUSH_MS = 10_000;
/** A server may push in stages, such as the syntax errors first. */
const QUIET_MS = 500;
/** Pyright looks for the project's files only while it is not being asked anything. */
const CONFIRM_MS = 750;
const MAX_ATTEMPTS = 3;
/** The protocol's ContentModified and ServerCancelled, which both mean "ask again". */
const ASK_AGAIN: unknown[] = [-32801, -32802];

const isIdle = ({ session }: Server): boolean => !session?.progress.size;

/** @throws with the reason, unless the server runs */
// Not translated: only scripts and agents get this answer.
function requireRunning({ name, state, reason, folders }: Server): void {
  if (state === 'running') return;
  if (state === 'not trusted')
    throw Object.assign(
      new Error(
        `The folder ${folders.trusted} is not trusted. ${reason} The user can trust it in the window, or with --trust-folder.`,
      ),
      { code: 'UNTRUSTED' },
    );
  const message =
    state === 'not installed' ? reason : `The language server ${name} has stopped. ${reason}`;
  throw Object.assign(new Error(message.trim()), { code: 'NO_SERVER' });
}

/** Resolves when the server runs, and knows of the latest edits. */
export async function whenReady(server: Server, call: CommandCall): Promise<void> {
  if (server.state === 'starting')
    call.report({ message: t('Starting {name}', { name: server.name }) });
  await server.whenStarted(call.signal);
  await server.whenInformed();
  requireRunning(server);
}

/** Asks when the server is idle, and again if it was not. `complete` is false if it stays busy. */
export async function answerOf<Answer>(
  server: Server,
  call: CommandCall,
  ask: () => Promise<Answer>,
): Promise<{ answer: Answer; complete: boolean }> {
  const { signal } = call;
  const deadline = Date.now() + MAX_BUSY_MS;
  for (let attempt = 1; ; attempt++) {
    await whenReady(server, call);
    const [work] = server.session?.progress.values() ?? [];
    if (work) call.report({ message: `${server.name}: ${work.title}` });
    await waitUntil(() => isIdle(server), [server.changed], signal, deadline - Date.now());
    await whenReady(server, call);
    const { session } = server;
    const isLast = attempt === MAX_ATTEMPTS;
    try {
      const answer = await ask();
      const complete = isIdle(server) && session === server.session;
      if (complete || isLast || Date.now() >= deadline) return { answer, complete };
    } catch (error) {
      signal.throwIfAborted();
      // Not translated: only scripts and agents get this answer.
      if (isLast || !ASK_AGAIN.includes((error as { code?: unknown }).code))
        throw new Error(
          `The language server ${server.name} could not answer. ${Errors.messageOf(error)}`,
          { cause: error },
        );
    }
  }
}

/**
 * Asks until two answers in a row agree. A server that has just started may answer from the files
 * that it has found so far, without reporting any progress.
 */
export async function confirmedAnswerOf<Answer>(
  server: Server,
  call: CommandCall,
  ask: () => Promise<Answer>,
): Promise<{ answer: Answer; complete: boolean }> {
  let result = await answerOf(server, call, ask);
  for (let attempt = 0; attempt < MAX_ATTEMPTS && result.complete; attempt++) {
    const earlier = JSON.stringify(result.answer);
    await waitUntil(() => false, [], call.signal, CONFIRM_MS);
    result = await answerOf(server, call, ask);
    if (JSON.stringify(result.answer) === earlier) return result;
  }
  return { ...result, complete: false };
}

/** Brings a text's diagnostics in the collection up to date. Resolves to false if the server has not finished in time. */
export async function updateDiagnostics(
  { server, text }: Served,
  call: CommandCall,
): Promise<boolean> {
  const { diagnostics } = server;
  const { signal } = call;
  const events = [diagnostics.published, server.changed];
  server.flush();
  // A server may register for pulling only some time after its start.
  const hasAnswered = (): boolean =>
    diagnostics.arePulledFor(text) || diagnostics.arePushedFor(text);
  await waitUntil(() => hasAnswered() || !text.session, events, signal, MAX_PUSH_MS);
  const { complete } = await answerOf(server, call, async () => {
    if (diagnostics.arePulledFor(text)) await diagnostics.pullNow(text, signal);
    else await whenQuiet(server, signal);
  });
  return complete && hasAnswered();
}

/**
 * As `updateDiagnostics`, for all a text's servers. `skipped` says why some cannot answer.
 * @throws if none can
 */
export async function updateAllDiagnostics(
  all: readonly Served[],
  call: CommandCall,
): Promise<{ complete: boolean; skipped: string[] }> {
  const skipped: string[] = [];
  const update = async (served: Served): Promise<boolean> => {
    try {
      await whenReady(served.server, call);
      return await updateDiagnostics(served, call);
    } catch (error) {
      if (!served.server.isHidden) skipped.push(Errors.messageOf(error));
      throw error;
    }
  };
  const { answers, isWhole } = await gather(all.map(update), MAX_PUSH_MS, () => true);
  call.signal.throwIfAborted();
  return { complete: isWhole && answers.every(Boolean), skipped };
}

async function whenQuiet(
  { diagnostics: { published } }: Server,
  signal: AbortSignal,
): Promise<void> {
  const deadline = Date.now() + MAX_PUSH_MS;
  let hasNews = true;
  const listening = published.add(() => (hasNews = true));
  try {
    while (hasNews && Date.now() < deadline) {
      hasNews = false;
      await waitUntil(() => hasNews, [published], signal, QUIET_MS);
    }
  } finally {
    listening.dispose();
  }
}
