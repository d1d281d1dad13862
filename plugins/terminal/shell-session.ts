import type { Terminal } from '@xterm/xterm';
import type { IBackend } from 'mullion';
import type { FromShell, ShellExit, ShellRequest, ToShell } from './backend/protocol';

type Api = typeof import('./backend');

/** Joins a terminal to a new shell, until the shell or the part that `backend` belongs to ends. */
export async function runShell(
  terminal: Terminal,
  backend: IBackend,
  launch: Pick<ShellRequest, 'program' | 'folder' | 'appName' | 'command'>,
  {
    started,
    onOutput,
    signal,
  }: { started(pid: number): void; onOutput?(text: string): void; signal?: AbortSignal },
): Promise<ShellExit> {
  // Asked before the shell starts, so that the answer is here before its output. The stream tells of a failure.
  backend
    .connect<Api>()
    .describePty(undefined)
    .then((windowsPty) => (terminal.options = { windowsPty }))
    .catch(() => undefined);
  const request = { ...launch, columns: terminal.cols, rows: terminal.rows };
  const { readable, writable, result } = backend.connectStreams<Api>().run(request, { signal });

  const writer = writable.getWriter();
  // A write fails only when the shell is gone.
  const send = (message: ToShell): void => void writer.write(message).catch(() => undefined);
  const listeners = [
    terminal.onData((text) => send({ text, binary: false })),
    terminal.onBinary((text) => send({ text, binary: true })),
    terminal.onResize(({ cols, rows }) => send({ columns: cols, rows })),
  ];
  // One piece is shown while the next is fetched.
  let shown = Promise.resolve();
  const write = (text: FromShell): Promise<void> | void => {
    if (typeof text !== 'string') return started(text.pid);
    onOutput?.(text);
    const earlier = shown;
    shown = new Promise((resolve) => terminal.write(text, resolve));
    return earlier;
  };
  try {
    const [exit] = await Promise.all([result, readable.pipeTo(new WritableStream({ write }))]);
    return exit;
  } finally {
    for (const listener of listeners) listener.dispose();
  }
}
