import type * as Lsp from 'vscode-languageserver-protocol';
import type { DiagnosticCollection } from './diagnostic-collection';
import { DebouncedRequest } from './debounced-request';
import type { ServedText } from './served-text';
import { pathOf } from './uris';

const PAUSE_MS = 300;

/** One server's diagnostics: those that it pushes, and those that it must be asked for. */
export class Diagnostics {
  private readonly pushed = {};
  private readonly pulled = {};
  private readonly pulling = new DebouncedRequest();

  constructor(
    private readonly collection: DiagnosticCollection,
    private readonly texts: ReadonlyMap<string, ServedText>,
  ) {}

  publish({ uri, version, diagnostics }: Lsp.PublishDiagnosticsParams): void {
    const path = pathOf(uri);
    if (path === undefined || !Array.isArray(diagnostics)) return;
    const current = this.texts.get(path)?.version;
    // Those of an older text would be in the wrong places, and newer ones will follow.
    if (typeof version !== 'number' || current === undefined || version >= current)
      this.collection.set(this.pushed, path, diagnostics);
  }

  /** For every open text, since a change in one can break another. */
  pullSoon(delay = PAUSE_MS): void {
    this.pulling.schedule(delay, async (signal) =>
      this.texts.forEach((text) => void this.pull(text, signal)),
    );
  }

  closed({ path }: ServedText): void {
    this.collection.set(this.pulled, path, []);
  }

  clear(): void {
    this.pulling.cancel();
    for (const owner of [this.pushed, this.pulled]) this.collection.forget(owner);
  }

  private async pull(text: ServedText, signal: AbortSignal): Promise<void> {
    const providers = [
      text.capabilities.diagnosticProvider ?? [],
      text.session?.registered<Lsp.DiagnosticOptions>('textDocument/diagnostic') ?? [],
    ].flat();
    const identifiers = [...new Set(providers.map(({ identifier }) => identifier))];
    try {
      const reports = await Promise.all(
        identifiers.map((identifier) =>
          text.ask<Lsp.FullDocumentDiagnosticReport>('diagnostic', { identifier }, signal),
        ),
      );
      if (this.texts.get(text.path) === text)
        this.collection.set(
          this.pulled,
          text.path,
          reports.flatMap((report) => report?.items ?? []),
        );
    } catch (error) {
      // The server was busy, and wants to be asked again.
      const { data } = error as { data?: { retriggerRequest?: boolean } };
      if (!signal.aborted && data?.retriggerRequest) this.pullSoon();
    }
  }
}
