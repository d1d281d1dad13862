import { Emitter } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { DiagnosticCollection, Reporter } from './diagnostic-collection';
import { DebouncedRequest } from './debounced-request';
import type { ServedText } from './served-text';
import { isOnDisk, pathOf } from './uris';

const PAUSE_MS = 300;

function identifiersOf({ capabilities, session }: ServedText): (string | undefined)[] {
  const providers = [
    capabilities.diagnosticProvider ?? [],
    session?.registered<Lsp.DiagnosticOptions>('textDocument/diagnostic') ?? [],
  ].flat();
  return [...new Set(providers.map(({ identifier }) => identifier))];
}

/** One server's diagnostics: those that it pushes, and those that it must be asked for. */
export class Diagnostics {
  /** The server has pushed some. */
  readonly published = new Emitter();
  private readonly pushed: Reporter;
  private readonly pulled: Reporter;
  private readonly pulling = new DebouncedRequest();
  /** The version of each text for which the server has last pushed. */
  private readonly pushedVersions = new Map<ServedText, number>();
  private namesVersions = false;

  constructor(
    private readonly collection: DiagnosticCollection,
    private readonly texts: ReadonlyMap<string, ServedText>,
    entry: object,
  ) {
    this.pushed = { entry };
    this.pulled = { entry };
  }

  publish({ uri, version, diagnostics }: Lsp.PublishDiagnosticsParams): void {
    const path = pathOf(uri);
    if (path === undefined || !Array.isArray(diagnostics)) return;
    const text = this.texts.get(path);
    if (!text && !isOnDisk(path)) return;
    const hasVersion = typeof version === 'number';
    // Those of an older text would be in the wrong places, and newer ones will follow.
    if (hasVersion && text && version < text.version) return;
    this.collection.set(this.pushed, path, diagnostics);
    this.namesVersions ||= hasVersion;
    // A server that names versions leaves one out only when it clears a file that was closed.
    if (text && hasVersion === this.namesVersions) this.pushedVersions.set(text, text.version);
    this.published.fire();
  }

  /** This server's own, as it has sent them. */
  in(path: string): Lsp.Diagnostic[] {
    return [this.pushed, this.pulled].flatMap((owner) => this.collection.of(owner, path));
  }

  /** Whether the server has pushed for the text as it is now. */
  arePushedFor(text: ServedText): boolean {
    return this.pushedVersions.get(text) === text.version;
  }

  /** Whether the server wants to be asked. */
  arePulledFor(text: ServedText): boolean {
    return identifiersOf(text).length > 0;
  }

  /** Asks for one text's diagnostics at once, and puts them in the collection. */
  async pullNow(text: ServedText, signal: AbortSignal): Promise<void> {
    const reports = await Promise.all(
      identifiersOf(text).map((identifier) =>
        text.ask<Lsp.FullDocumentDiagnosticReport>('diagnostic', { identifier }, signal),
      ),
    );
    if (this.texts.get(text.path) === text)
      this.collection.set(
        this.pulled,
        text.path,
        reports.flatMap((report) => report?.items ?? []),
      );
  }

  /** For every open text, since a change in one can break another. */
  pullSoon(delay = PAUSE_MS): void {
    this.pulling.schedule(delay, async (signal) =>
      this.texts.forEach((text) => void this.pull(text, signal)),
    );
  }

  opened({ path }: ServedText): void {
    this.collection.claim(path, [this.pushed, this.pulled], true);
    this.pullSoon(0);
  }

  closed(text: ServedText): void {
    this.pushedVersions.delete(text);
    this.collection.claim(text.path, [this.pushed, this.pulled], false);
    if (!isOnDisk(text.path)) this.collection.set(this.pushed, text.path, []);
    this.collection.set(this.pulled, text.path, []);
  }

  clear(): void {
    this.pulling.cancel();
    this.pushedVersions.clear();
    for (const owner of [this.pushed, this.pulled]) this.collection.forget(owner);
  }

  private async pull(text: ServedText, signal: AbortSignal): Promise<void> {
    try {
      await this.pullNow(text, signal);
    } catch (error) {
      // The server was busy, and wants to be asked again.
      const { data } = error as { data?: { retriggerRequest?: boolean } };
      if (!signal.aborted && data?.retriggerRequest) this.pullSoon();
    }
  }
}
