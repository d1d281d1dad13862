import { t, type BackendCall } from 'mullion';
import { startProgram, whenEnded, type ProgramEnd } from 'mullion/backend';
import { once } from 'node:events';
import net from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { PORT, type NamedStart } from './protocol';

const LOOPBACK = '127.0.0.1';
const LISTEN_TIMEOUT_MS = 10_000;
const RETRY_MS = 50;
const FINAL_OUTPUT_MS = 200;

export interface Transport {
  input: Writable;
  output: Readable;
  pid?: number;
  port?: number;
  /** Resolves to a message that says how. */
  ended: Promise<string>;
}

type Call = Pick<BackendCall, 'signal' | 'aliasOf' | 'adopt'>;

function describeEnd(name: string, { code, error }: ProgramEnd, signal: string | null): string {
  if (error)
    return t('The debugger {name} could not be started ({cause}).', { name, cause: error.message });
  return signal
    ? t('The debugger {name} was ended by {signal}.', { name, signal })
    : t('The debugger {name} exited with code {code}.', { name, code: String(code) });
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** @param mayWait whether an adapter that is starting may still come to listen */
async function connect(
  name: string,
  port: number,
  signal: AbortSignal,
  mayWait: () => boolean,
): Promise<Transport> {
  for (;;) {
    const socket = net.connect({ port, host: LOOPBACK, noDelay: true });
    try {
      await once(socket, 'connect', { signal });
      const closed = new Promise((resolve) => socket.on('close', resolve).on('error', resolve));
      return {
        input: socket,
        output: socket,
        port,
        ended: closed.then(() =>
          delay(FINAL_OUTPUT_MS, t('The debugger {name} closed the connection.', { name })),
        ),
      };
    } catch (error) {
      socket.destroy();
      if (!mayWait())
        throw new Error(t('The debugger {name} does not answer on port {port}.', { name, port }), {
          cause: error,
        });
      await delay(RETRY_MS, undefined, { signal });
    }
  }
}

export async function open(start: NamedStart, call: Call): Promise<Transport> {
  const { name } = start;
  if ('port' in start) return connect(name, start.port, call.signal, () => false);
  const port = start.args.some((each) => each.includes(PORT)) ? await freePort() : undefined;
  const args = start.args.map((each) => each.replaceAll(PORT, String(port)));
  const child = startProgram(start.file, args, {
    cwd: call.aliasOf(start.folder),
    env: start.env,
    // Its group then leads to what it has left behind.
    detached: process.platform !== 'win32',
  });
  // Also once it has ended, which ends the call: its id stays taken for as long as its group has members.
  if (child.pid !== undefined) call.adopt(child.pid);
  let lastOutput = '';
  let hasEnded = false;
  for (const stream of port === undefined ? [child.stderr] : [child.stdout, child.stderr])
    stream
      .setEncoding('utf8')
      .on('data', (text: string) => (lastOutput = (lastOutput + text).slice(-1000)));
  const exited = whenEnded(child, FINAL_OUTPUT_MS).then((end) => {
    hasEnded = true;
    return `${describeEnd(name, end, child.signalCode)}\n${lastOutput}`.trim();
  });
  if (port === undefined)
    return { input: child.stdin, output: child.stdout, pid: child.pid, ended: exited };

  const deadline = Date.now() + LISTEN_TIMEOUT_MS;
  const socket = await connect(
    name,
    port,
    call.signal,
    () => !hasEnded && Date.now() < deadline,
  ).catch(async (error: unknown) => {
    throw hasEnded ? new Error(await exited) : error;
  });
  return {
    ...socket,
    pid: child.pid,
    ended: Promise.race([
      exited,
      socket.ended.then((how) => Promise.race([exited, delay(FINAL_OUTPUT_MS, how)])),
    ]),
  };
}
