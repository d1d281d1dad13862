import { Debouncer } from 'mullion';
import type { FromServer } from './protocol';

const MAX_WAITING = 100;
const MAX_DIAGNOSTICS = 20_000;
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

/** A message replaces a waiting one that has the same key. Most messages are their own key, and so replace none. */
// Not translated: nobody reads the keys.
function keyOf(message: Message): unknown {
  const { method, params } = message;
  if (method === 'textDocument/publishDiagnostics') return `of ${params?.uri}`;
  if (method === '$/progress' && params?.value?.kind === 'report')
    return `report ${String(params.token)}`;
  return message;
}

/** Queues the server's messages until the window takes them. Only the latest diagnostics and progress reports are kept. */
export class Outbox {
  private readonly waiting = new Map<unknown, FromServer>();
  private sending: Promise<void> | undefined;
  private logged = '';
  private readonly delayedLog = new Debouncer(() => this.flushLog(), LOG.pauseMs);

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
      if (Array.isArray(list)) list.splice(MAX_DIAGNOSTICS);
    this.queue(keyOf(message), { message: JSON.stringify(message) });
  }

  log(text: string): void {
    this.logged = (this.logged + text).slice(-LOG.characters);
    this.delayedLog.throttle();
  }

  async finish(): Promise<void> {
    this.flushLog();
    await this.sending;
  }

  private flushLog(): void {
    this.delayedLog.cancel();
    const earlier = this.waiting.get('log');
    const earlierLog = earlier && 'log' in earlier ? earlier.log : '';
    const log = (earlierLog + this.logged).slice(-LOG.characters);
    if (log !== '') this.queue('log', { log });
    this.logged = '';
  }

  private queue(key: unknown, item: FromServer): void {
    this.waiting.set(key, item);
    if (this.waiting.size > MAX_WAITING) this.output.pause();
    this.sending ??= this.drain();
  }

  private async drain(): Promise<void> {
    for (const [key, item] of this.waiting) {
      this.waiting.delete(key);
      // It fails only when the window has cancelled.
      await this.send(item).catch(() => undefined);
      if (this.waiting.size < MAX_WAITING / 2) this.output.resume();
    }
    this.sending = undefined;
  }
}
