import { wellFormed } from './positions';
import type { Server } from './server';
import type { Session } from './session';
import { uriOf } from './uris';

/** The closed files that one run of a server has open for the length of a question. */
export class TextLoan {
  private readonly session: Session | undefined;
  private readonly lent = new Set<string>();

  constructor(private readonly server: Server) {
    this.session = server.session;
  }

  get size(): number {
    return this.lent.size;
  }

  /** Whether the server has the file's text, from this loan or from an editor. */
  covers(path: string): boolean {
    return this.lent.has(path) || this.server.texts.has(path);
  }

  /** Does nothing if the server has the text, which an editor may have opened while the file was read. */
  lend(path: string, languageId: string, content: string): void {
    if (this.covers(path)) return;
    this.lent.add(path);
    this.session?.notify('textDocument/didOpen', {
      textDocument: {
        uri: uriOf(path),
        languageId,
        version: this.server.nextVersion(),
        text: wellFormed(content),
      },
    });
  }

  /** A file that an editor has opened meanwhile stays open. */
  end(): void {
    for (const path of this.lent)
      if (!this.server.texts.has(path))
        this.session?.notify('textDocument/didClose', { textDocument: { uri: uriOf(path) } });
  }
}
