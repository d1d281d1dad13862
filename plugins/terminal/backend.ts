import { spawn } from '@lydell/node-pty';
import type { IWindowsPty } from '@xterm/xterm';
import type { BackendStream } from 'mullion';
import os from 'node:os';
import { InputQueue } from './backend/input-queue';
import { launchOf, shellEnvironment } from './backend/launch';
import { OutputFlow } from './backend/output-flow';
import { environmentWith, invocationOf } from './backend/platform-rules';
import type { FromShell, ShellExit, ShellRequest, ToShell } from './backend/protocol';
import { windowsPtyOf } from './backend/windows-pty';

export { currentFolder, runningProgram } from './backend/inspect';

/** How long a shell may take to end after the hang-up, before it is killed. */
const GRACE_MS = 2000;

export function describePty(): IWindowsPty {
  return windowsPtyOf(process.platform, os.release());
}

/** Lasts as long as the shell, and writes its output. Cancelling the call ends the shell. */
export async function run(
  request: ShellRequest,
  call: BackendStream<ToShell, FromShell>,
): Promise<ShellExit> {
  const { file, args, cwd } = await launchOf(request, call);
  const usual = shellEnvironment(await call.getEnvironment(), request.appName);
  call.signal.throwIfAborted();
  const pty = spawn(...invocationOf(file, args, process.platform), {
    name: 'xterm-256color',
    cols: request.columns,
    rows: request.rows,
    cwd,
    env: environmentWith(usual, request.command?.env ?? {}, process.platform),
  });
  const adopted = request.command && call.adopt(pty.pid);
  const input = new InputQueue(pty);
  const writer = call.writable.getWriter();
  writer.write({ pid: pty.pid }).catch(() => undefined);
  const output = new OutputFlow(pty, writer);
  let hasEnded = false;
  const write = (message: ToShell): void => {
    if (hasEnded) return;
    if ('columns' in message) pty.resize(message.columns, message.rows);
    else input.add(Buffer.from(message.text, message.binary ? 'latin1' : 'utf8'));
  };
  // It fails only when the call is cancelled, or the shell has just ended.
  call.readable.pipeTo(new WritableStream({ write })).catch(() => undefined);

  let killing: NodeJS.Timeout | undefined;
  const hangUp = (): void => {
    pty.kill();
    if (process.platform !== 'win32') killing = setTimeout(() => pty.kill('SIGKILL'), GRACE_MS);
  };
  // A hang-up would end an adopted program before its descendants have been found.
  if (!adopted) call.signal.addEventListener('abort', hangUp);
  const { exitCode, signal } = await new Promise<{ exitCode: number; signal?: number }>((resolve) =>
    pty.onExit(resolve),
  );
  hasEnded = true;
  adopted?.dispose();
  call.signal.removeEventListener('abort', hangUp);
  clearTimeout(killing);
  input.clear();
  await output.finish();
  const name = Object.entries(os.constants.signals).find(([, number]) => number === signal)?.[0];
  return { code: exitCode, signal: name };
}
