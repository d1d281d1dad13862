import { Debouncer, IMarkers, injectable, IStatus, type IMarker } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { distinct } from './distinct';
import { selectionOf } from './positions';
import { isUntitled } from './text-paths';

/** An owner of diagnostics that belongs to a server. The servers of one entry differ only in their roots. */
export interface Reporter {
  readonly entry: object;
}

const entryOf = (owner: object): object => (owner as Partial<Reporter>).entry ?? owner;

const keyOf = ({ range: { start, end }, source, code, message }: Lsp.Diagnostic): string =>
  [start.line, start.character, end.line, end.character, source, code, message].join('\n');

const MARKER_TYPE = 'mullion.languages';
const HINT = 4;
const MAX_MESSAGE_LENGTH = 5000;
/** Converting a list and showing it are two tasks, so that neither is a long one. */
const SHOW_DELAY_MS = 20;

const isPosition = (position: Partial<Lsp.Position> | undefined): boolean =>
  Number.isInteger(position?.line) && Number.isInteger(position?.character);
const isValid = (each: Partial<Lsp.Diagnostic> | null): boolean =>
  typeof each?.message === 'string' && isPosition(each.range?.start) && isPosition(each.range?.end);

/** A server sets `mullionUnlisted` on a diagnostic that another part of the app lists already. Commands that check a file still get it. */
const isListed = ({ data }: Lsp.Diagnostic): boolean =>
  (data as { mullionUnlisted?: boolean } | null | undefined)?.mullionUnlisted !== true;

/** Holds the diagnostics of all servers, and shows them as markers. */
@injectable()
export class DiagnosticCollection {
  private readonly byPath = new Map<string, Map<object, readonly Lsp.Diagnostic[]>>();
  /** The reporters whose servers have a file's text. */
  private readonly claims = new Map<string, Set<object>>();
  private readonly outdated = new Set<string>();
  private readonly delayedShow = new Debouncer(() => this.show(), SHOW_DELAY_MS);

  constructor(private readonly markers: IMarkers) {}

  /** Where roots nest, several servers of one entry see a file. The one that has its text counts, and nothing shows twice. */
  in(path: string): Lsp.Diagnostic[] {
    const claims = this.claims.get(path) ?? new Set();
    const claimed = new Set([...claims].map(entryOf));
    const lists = [...(this.byPath.get(path) ?? [])]
      .filter(([owner]) => claims.has(owner) || !claimed.has(entryOf(owner)))
      .map(([, list]) => list);
    return lists.length > 1 ? distinct(lists.flat(), keyOf) : lists.flat();
  }

  of(owner: object, path: string): readonly Lsp.Diagnostic[] {
    return this.byPath.get(path)?.get(owner) ?? [];
  }

  /** Says whether these reporters' server has the file's text. */
  claim(path: string, reporters: readonly Reporter[], hasText: boolean): void {
    const claims = this.claims.get(path) ?? new Set();
    for (const each of reporters) claims[hasText ? 'add' : 'delete'](each);
    if (claims.size > 0) this.claims.set(path, claims);
    else this.claims.delete(path);
    if (this.byPath.has(path)) this.showSoon(path);
  }

  /** Replaces this owner's diagnostics for the file. */
  set(owner: object, path: string, list: readonly Lsp.Diagnostic[]): void {
    const lists = this.byPath.get(path) ?? new Map<object, readonly Lsp.Diagnostic[]>();
    if (list.length === 0 && !lists.has(owner)) return;
    if (list.length > 0) lists.set(owner, list.filter(isValid));
    else lists.delete(owner);
    if (lists.size > 0) this.byPath.set(path, lists);
    else this.byPath.delete(path);
    this.showSoon(path);
  }

  private showSoon(path: string): void {
    // A marker needs a file.
    if (isUntitled(path)) return;
    this.outdated.add(path);
    this.delayedShow.throttle();
  }

  forget(owner: object): void {
    for (const path of [...this.byPath.keys()]) this.set(owner, path, []);
  }

  /** A file's diagnostics as the user sees them, which is without the hints. */
  markersIn(path: string, diagnostics = this.in(path)): Omit<IMarker, 'type' | 'path'>[] {
    return diagnostics
      .filter(({ severity }) => severity !== HINT)
      .map(({ range, message, severity = 1, source, code }) => ({
        ...selectionOf(range),
        severity: [IStatus.ERROR, IStatus.WARNING][severity - 1] ?? IStatus.INFO,
        message: String(message).slice(0, MAX_MESSAGE_LENGTH),
        source: typeof source === 'string' ? source : undefined,
        code: typeof code === 'object' ? undefined : code,
      }));
  }

  private show(): void {
    for (const path of this.outdated)
      this.markers.setMarkers(
        MARKER_TYPE,
        path,
        this.markersIn(path, this.in(path).filter(isListed)),
      );
    this.outdated.clear();
  }
}
