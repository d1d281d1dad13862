import { IMarkers, injectable, IStatus } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { selectionOf } from './positions';

const MARKER_TYPE = 'mullion.languages';
const HINT = 4;
const LONGEST_MESSAGE = 5000;
/** Converting a list and showing it are two tasks, so that neither is a long one. */
const SHOWING_MS = 20;

const isPosition = (position: Partial<Lsp.Position> | undefined): boolean =>
  Number.isInteger(position?.line) && Number.isInteger(position?.character);
const isSound = (each: Partial<Lsp.Diagnostic> | null): boolean =>
  typeof each?.message === 'string' && isPosition(each.range?.start) && isPosition(each.range?.end);

/** What all servers have found, as markers. */
@injectable()
export class Findings {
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

  private show(): void {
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
