import type { Terminal } from '@xterm/xterm';
import { IBackend, injectable, IProduct } from 'mullion';
import type { FromShell, ShellExit, ShellRequest, ToShell } from './backend/protocol';

type Api = typeof import('./backend');

interface RunOptions {
  started(pid: number): void;
  onOutput?(text: string): void;
  signal?: AbortSignal;
}

/** The shells and programs that the backend runs for one part. They end with that part. */
@injectable()
export class Shells {
  constructor(
    private readonly backend: IBackend,
    private readonly product: IProduct,
  ) {}

  /** The program that the shell is running, if there is one. Its name may be unknown, and is then empty. */
  runningProgram(pid: number): Promise<string | undefined> {
    return this.backend.connect<Api>().runningProgram(pid);
  }

  currentFolder(pid: number): Promise<string | undefined> {
    return this.backend.connect<Api>().currentFolder(pid);
  }

  /** Joins a terminal to a new shell, and settles when that has ended. */
  async run(
    terminal: Terminal,
    launch: Pick<ShellRequest, 'program' | 'folder' | 'command'>,
    { started, onOutput, signal }: RunOptions,
  ): Promise<ShellExit> {
    const { backend } = this;
    // Asked before the shell starts, so that the answer is here before its output. The stream tells of a failure.
    backend
      .connect<Api>()
      .describePty(undefined)
      .then((windowsPty) => (terminal.options = { windowsPty }))
      .catch(() => undefined);
    const request = {
      ...launch,
      appName: this.product.name,
      columns: terminal.cols,
      rows: terminal.rows,
    };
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
}
