import type { FromServer } from './protocol';

const MOST_WAITING = 100;
const MOST_DIAGNOSTICS = 20_000;
const LOG = { pauseMs: 200, characters: 50_000 };

interface Message {
  id?: unknown;
  method?: string;
  params?: {
    uri?: string;
    token?: unknown;
    message?: unknown;
    value?: { kind?: string };
    diagnostics?: unknown;
  };
  result?: { kind?: string; items?: unknown };
}

/** What the server has said and the window has yet to take. Of what only repeats, the last is enough. */
export class Outbox {
  private readonly waiting = new Map<unknown, FromServer>();
  private sending: Promise<void> | undefined;
  private logged = '';
  private timer: NodeJS.Timeout | undefined;

  /** @param output is paused while too much waits */
  constructor(
    private readonly send: (item: FromServer) => Promise<void>,
    private readonly output: { pause(): unknown; resume(): unknown },
  ) {}

  add(message: Message): void {
    const { method, params, result } = message;
    if (method === 'window/logMessage') return this.log(`${String(params?.message)}\n`);
    if (method === 'telemetry/event' || method === '$/logTrace') return;
    for (const list of [params?.diagnostics, result?.kind === 'full' && result.items])
      if (Array.isArray(list)) list.splice(MOST_DIAGNOSTICS);
    const isReport = method === '$/progress' && params?.value?.kind === 'report';
    const key =
      method === 'textDocument/publishDiagnostics'
        ? `of ${params?.uri}`
        : isReport
          ? `report ${String(params?.token)}`
          : message;
    this.queue(key, { message: JSON.stringify(message) });
  }

  log(text: string): void {
    this.logged = (this.logged + text).slice(-LOG.characters);
    this.timer ??= setTimeout(() => this.flushLog(), LOG.pauseMs);
  }

  async finish(): Promise<void> {
    this.flushLog();
    await this.sending;
  }

  private flushLog(): void {
    clearTimeout(this.timer);
    const earlier = this.waiting.get('log');
    const log = ((earlier && 'log' in earlier ? earlier.log : '') + this.logged).slice(
      -LOG.characters,
    );
    if (log !== '') this.queue('log', { log });
    [this.timer, this.logged] = [undefined, ''];
  }

  private queue(key: unknown, item: FromServer): void {
    if (this.waiting.set(key, item).size > MOST_WAITING) this.output.pause();
    this.sending ??= this.drain();
  }

  private async drain(): Promise<void> {
    for (const [key, item] of this.waiting) {
      this.waiting.delete(key);
      // It fails only when the window has cancelled.
      await this.send(item).catch(() => undefined);
      if (this.waiting.size < MOST_WAITING / 2) this.output.resume();
    }
    this.sending = undefined;
  }
}
