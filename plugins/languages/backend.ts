import type { BackendCall, BackendStream } from 'mullion';
import { readMessages, startProgram, whenEnded, writeMessage } from 'mullion/backend';
import { Outbox } from './backend/outbox';
import type { ServerExit, FromServer, Launch, Located } from './backend/protocol';

const MAX_STARTUP_ERROR_LENGTH = 300;
const GRACE_MS = 1000;
const IS_WINDOWS = process.platform === 'win32';

/**
 * Undefined if it is not installed.
 * @param project whose own environment counts, for a server that runs only with its trust
 */
export async function locate(
  {
    launch: { command, args, env },
    project,
  }: { launch: Launch; project?: { folder: string; upTo: string } },
  call: BackendCall,
): Promise<Located | undefined> {
  // First, since a miss has the login shell asked again.
  const usual = await call.findProgram(command, env?.PATH);
  const own = project && env?.PATH === undefined ? await call.getEnvironment(project) : undefined;
  const found = own ? await call.findProgram(command, own.PATH) : usual;
  if (!found) return undefined;
  const whole = { ...(own ?? found.env), ...env };
  const python = await call.findProgram(IS_WINDOWS ? 'python' : 'python3', whole.PATH ?? '');
  return { command: found.file, args, env: whole, python: python?.file };
}

/** Runs a server, and gives the way that it ended. It ends the server when the window closes its side, or cancels. */
export async function serve(
  { launch, root }: { launch: Launch; root: string },
  call: BackendStream<string, FromServer>,
): Promise<ServerExit> {
  const child = startProgram(launch.command, launch.args, {
    cwd: call.aliasOf(root),
    env: launch.env,
  });
  const writer = call.writable.getWriter();
  const outbox = new Outbox((item) => writer.write(item), child.stdout);
  let fault: string | undefined;
  const fail = (reason: string): void => {
    fault ??= reason;
    child.kill('SIGKILL');
  };
  /** The start of the server's error stream. It is undefined once the server has sent a message, or has been told to end. */
  let earlyStderr: string | undefined = '';
  const end = (): void => {
    earlyStderr = undefined;
    setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
  };

  const onMessage = (message: object): void => {
    earlyStderr = undefined;
    outbox.add(message);
  };
  const reader = readMessages(child.stdout, { onMessage, onFault: fail });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    earlyStderr = earlyStderr?.concat(text).slice(0, MAX_STARTUP_ERROR_LENGTH);
    outbox.log(text);
  });
  const toServer = new WritableStream<string>({ write: (json) => writeMessage(child.stdin, json) });
  call.readable.pipeTo(toServer).then(end, end);
  call.signal.addEventListener('abort', () => {
    if (child.kill()) end();
  });

  const { description } = await whenEnded(child);
  reader.dispose();
  await outbox.finish();
  if (fault) return { how: fault };
  return { how: description, startupError: earlyStderr?.trim().split(/[\r\n]/)[0] };
}
