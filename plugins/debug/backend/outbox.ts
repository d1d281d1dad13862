import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Debouncer, t } from 'mullion';
import { MAX_VARIABLES } from './protocol';

const BATCH_MS = 50;
// These limit the output in one batch. The end of the output is kept.
const MAX_CHARACTERS = 200_000;
const MAX_PIECES = 500;
const MAX_VALUE_LENGTH = 10_000;

const shortened = (value: string): string =>
  value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value;

/** Keeps what an adapter says small enough for the window. A program's output is joined, and never holds an answer up. */
export class Outbox {
  private output: { category?: string; output: string }[] = [];
  private length = 0;
  private skipped = 0;
  private readonly delayedFlush = new Debouncer(() => this.flushWhenSent(), BATCH_MS);
  private isFlushQueued = false;
  private sent: Promise<unknown> = Promise.resolve();

  constructor(private readonly send: (json: string) => Promise<void>) {}

  add(message: object): void {
    const { event, command, body } = message as {
      event?: string;
      command?: string;
      body?: Partial<Dap.OutputEvent['body'] & Dap.VariablesResponse['body'] & { result: string }>;
    };
    if (event === 'output') return this.addOutput(body?.category, String(body?.output ?? ''));
    if (command === 'variables' && Array.isArray(body?.variables)) {
      const more = body.variables.splice(MAX_VARIABLES).length;
      for (const variable of body.variables) variable.value = shortened(String(variable.value));
      if (more > 0)
        body.variables.push({
          name: '…',
          value: t('{count, number} more', { count: more }),
          variablesReference: 0,
        });
    }
    if (command === 'evaluate' && typeof body?.result === 'string')
      body.result = shortened(body.result);
    this.flush();
    this.post(message);
  }

  async finish(): Promise<void> {
    this.delayedFlush.dispose();
    this.flush();
    await this.sent;
  }

  private addOutput(category: string | undefined, text: string): void {
    if (category === 'telemetry') return;
    const last = this.output.at(-1);
    if (last && last.category === category) last.output += text;
    else this.output.push({ category, output: text });
    this.length += text.length;
    // Cutting copies the text, so it waits until there is as much again.
    if (this.length > 2 * MAX_CHARACTERS || this.output.length > MAX_PIECES) this.cut();
    if (!this.isFlushQueued) this.delayedFlush.throttle();
  }

  /** Waits until the window has taken the earlier messages, so that a flood of output is cut here. */
  private async flushWhenSent(): Promise<void> {
    this.isFlushQueued = true;
    await this.sent;
    this.isFlushQueued = false;
    this.flush();
  }

  private cut(): void {
    for (
      let first = this.output[0];
      first && (this.length > MAX_CHARACTERS || this.output.length > MAX_PIECES);
      first = this.output[0]
    ) {
      const cut =
        this.output.length > MAX_PIECES
          ? first.output.length
          : Math.min(first.output.length, this.length - MAX_CHARACTERS);
      first.output = first.output.slice(cut);
      if (first.output === '') this.output.shift();
      this.length -= cut;
      this.skipped += cut;
    }
  }

  private flush(): void {
    this.cut();
    if (this.skipped > 0) {
      const note = t(
        '… {count, plural, one {# character is} other {# characters are}} left out …',
        { count: this.skipped },
      );
      this.output.unshift({ category: 'console', output: `${note}\n` });
    }
    for (const body of this.output) this.post({ type: 'event', event: 'output', body });
    this.output = [];
    this.length = 0;
    this.skipped = 0;
  }

  private post(message: object): void {
    // It fails only when the window has cancelled.
    this.sent = this.send(JSON.stringify(message)).catch(() => undefined);
  }
}
