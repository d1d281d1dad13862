import type { BackendCall, BackendStream } from 'mullion';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { StreamMessageReader } from 'vscode-jsonrpc/node';
import { Outbox } from './backend/outbox';
import type { Ending, FromServer, Launch, Located } from './backend/protocol';

const LARGEST_MESSAGE = 64_000_000;
const LONGEST_EXCUSE = 300;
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

function start({ command, args, env }: Launch, cwd: string): ChildProcessWithoutNullStreams {
  const options = { cwd, env, windowsHide: true };
  // npm installs programs as such scripts on Windows, and Node runs those only through the shell.
  if (!/\.(cmd|bat)$/i.test(command)) return spawn(command, args, options);
  return spawn([command, ...args].map((each) => `"${each.replaceAll('"', '""')}"`).join(' '), {
    ...options,
    shell: true,
  });
}

/** Runs a server, and gives the way that it ended. It ends the server when the window closes its side, or cancels. */
export async function serve(
  { launch, root }: { launch: Launch; root: string },
  call: BackendStream<string, FromServer>,
): Promise<Ending> {
  const child = start(launch, call.aliasOf(root));
  const writer = call.writable.getWriter();
  const outbox = new Outbox((item) => writer.write(item), child.stdout);
  let fault: string | undefined;
  const fail = (reason: string): void => {
    fault ??= reason;
    child.kill('SIGKILL');
  };
  /** Undefined once it has spoken the protocol, or has been told to end. */
  let firstWords: string | undefined = '';
  const end = (): void => {
    firstWords = undefined;
    setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
  };

  let unread = 0;
  child.stdout.on(
    'data',
    ({ length }: Buffer) =>
      (unread += length) > LARGEST_MESSAGE && fail('sent a message of over 64 MB'),
  );
  const reader = new StreamMessageReader(child.stdout);
  reader.partialMessageTimeout = 0;
  reader.onError(({ message }) =>
    fail(`sent something that is not the protocol (${message.slice(0, 200)})`),
  );
  reader.listen((message) => {
    unread = 0;
    firstWords = undefined;
    outbox.add(message as object);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    firstWords = firstWords?.concat(text).slice(0, LONGEST_EXCUSE);
    outbox.log(text);
  });
  child.stdin.on('error', () => undefined);
  const write = (json: string): Promise<unknown> =>
    new Promise((resolve) =>
      child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`, resolve),
    );
  call.readable
    .pipeTo(new WritableStream({ write: async (json) => void (await write(json)) }))
    .then(end, end);
  call.signal.addEventListener('abort', () => child.kill() && end());

  const ending = await new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(`could not be started (${message})`));
    child.on('exit', (code, signal) => {
      const tell = (): void =>
        resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`);
      // Its last words may be on their way, but a program of its own may also hold the pipes for ever.
      child.on('close', tell);
      setTimeout(tell, GRACE_MS);
    });
  });
  reader.dispose();
  await outbox.finish();
  return fault ? { how: fault } : { how: ending, excuse: firstWords?.trim().split(/[\r\n]/)[0] };
}
