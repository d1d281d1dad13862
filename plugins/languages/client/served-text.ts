import { ChangeSet, type Text } from '@codemirror/state';
import { Debouncer, Emitter, t, type IOpenDocument, type TextEdit } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { positionOf, rangeOf, textOf, wellFormed } from './positions';
import type { Session } from './session';
import { uriOf } from './uris';

const PAUSE_MS = 80;
/** With more edits than this, the whole text is less work. */
const MAX_EDITS = 200;
const FULL = 1;
const INCREMENTAL = 2;

/** An open text as its server knows it. Changes go there after a pause, or before any question. */
export class ServedText {
  /** The server has come or gone, or has news of this text. */
  readonly changed = new Emitter();
  readonly uri: string;
  text: Text;
  /** Undefined while no server is ready. */
  session: Session | undefined;
  private unsent: Lsp.TextDocumentContentChangeEvent[] | 'all' = [];
  private readonly delayedFlush = new Debouncer(() => this.flush(), PAUSE_MS);
  private current = new AbortController();

  /** @param flushAll sends the changes of all the server's texts */
  constructor(
    document: Pick<IOpenDocument, 'getText'>,
    readonly path: string,
    readonly languageId: string,
    private readonly flushAll: () => void,
    private readonly nextVersion: () => number,
    public version = nextVersion(),
  ) {
    this.uri = uriOf(path);
    this.text = textOf(document.getText());
  }

  get capabilities(): Lsp.ServerCapabilities {
    return this.session?.capabilities ?? {};
  }

  /** Aborts when the text changes. */
  get unchanged(): AbortSignal {
    return this.current.signal;
  }

  at(offset: number): { position: Lsp.Position } {
    return { position: positionOf(this.text, offset) };
  }

  /** @param signal by default, the question is taken back when the text changes */
  async ask<Result>(
    method: string,
    params: object,
    signal: AbortSignal = this.unchanged,
  ): Promise<Result | undefined> {
    this.flushAll();
    const all = { textDocument: { uri: this.uri }, ...params };
    return (
      (await this.session?.request<Result | null>(`textDocument/${method}`, all, signal)) ??
      undefined
    );
  }

  openIn(session: Session | undefined): void {
    const { uri, languageId, version } = this;
    this.session?.notify('textDocument/didClose', { textDocument: { uri } });
    this.session = session;
    this.unsent = [];
    session?.notify('textDocument/didOpen', {
      textDocument: { uri, languageId, version, text: wellFormed(this.text.toString()) },
    });
    this.changed.fire();
  }

  follow(edits: readonly TextEdit[]): void {
    const { text, unsent } = this;
    const changes = ChangeSet.of(edits, text.length);
    const events: Lsp.TextDocumentContentChangeEvent[] = [];
    if (
      this.syncKind === INCREMENTAL &&
      unsent !== 'all' &&
      unsent.length + edits.length <= MAX_EDITS
    ) {
      changes.iterChanges((from, to, _start, _end, inserted) =>
        events.push({ range: rangeOf(text, { from, to }), text: wellFormed(inserted.toString()) }),
      );
      // From the end, so that each range holds when its turn comes.
      unsent.push(...events.reverse());
    } else {
      this.unsent = 'all';
    }
    this.text = changes.apply(text);
    this.version = this.nextVersion();
    this.current.abort(new DOMException(t('The text has changed meanwhile.'), 'AbortError'));
    this.current = new AbortController();
    this.delayedFlush.debounce();
  }

  /** Makes the text equal to this one. */
  replace(content: string): void {
    if (content !== this.text.toString())
      this.follow([{ from: 0, to: this.text.length, insert: content }]);
  }

  flush(): void {
    const { unsent, uri, version } = this;
    this.unsent = [];
    if (unsent.length === 0 || !this.syncKind) return;
    const contentChanges = unsent === 'all' ? [{ text: wellFormed(this.text.toString()) }] : unsent;
    this.session?.notify('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  saved(): void {
    const sync = this.capabilities.textDocumentSync;
    const save = typeof sync === 'object' ? sync.save : sync === FULL || sync === INCREMENTAL;
    const text =
      typeof save === 'object' && save.includeText ? wellFormed(this.text.toString()) : undefined;
    this.flush();
    if (save)
      this.session?.notify('textDocument/didSave', { textDocument: { uri: this.uri }, text });
  }

  private get syncKind(): number | undefined {
    const sync = this.capabilities.textDocumentSync;
    return typeof sync === 'object' ? sync?.change : sync;
  }
}
