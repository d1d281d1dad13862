import type { Terminal } from '@xterm/xterm';
import type { IBackend } from 'mullion';
import { ACKNOWLEDGE_STEP, type ShellExit, type ShellRequest } from './backend/protocol';

/** Joins a terminal to a new shell, until the shell or the part that `backend` belongs to ends. */
export async function runShell(
  terminal: Terminal,
  backend: IBackend,
  launch: Pick<ShellRequest, 'program' | 'folder'>,
): Promise<ShellExit> {
  const remote = backend.connect<typeof import('./backend')>();
  const id = crypto.randomUUID();
  // These calls fail only when the shell is gone, and the long call tells of that.
  const send = (call: Promise<void>): void => void call.catch(() => undefined);
  const listeners = [
    terminal.onData((text) => send(remote.write({ id, text, binary: false }))),
    terminal.onBinary((text) => send(remote.write({ id, text, binary: true }))),
    terminal.onResize(({ cols, rows }) => send(remote.resize({ id, columns: cols, rows }))),
  ];

  // Asked before the shell starts, so that the answer is here before its output.
  send(
    remote.describePty(undefined).then((windowsPty) => void (terminal.options = { windowsPty })),
  );

  let shown = 0;
  const show = (text: string): void =>
    terminal.write(text, () => {
      shown += text.length;
      if (shown < ACKNOWLEDGE_STEP) return;
      send(remote.acknowledge({ id, characters: shown }));
      shown = 0;
    });
  try {
    const request = { ...launch, id, columns: terminal.cols, rows: terminal.rows };
    return await remote.run(request, { onEvent: show });
  } finally {
    for (const listener of listeners) listener.dispose();
  }
}
