import type { BackendCall, BackendStream } from 'mullion';
import { withAskpass } from './backend/askpass';
import { runGit } from './backend/git-process';
import { ProgressLines } from './backend/progress-lines';
import type { Answer, GitRequest, Installation, GitEvent, Outcome } from './backend/protocol';

export { keep, listBackups, remove, restore } from './backend/backup-files';

/** These would tie git to the repository, or the terminal, that the app was started from. */
const NOT_INHERITED =
  /^(GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|\w+_PATHSPECS)|GPG_TTY)$/;

export async function locate(
  command: string,
  call: BackendCall,
): Promise<Installation | undefined> {
  const found = await call.findProgram(command);
  if (!found) return undefined;
  const inherited = Object.entries(found.env).filter(([name]) => !NOT_INHERITED.test(name));
  // `:` is git's own word for no editor.
  const unattended = { GIT_TERMINAL_PROMPT: '0', GIT_EDITOR: ':', GIT_SEQUENCE_EDITOR: ':' };
  return { file: found.file, env: { ...Object.fromEntries(inherited), ...unattended } };
}

/** For a command that changes nothing. It takes no lock. */
export function read(request: GitRequest, call: BackendCall): Promise<Outcome> {
  return runGit(request, { GIT_OPTIONAL_LOCKS: '0' }, call, new ProgressLines());
}

/** For a command that may take long, and may ask the user something. */
export function operate(
  request: GitRequest,
  call: BackendStream<Answer, GitEvent>,
): Promise<Outcome> {
  const writer = call.writable.getWriter();
  const answers = call.readable.getReader();
  // It fails only when the call is cancelled.
  const send = (event: GitEvent): void => void writer.write(event).catch(() => undefined);
  const ask = async (question: string): Promise<string | undefined> => {
    send({ question });
    return (await answers.read()).value?.text;
  };
  return withAskpass(ask, (env) => runGit(request, env, call, new ProgressLines(send)));
}
