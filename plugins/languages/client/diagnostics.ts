import { IStatus, type Disposable, type IMarkers } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { selectionOf } from './positions';
import type { ServedText } from './served-text';
import { pathOf } from './uris';

const MARKER_TYPE = 'mullion.languages';

const PAUSE_MS = 300;
const HINT = 4;
const LONGEST_MESSAGE = 5000;
/** Converting a list and showing it are two tasks, so that neither is a long one. */
const SHOWING_MS = 20;

const isPosition = (position: Partial<Lsp.Position> | undefined): boolean =>
  Number.isInteger(position?.line) && Number.isInteger(position?.character);
const isSound = (each: Partial<Lsp.Diagnostic> | null): boolean =>
  typeof each?.message === 'string' && isPosition(each.range?.start) && isPosition(each.range?.end);

/** What all servers have found, as markers. */
export class Findings implements Disposable {
  private readonly byPath = new Map<string, Map<object, readonly Lsp.Diagnostic[]>>();
  private readonly outdated = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly markers: IMarkers) {}

  in(path: string): Lsp.Diagnostic[] {
    return [...(this.byPath.get(path)?.values() ?? [])].flat();
  }

  /** Replaces what this finder has said of the file. */
  set(finder: object, path: string, list: readonly Lsp.Diagnostic[]): void {
    const lists = this.byPath.get(path) ?? new Map<object, readonly Lsp.Diagnostic[]>();
    if (list.length > 0) lists.set(finder, list.filter(isSound));
    else if (!lists.delete(finder)) return;
    if (lists.size > 0) this.byPath.set(path, lists);
    else this.byPath.delete(path);
    this.outdated.add(path);
    this.timer ??= setTimeout(() => this.show(), SHOWING_MS);
  }

  forget(finder: object): void {
    for (const path of [...this.byPath.keys()]) this.set(finder, path, []);
  }

  dispose(): void {
    for (const path of this.byPath.keys()) this.outdated.add(path);
    this.byPath.clear();
    this.show();
  }

  private show(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const path of this.outdated) {
      const markers = this.in(path)
        .filter(({ severity }) => severity !== HINT)
        .map(({ range, message, severity = 1, source, code }) => ({
          ...selectionOf(range),
          message: String(message).slice(0, LONGEST_MESSAGE),
          severity: [IStatus.ERROR, IStatus.WARNING][severity - 1] ?? IStatus.INFO,
          source: typeof source === 'string' ? source : undefined,
          code: typeof code === 'object' ? undefined : code,
        }));
      this.markers.setMarkers(MARKER_TYPE, path, markers);
    }
    this.outdated.clear();
  }
}

/** One server's diagnostics: those that it pushes, and those that it must be asked for. */
export class Diagnostics {
  private readonly pushed = {};
  private readonly pulled = {};
  private timer: ReturnType<typeof setTimeout> | undefined;
  private pulling = new AbortController();

  constructor(
    private readonly findings: Findings,
    private readonly texts: ReadonlyMap<string, ServedText>,
  ) {}

  publish({ uri, version, diagnostics }: Lsp.PublishDiagnosticsParams): void {
    const path = pathOf(uri);
    if (path === undefined || !Array.isArray(diagnostics)) return;
    const current = this.texts.get(path)?.version;
    // Those of an older text would be in the wrong places, and newer ones will follow.
    if (typeof version !== 'number' || current === undefined || version >= current)
      this.findings.set(this.pushed, path, diagnostics);
  }

  /** For every open text, since a change in one can break another. */
  pullSoon(delay = PAUSE_MS): void {
    this.stop();
    const { signal } = (this.pulling = new AbortController());
    this.timer = setTimeout(
      () => this.texts.forEach((text) => void this.pull(text, signal)),
      delay,
    );
  }

  closed({ path }: ServedText): void {
    this.findings.set(this.pulled, path, []);
  }

  clear(): void {
    this.stop();
    for (const finder of [this.pushed, this.pulled]) this.findings.forget(finder);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.pulling.abort();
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
        this.findings.set(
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
