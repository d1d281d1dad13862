import { spawn, type IPty } from '@lydell/node-pty';
import type { IWindowsPty } from '@xterm/xterm';
import type { BackendCall } from 'mullion';
import os from 'node:os';
import { InputQueue } from './backend/input-queue';
import { launchOf, shellEnvironment } from './backend/launch';
import { OutputFlow } from './backend/output-flow';
import type { Grid, ShellExit, ShellRequest } from './backend/protocol';
import { windowsPtyOf } from './backend/windows-pty';

/** How long a shell may take to end after the hang-up, before it is killed. */
const GRACE_MS = 2000;

/** A call for a shell that is not here does nothing: the shell may have ended while it was on its way. */
const shells = new Map<string, { pty: IPty; input: InputQueue; output: OutputFlow }>();

export function describePty(): IWindowsPty {
  return windowsPtyOf(process.platform, os.release());
}

/** Lasts as long as the shell, and emits its output. Cancelling the call ends the shell. */
export function run(request: ShellRequest, call: BackendCall<string>): Promise<ShellExit> {
  const { file, args, cwd } = launchOf(request, call);
  const pty = spawn(file, args, {
    name: 'xterm-256color',
    cols: request.columns,
    rows: request.rows,
    cwd,
    env: shellEnvironment(),
  });
  const input = new InputQueue(pty);
  const output = new OutputFlow(pty, (text) => call.emit(text));
  shells.set(request.id, { pty, input, output });

  let killing: NodeJS.Timeout | undefined;
  const hangUp = (): void => {
    pty.kill();
    if (process.platform !== 'win32') killing = setTimeout(() => pty.kill('SIGKILL'), GRACE_MS);
  };
  call.signal.addEventListener('abort', hangUp);
  return new Promise((resolve) => {
    pty.onExit(({ exitCode, signal }) => {
      call.signal.removeEventListener('abort', hangUp);
      clearTimeout(killing);
      shells.delete(request.id);
      input.clear();
      output.finish();
      const name = Object.entries(os.constants.signals).find(
        ([, number]) => number === signal,
      )?.[0];
      resolve({ code: exitCode, signal: name });
    });
  });
}

/** With `binary`, each character stands for one byte. */
export function write({ id, text, binary }: { id: string; text: string; binary: boolean }): void {
  shells.get(id)?.input.add(Buffer.from(text, binary ? 'latin1' : 'utf8'));
}

export function resize({ id, columns, rows }: Grid & { id: string }): void {
  shells.get(id)?.pty.resize(columns, rows);
}

/** Says that this much more of the output is on the screen. */
export function acknowledge({ id, characters }: { id: string; characters: number }): void {
  shells.get(id)?.output.acknowledge(characters);
}
