import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Emitter, Paths, type TextEdit } from 'mullion';
import { movedLine, nearestLine } from './moving-lines';

export interface BreakpointOptions {
  isEnabled: boolean;
  condition?: string;
  hitCondition?: string;
  logMessage?: string;
}

export interface Breakpoint extends BreakpointOptions {
  readonly path: string;
  line: number;
  /** The line's text, by which it is found again in a file that has changed while it was closed. */
  text: string;
}

export type Filter = Pick<Dap.ExceptionBreakpointsFilter, 'filter' | 'label' | 'default'>;

export interface StoredBreakpoints {
  breakpoints: Breakpoint[];
  filters: Filter[];
  choices: Record<string, boolean>;
}

/** The files whose breakpoints belong to a page. */
export interface BreakpointScope {
  covers(path: string): boolean;
  /** Makes it cover a file in which the user sets a breakpoint. */
  adopt(path: string): void;
}

const EVERY_FILE: BreakpointScope = { covers: () => true, adopt: () => undefined };

/** A file has the same breakpoints in every page. */
class BreakpointTable {
  readonly changed = new Emitter();
  readonly due = new Emitter<[path: string]>();
  readonly byPath = new Map<string, Breakpoint[]>();
  /** The present texts of the open files that have breakpoints. */
  readonly texts = new Map<string, string>();
}

/** The breakpoints of the files in a scope, and which exceptions stop a program. */
export class Breakpoints {
  readonly changed: Emitter;
  /** An adapter has said something of a breakpoint. */
  readonly reported = new Emitter();
  /** The adapters must be told of this file's. Edits wait for their save. */
  readonly due: Emitter<[path: string]>;
  readonly filtersChanged = new Emitter();
  /** Those of the last adapter that had any. */
  filters: Filter[] = [];
  private choices = new Map<string, boolean>();
  private readonly byPath: Map<string, Breakpoint[]>;
  private readonly texts: Map<string, string>;

  constructor(
    private readonly isUnsaved: (path: string) => boolean,
    private readonly scope = EVERY_FILE,
    private readonly table = new BreakpointTable(),
  ) {
    this.changed = table.changed;
    this.due = table.due;
    this.byPath = table.byPath;
    this.texts = table.texts;
  }

  /** The same breakpoints as far as the scope covers them, with exception filters of their own. */
  within(scope: BreakpointScope): Breakpoints {
    return new Breakpoints(this.isUnsaved, scope, this.table);
  }

  get paths(): string[] {
    return [...this.byPath.keys()].filter((path) => this.scope.covers(path)).sort();
  }

  get all(): Breakpoint[] {
    return this.paths.flatMap((path) => this.of(path));
  }

  of(path: string): readonly Breakpoint[] {
    const list = this.byPath.get(path);
    return list && this.scope.covers(path) ? list : [];
  }

  at(path: string, line: number): Breakpoint | undefined {
    return this.of(path).find((each) => each.line === line);
  }

  /** Adds a breakpoint, or changes the one on that line. @param content the file's whole text */
  set(path: string, line: number, content: string, options: BreakpointOptions): void {
    this.scope.adopt(path);
    this.texts.set(path, content);
    this.put(path, [{ ...options, path, line, text: '' }, ...this.of(path)]);
    this.due.fire(path);
  }

  change(breakpoint: Breakpoint, options: Partial<BreakpointOptions>): void {
    Object.assign(breakpoint, options);
    this.changed.fire();
    this.due.fire(breakpoint.path);
  }

  remove(...gone: Breakpoint[]): void {
    for (const path of new Set(gone.map((each) => each.path))) {
      this.put(
        path,
        this.of(path).filter((each) => !gone.includes(each)),
      );
      this.due.fire(path);
    }
  }

  /** An adapter has put it on another line of the saved file. */
  settle(breakpoint: Breakpoint, line: number): void {
    const { path } = breakpoint;
    if (line === breakpoint.line || this.isUnsaved(path) || this.at(path, line)) return;
    Object.assign(breakpoint, { line, text: '' });
    this.put(path, this.of(path));
  }

  opened(path: string, content: string): void {
    if (this.of(path).length === 0) return;
    const lines = content.split('\n');
    for (const each of this.of(path))
      each.line =
        (nearestLine(lines, each.text, each.line - 1) ?? Math.min(each.line, lines.length) - 1) + 1;
    this.texts.set(path, content);
    this.put(path, this.of(path));
  }

  edited(path: string, edits: readonly TextEdit[], content: () => string): void {
    const before = this.texts.get(path);
    if (before === undefined || !this.scope.covers(path)) return;
    for (const each of this.of(path)) each.line = movedLine(before, each.line, edits) ?? 0;
    this.texts.set(path, content());
    this.put(
      path,
      this.of(path).filter(({ line }) => line > 0),
    );
  }

  closed(path: string): void {
    this.texts.delete(path);
  }

  /** A file or folder has been moved or renamed. */
  moved(from: string, to: string): void {
    const moving = this.all.filter(({ path }) => Paths.contains(from, path));
    this.remove(...moving);
    this.add(moving.map((each) => ({ ...each, path: Paths.afterMove(each.path, from, to) })));
  }

  /** Takes in breakpoints from elsewhere. A line that has one already keeps it. */
  add(breakpoints: readonly Breakpoint[]): void {
    for (const path of new Set(breakpoints.map((each) => each.path))) {
      this.scope.adopt(path);
      const list = [...this.of(path), ...breakpoints.filter((each) => each.path === path)];
      const content = this.texts.get(path);
      this.byPath.set(path, list);
      if (content === undefined) this.put(path, list);
      else this.opened(path, content);
      this.due.fire(path);
    }
  }

  isFilterOn(filter: Filter): boolean {
    return this.choices.get(filter.filter) ?? filter.default ?? false;
  }

  setFilter({ filter }: Filter, isOn: boolean): void {
    this.choices.set(filter, isOn);
    this.changed.fire();
    this.filtersChanged.fire();
  }

  offerFilters(filters: readonly Filter[]): void {
    if (filters.length === 0) return;
    this.filters = filters.map(({ filter, label, default: isOn }) => ({
      filter,
      label,
      default: isOn,
    }));
    this.changed.fire();
  }

  save(): StoredBreakpoints {
    return {
      breakpoints: this.all,
      filters: this.filters,
      choices: Object.fromEntries(this.choices),
    };
  }

  restore({ breakpoints, filters, choices }: StoredBreakpoints): void {
    this.filters = filters;
    this.choices = new Map(Object.entries(choices));
    this.add(breakpoints);
    this.changed.fire();
  }

  /** Of two on one line, the first stays. */
  private put(path: string, list: readonly Breakpoint[]): void {
    const kept = list
      .filter((each, index) => list.findIndex(({ line }) => line === each.line) === index)
      .sort((a, b) => a.line - b.line);
    const lines = this.texts.get(path)?.split('\n', kept.at(-1)?.line ?? 0);
    if (lines)
      for (const each of kept) each.text = lines[each.line - 1]?.trim().slice(0, 500) ?? '';
    if (kept.length > 0) this.byPath.set(path, kept);
    else for (const map of [this.byPath, this.texts]) map.delete(path);
    this.changed.fire();
  }
}
