import { isDetached, stackOfPart } from '../../shared/layout/arrangement';
import { stacksOf } from '../../shared/layout/layout-tree';
import { addPart } from '../../shared/layout/operations';
import type { MementoData } from '../../shared/memento';
import { qualifiers } from '../../shared/qualifiers';
import { Turns } from '../../shared/turns';
import { guarded } from '../../shared/unexpected-error';
import { FileEditorInput, UntitledEditorInput, type IEditorInput } from '../contracts/editor-input';
import { IRevealable } from '../contracts/part-interfaces';
import type { IEditorRegistry } from '../contracts/registries';
import { PROP_INPUT, type IEditorPart } from '../contracts/workbench';
import { factsOf, fireProperty } from '../parts/workbench-part';
import type { MainProcess } from '../platform/main-process';
import { cancellation, failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { MovedInput } from '../workspace/file-mover';
import type { PageParts } from './page-parts';
import type { PartReference } from './part-reference';
import { StoredInput } from './stored-input';

export interface OpenOptions {
  editorId?: string;
  activate?: boolean;
  line?: number;
  column?: number;
  memento?: MementoData;
}

const KEPT_CLOSED = 20;

/** Opens and finds the editors of a page: one for each input. */
export class PageEditors {
  private readonly realPaths = new Map<string, string>();
  private readonly closed: (OpenOptions & { input: IEditorInput })[] = [];
  /** Tabs appear in the order of asking, however long each path takes to resolve. */
  private readonly turns = new Turns();
  private finding = 0;

  constructor(
    private readonly parts: PageParts,
    private readonly registry: IEditorRegistry,
    private readonly catalogue: Catalogue,
    private readonly main: MainProcess,
  ) {
    parts.events.byReference.add({
      partClosed: () => this.qualify(),
      partInputChanged: () => this.qualify(),
    });
  }

  get canReopen(): boolean {
    return this.closed.length > 0;
  }

  /** An editor that is to become active has no tab yet. */
  get isFinding(): boolean {
    return this.finding > 0;
  }

  find(input: IEditorInput): PartReference | undefined {
    const path = this.realPathOf(input);
    const matches = ({ input: other }: PartReference): boolean =>
      other !== undefined &&
      ((path !== undefined && path === this.realPathOf(other)) ||
        other === input ||
        guarded(() => other.equals(input)) === true);
    return this.parts.all('editor').find(matches);
  }

  async open(input: IEditorInput, options: OpenOptions = {}): Promise<IEditorPart> {
    if (typeof input?.getName !== 'function')
      throw failure('openEditor needs an IEditorInput, an absolute path or a marker.');
    const { parts } = this;
    const counts = Number(options.activate !== false);
    this.finding += counts;
    const { shown, reference } = await this.turns.take(async () => {
      await this.learnAbout(input).finally(() => (this.finding -= counts));
      if (parts.layout.layer.isDisposed()) throw cancellation('The page is closed.');
      const found = this.find(input) ?? this.add(input, options);
      return {
        reference: found,
        shown: options.activate === false ? this.showQuietly(found) : parts.activate(found),
      };
    });
    const part = (await shown) as IEditorPart;
    const { line, column = 1 } = options;
    if (line !== undefined)
      guarded(() => reference.live?.site.getAdapter(IRevealable)?.revealPosition(line, column));
    return part;
  }

  /** Call it while the editors are still there. */
  rememberClosing(references: readonly PartReference[]): void {
    for (const reference of references) {
      const { input } = reference;
      const state = reference.toState();
      if (input && state && !(input instanceof UntitledEditorInput))
        this.closed.push({ input, editorId: state.id, memento: state.memento });
    }
    this.closed.splice(0, this.closed.length - KEPT_CLOSED);
  }

  followMove(moved: MovedInput): void {
    for (const each of this.closed) each.input = moved(each.input) ?? each.input;
  }

  async reopen(): Promise<void> {
    let last = this.closed.pop();
    while (last && this.find(last.input)) last = this.closed.pop();
    if (last)
      await this.open(
        last.input instanceof StoredInput ? await last.input.revive() : last.input,
        last,
      );
  }

  /** After a Save As or a move. An editor that already showed the new file gives way. */
  rebind(reference: PartReference, input: IEditorInput): void {
    const { parts } = this;
    const replaced = this.find(input);
    reference.input = input;
    if (replaced && replaced !== reference) void parts.remove([replaced]);
    const { live } = reference;
    reference.pane.update({ name: input.getName(), tooltip: input.getToolTipText() });
    if (live) {
      live.title.update({ name: input.getName(), tooltip: input.getToolTipText() });
      factsOf(live.part).input = input;
      fireProperty(live.part, PROP_INPUT);
    }
    void parts.events.step(() => parts.events.fire('partInputChanged', reference));
  }

  /** Gives each editor whose file shares its name with another the folder that tells them apart. */
  qualify(): void {
    const editors = this.parts.all('editor');
    const found = qualifiers(
      editors.flatMap(({ input }) => (input instanceof FileEditorInput ? input.path : [])),
    );
    for (const { input, pane } of editors)
      pane.update({ qualifier: (input instanceof FileEditorInput && found.get(input.path)) || '' });
  }

  private realPathOf(input: IEditorInput): string | undefined {
    return input instanceof FileEditorInput
      ? (this.realPaths.get(input.path) ?? input.path)
      : undefined;
  }

  /** Finds out what `find` needs to know, so that two spellings of one input meet. */
  private async learnAbout(input: IEditorInput): Promise<void> {
    const editors = this.parts.all('editor');
    if (input instanceof FileEditorInput) {
      if (editors.some(({ input: other }) => other && input.equals(other))) return;
      const unknown = editors.flatMap(({ input: other }) =>
        other instanceof FileEditorInput && !this.realPaths.has(other.path) ? other.path : [],
      );
      const paths = [input.path, ...unknown];
      (await this.main.call('realPaths', paths)).forEach((real, index) =>
        this.realPaths.set(paths[index] ?? real, real),
      );
      return;
    }
    for (const reference of editors) {
      const stored = reference.input;
      if (stored instanceof StoredInput && stored.getName() === input.getName())
        reference.input = await stored.revive().catch(() => stored);
    }
  }

  private add(input: IEditorInput, { editorId, memento }: OpenOptions): PartReference {
    const { parts } = this;
    const chosen =
      editorId ??
      this.registry
        .getDefaultEditor(input instanceof FileEditorInput ? input.path : input.getName())
        ?.getId();
    if (chosen === undefined) throw failure(`There is no editor for ${input.getName()}.`);
    const { id, name, plugin } = this.catalogue.require('editors', chosen, 'editor');
    let number = 1;
    // A view's key cannot start with a colon.
    while (parts.get(`:${number}`)) number++;
    const stored = {
      key: `:${number}`,
      id,
      pluginId: plugin.id,
      title: input.getName() || name,
      tooltip: input.getToolTipText(),
      memento,
    };
    const reference = parts.add(stored, input);
    parts.layout.state.stage(
      addPart(parts.layout.arrangement, reference.key, this.stackForNewEditor()),
    );
    this.qualify();
    return reference;
  }

  /** The stack of the last active editor. A detached one counts only while the user is in it. */
  private stackForNewEditor(): string {
    const { layout, recent, active } = this.parts;
    const stacks = recent
      .flatMap((key) => stackOfPart(layout.arrangement, key) ?? [])
      .filter((stack) => stack.editors);
    const usable = stacks.find(
      ({ id, parts }) => !isDetached(layout.arrangement, id) || parts.includes(active?.key ?? ''),
    );
    return (usable ?? stacksOf(layout.arrangement.root).find((stack) => stack.editors))?.id ?? '';
  }

  /** It comes to the front, unless that would cover the part that the user is working in. */
  private showQuietly(reference: PartReference) {
    const { layout, active } = this.parts;
    const covers = stackOfPart(layout.arrangement, reference.key)?.parts.includes(
      active?.key ?? '',
    );
    if (covers) layout.state.update(layout.arrangement);
    else this.parts.bringToTop(reference);
    return reference.restore();
  }
}
