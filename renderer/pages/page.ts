import type { PageState, PerspectiveState } from '../../shared/stored-state';
import { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import type { IWorkbenchWindow } from '../contracts/workbench';
import { PageLayout } from '../layout/page-layout';
import { bindToPage, compositesOf, dependantsOf } from '../parts/page-binding';
import { PartFactory } from '../parts/part-factory';
import { unsavedIn } from '../parts/saving';
import { withExtensions } from '../registries/perspective-registry';
import type { Registries } from '../registries/registries';
import { runForUser } from '../widgets/notifications';
import { discardingChanges } from '../workspace/open-texts';
import { PageEditors } from './page-editors';
import { PageParts } from './page-parts';
import { loadPresentations, PagePerspectives } from './page-perspectives';
import { PageViews } from './page-views';
import { PartReference } from './part-reference';
import { inputFromState } from './stored-input';
import { WorkbenchPage } from './workbench-page';
import { mayClose } from './closing-questions';

export interface PageOwner {
  readonly front: IWorkbenchWindow;
  readonly pageArea: Composite;
  closePage(page: Page): Promise<boolean>;
}

export function folderOf(input: IAdaptable | undefined): string | undefined {
  return input?.getAdapter(FolderInput)?.path;
}

/** Puts a page's collaborators together. It starts hidden. */
export class Page {
  readonly front = new WorkbenchPage(this);
  readonly root: Composite;
  readonly layout: PageLayout;
  readonly parts: PageParts;
  readonly views: PageViews;
  readonly editors: PageEditors;
  readonly perspectives: PagePerspectives;
  readonly folder: string | undefined;
  /** Parts whose closing the user is being asked about. */
  private readonly asking = new Set<PartReference>();

  constructor(
    readonly owner: PageOwner,
    readonly registries: Registries,
    state: PageState,
    readonly input: IAdaptable | undefined,
  ) {
    const states = state.perspectives.map(withExtensions);
    const current = currentOf({ ...state, perspectives: states }, registries);
    this.folder = folderOf(input);
    this.root = new Composite(owner.pageArea);
    this.root.element.classList.add('m-page');
    this.root.element.hidden = true;
    bindToPage(this.root, this.front);
    this.layout = new PageLayout(this.root, current.arrangement, {
      activate: (key) => this.parts.activateKey(key),
      close: (keys) => {
        const references = keys.flatMap((key) => this.parts.get(key) ?? []);
        void runForUser(this.root.element.ownerDocument, () => this.closeParts(references, true));
      },
      adoptLayer: (layer) => {
        bindToPage(layer, this.front);
        this.parts.watch(layer);
      },
    });
    this.parts = new PageParts(this.layout, new PartFactory(this.front));
    this.views = new PageViews(this.parts);
    this.editors = new PageEditors(this.parts, registries.editors);
    for (const { input: stored, ...part } of state.parts) {
      if (!this.parts.get(part.key))
        this.parts.add(new PartReference(this.parts, part, stored && inputFromState(stored)));
    }
    this.parts.recent = state.recent.filter((key) => this.parts.get(key));
    this.perspectives = new PagePerspectives(
      this.parts,
      this.views,
      registries.perspectives,
      states,
      current,
    );
    this.editors.qualify();
  }

  /** Call it before a page is made from the state, so that the page is drawn only once. */
  static prepare(state: PageState, registries: Registries): Promise<void> {
    return loadPresentations(currentOf(state, registries).arrangement);
  }

  async showPerspective(id: string): Promise<void> {
    this.perspectives.switchTo(id);
    await Promise.all([loadPresentations(this.layout.arrangement), this.parts.whenRestored()]);
  }

  /** Closes editors, and hides views. Says whether they went. */
  async closeParts(references: readonly PartReference[], ask: boolean): Promise<boolean> {
    const shared = references.filter(
      (each) => each.kind === 'view' && this.perspectives.isShared(each),
    );
    const ending = references.filter((each) => !shared.includes(each));
    if (ask && !(await this.confirm(ending))) return false;
    this.editors.rememberClosing(ending.filter((each) => each.kind === 'editor' && !each.disposed));
    for (const reference of shared) this.views.withdraw(reference);
    await this.parts.remove(ending);
    return true;
  }

  /** Where to ask about these parts: in the window of the first that shows, else in the page's. */
  askerFor(references: readonly PartReference[]): Composite {
    return references.find(({ pane }) => pane.visible)?.pane.holder ?? this.root;
  }

  /** All that would end with the page, parts in dialogs included. */
  contents(): Composite[] {
    return compositesOf(this.front);
  }

  toState(): PageState {
    const parts = this.parts.all().flatMap((reference) => reference.toState() ?? []);
    const { folder, perspectives } = this;
    return {
      folder,
      perspective: perspectives.current.id,
      perspectives: perspectives.states(),
      parts,
      recent: this.parts.recent,
    };
  }

  /** Unsaved changes are dropped. */
  dispose(): Promise<void> {
    void this.parts.remove(this.parts.all(), () => this.layout.setShown(false));
    return this.parts.events.step(() =>
      discardingChanges(() => {
        this.layout.dispose();
        dependantsOf(this.front).dispose();
        this.parts.events.dispose();
        this.parts.changed.clear();
      }),
    );
  }

  /** A second request for a part that is being asked about gets no second dialog. */
  private async confirm(references: readonly PartReference[]): Promise<boolean> {
    const holders = references.map(({ pane }) => pane.holder);
    if (
      holders.flatMap(unsavedIn).length === 0 &&
      references.every((each) => each.live ?? !each.hasOwnChanges)
    )
      return true;
    if (references.some((reference) => this.asking.has(reference))) return false;
    for (const reference of references) this.asking.add(reference);
    try {
      return await mayClose(references, this.askerFor(references));
    } finally {
      for (const reference of references) this.asking.delete(reference);
    }
  }
}

function currentOf(
  { perspectives, perspective }: PageState,
  registries: Registries,
): PerspectiveState {
  return (
    perspectives.find(({ id }) => id === perspective) ??
    registries.perspectives.initialState(perspective)
  );
}
