import { t } from '../../shared/l10n/translate';
import { findStack, isDetached, stackOfPart } from '../../shared/layout/arrangement';
import { stacksOf } from '../../shared/layout/layout-tree';
import { addPart } from '../../shared/layout/operations';
import type { MementoData } from '../../shared/base/memento';
import { Paths } from '../../shared/base/paths';
import { qualifiers } from '../../shared/base/qualifiers';
import { TaskQueue } from '../../shared/base/task-queue';
import { guarded } from '../../shared/base/unexpected-error';
import { FileEditorInput, UntitledEditorInput, type IEditorInput } from '../contracts/editor-input';
import { ICloseGuard, IRevealable } from '../contracts/part-interfaces';
import type { IEditorRegistry, IPreferenceStore } from '../contracts/registries';
import { PROP_INPUT, type IEditorPart, type OpenEditorOptions } from '../contracts/workbench';
import { internalsOf, fireProperty } from '../parts/workbench-part';
import type { Files } from '../files/files';
import { cancellation, failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { MovedInput } from '../workspace/file-mover';
import type { OpenTexts } from '../workspace/open-texts';
import type { TextModel } from '../workspace/text-model';
import type { PageParts } from './page-parts';
import type { PartReference } from './part-reference';
import { StoredInput } from './stored-input';
import { Emitter } from '../../shared/base/listeners';
import { PREVIEW_TABS } from '../../shared/preferences/preference-ids';

export interface OpenOptions extends OpenEditorOptions {
  memento?: MementoData;
  /** Of the tab to use, if it still has the input. */
  key?: string;
}

interface ClosedEditor extends OpenOptions {
  input: IEditorInput;
  /** Its texts whose files were gone. */
  deleted: readonly TextModel[];
}

const KEPT_CLOSED = 20;

/** Opens and finds the editors of a page: one for each input, unless the user has split it. */
export class PageEditors {
  /** An editor is on its way. `goesToPlace` says that it will then show a certain place. */
  readonly opening = new Emitter<[done: Promise<unknown>, goesToPlace: boolean]>();
  private readonly realPaths = new Map<string, string>();
  private readonly closed: ClosedEditor[] = [];
  /** Tabs appear in the order of asking, however long each path takes to resolve. */
  private readonly queue = new TaskQueue();
  private finding = 0;

  constructor(
    private readonly parts: PageParts,
    private readonly registry: IEditorRegistry,
    private readonly catalogue: Catalogue,
    private readonly files: Files,
    private readonly preferences: IPreferenceStore,
    private readonly texts: OpenTexts,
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

  /** Of several, the one in the stack that the user works in, or else the one that was used last. */
  find(input: IEditorInput): PartReference | undefined {
    const all = this.findAll(input);
    if (all.length < 2) return all[0];
    const { layout } = this.parts;
    const near = all.find(
      ({ key }) => stackOfPart(layout.arrangement, key)?.id === this.stackForNewEditor(),
    );
    return near ?? this.parts.recentReferences().find((each) => all.includes(each)) ?? all[0];
  }

  findAll(input: IEditorInput): PartReference[] {
    const path = this.realPathOf(input);
    const matches = ({ input: other }: PartReference): boolean =>
      other !== undefined &&
      ((path !== undefined && path === this.realPathOf(other)) ||
        other === input ||
        guarded(() => other.equals(input)) === true);
    return this.parts.all('editor').filter(matches);
  }

  async open(input: IEditorInput, options: OpenOptions = {}): Promise<IEditorPart> {
    // Not translated: it is for the plugin's author.
    if (typeof input?.getName !== 'function')
      throw failure('openEditor needs an IEditorInput, an absolute path or a marker.');
    const opening = this.show(input, options);
    this.opening.fire(opening, options.selection !== undefined);
    return opening;
  }

  /** A second tab for the same input, in the same state. It is in the first one's stack, and not drawn yet. */
  addTwin(reference: PartReference): PartReference | undefined {
    const state = reference.toState();
    const { input } = reference;
    const stack = stackOfPart(this.parts.layout.arrangement, reference.key);
    const memento = state?.unsaved?.memento ?? state?.memento;
    return input && stack && this.add(input, { editorId: reference.getId(), memento }, stack.id);
  }

  /** Call it while the editors are still there. */
  rememberClosing(references: readonly PartReference[]): void {
    for (const reference of references) {
      const { input, pane } = reference;
      const state = reference.toState();
      const held = pane.isDeleted() ? this.texts.heldIn(pane.holder) : [];
      const deleted = held.filter(({ diskState }) => diskState === 'deleted');
      if (input && state && !(input instanceof UntitledEditorInput))
        this.closed.push({ input, editorId: state.id, memento: state.memento, deleted });
    }
    this.closed.splice(0, this.closed.length - KEPT_CLOSED);
  }

  followMove(moved: MovedInput): void {
    for (const each of this.closed) each.input = moved(each.input) ?? each.input;
  }

  async reopen(): Promise<void> {
    let last = this.closed.pop();
    while (last && this.find(last.input)) last = this.closed.pop();
    if (!last) return;
    for (const model of last.deleted) await this.texts.bringBack(model);
    try {
      await this.open(
        last.input instanceof StoredInput ? await last.input.revive() : last.input,
        last,
      );
    } finally {
      if (last.deleted.length > 0) this.texts.releaseRetainedSoon();
    }
  }

  /**
   * After a Save As or a move. An editor that already showed the new file gives way.
   * @param together all that get another input at this time
   */
  rebind(reference: PartReference, input: IEditorInput, together: readonly PartReference[]): void {
    const { parts } = this;
    const replaced = this.findAll(input).filter((each) => !together.includes(each));
    reference.setInput(input);
    if (replaced.length > 0) void parts.remove(replaced);
    const { live } = reference;
    if (live) {
      internalsOf(live.part).input = input;
      fireProperty(live.part, PROP_INPUT);
    }
    void parts.events.step(() => parts.events.fire('partInputChanged', reference));
  }

  /** Gives each editor its file's version, if it has one, and the folder that tells it from a file of the same name. */
  qualify(): void {
    const editors = this.parts.all('editor').map(({ input, pane }) => {
      const path = input instanceof FileEditorInput ? input.path : undefined;
      return { pane, path: path && Paths.readable(path), version: path && this.versionOf(path) };
    });
    for (const version of new Set(editors.map((each) => each.version))) {
      const alike = editors.filter((each) => each.version === version);
      const found = qualifiers(alike.flatMap(({ path }) => path ?? []));
      for (const { pane, path = '' } of alike)
        pane.update({ qualifier: [found.get(path), version].filter(Boolean).join(' ') });
    }
  }

  private versionOf(path: string): string | undefined {
    const scheme = Paths.schemeOf(path);
    const entry = this.catalogue.all('fileSystems').find((each) => each.scheme === scheme);
    return entry?.versioned ? Paths.segments(path)[0] : undefined;
  }

  private async show(input: IEditorInput, options: OpenOptions): Promise<IEditorPart> {
    const { parts } = this;
    const activates = options.activate !== false;
    this.finding += Number(activates);
    const { shown, reference } = await this.queue.enqueue(async () => {
      await this.learnAbout(input).finally(() => (this.finding -= Number(activates)));
      // Not translated: a cancellation is never shown.
      if (parts.layout.layer.isDisposed()) throw cancellation('The page is closed.');
      const { found, replaced } = this.tabFor(input, options);
      const showing = activates ? parts.activate(found) : this.showQuietly(found, options.preview);
      if (replaced?.pane.isDeleted()) this.rememberClosing([replaced]);
      if (replaced) void parts.remove([replaced]);
      return { reference: found, shown: showing };
    });
    const part = (await shown) as IEditorPart;
    const { line, column = 1, endLine = line, endColumn } = options.selection ?? {};
    const end =
      endLine === undefined || endColumn === undefined
        ? undefined
        : { line: endLine, column: endColumn };
    if (line !== undefined)
      guarded(() =>
        reference.live?.site.getAdapter(IRevealable)?.revealPosition(line, column, end),
      );
    return part;
  }

  /** A new preview takes the place of its stack's last one. */
  private tabFor(
    input: IEditorInput,
    options: OpenOptions,
  ): { found: PartReference; replaced?: PartReference } {
    const known = this.findAll(input).find(({ key }) => key === options.key) ?? this.find(input);
    if (known && !options.preview) known.keep();
    if (known) return { found: known };

    const stackId = this.stackForNewEditor();
    if (!options.preview || !this.preferences.getBoolean(PREVIEW_TABS))
      return { found: this.add(input, options, stackId) };
    const replaced = findStack(this.parts.layout.arrangement, stackId)
      ?.parts.map((key) => this.parts.get(key))
      .find(
        (each) =>
          each?.tab === 'preview' && !each.isDirty() && !each.live?.site.getAdapter(ICloseGuard),
      );
    const found = this.add(input, options, stackId, replaced?.key);
    found.setTab('preview');
    return { found, replaced };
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
      (await this.files.realPaths(paths)).forEach((real, index) =>
        this.realPaths.set(paths[index] ?? real, real),
      );
      return;
    }
    for (const reference of editors) {
      const stored = reference.input;
      if (stored instanceof StoredInput && stored.mayEqual(input))
        reference.input = await stored.revive().catch(() => stored);
    }
  }

  private add(
    input: IEditorInput,
    { editorId, memento }: OpenOptions,
    stackId: string,
    before?: string,
  ): PartReference {
    const { parts } = this;
    const chosen =
      editorId ??
      this.registry
        .getDefaultEditor(input instanceof FileEditorInput ? input.path : input.getName())
        ?.getId();
    if (chosen === undefined)
      throw failure(t('There is no editor for {name}.', { name: input.getName() }));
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
    parts.layout.state.stage(addPart(parts.layout.arrangement, reference.key, stackId, before));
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
  private showQuietly(reference: PartReference, isPreview = false) {
    const { layout, active } = this.parts;
    const covers = stackOfPart(layout.arrangement, reference.key)?.parts.includes(
      active?.key ?? '',
    );
    if (covers) layout.state.update(layout.arrangement);
    else this.parts.bringToTop(reference);
    if (isPreview && !covers && active?.kind !== 'editor') this.parts.preferEditor(reference);
    return reference.restore();
  }
}
