import type { PageState, PartState, PerspectiveState } from '../../shared/stored/stored-state';
import { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import type { IEditorRegistry, IPreferenceStore } from '../contracts/registries';
import { shownNameOf, storedNameOf } from '../contracts/untitled-names';
import { PageLayout, type LayoutRequests } from '../layout/page-layout';
import type { HostWindows } from '../native-windows/host-windows';
import type { PageBindings } from '../parts/page-bindings';
import { PartFactory } from '../parts/part-factory';
import { unsavedIn } from '../parts/part-saver';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { runForUser } from '../widgets/notifications';
import { closeGuardsIn, mayCloseTabs } from './closing-questions';
import { PageEditors } from './page-editors';
import { PageFolders, type FolderServices } from './page-folders';
import { PageParts } from './page-parts';
import { PagePerspectives, type PerspectiveServices } from './page-perspectives';
import { PageViews } from './page-views';
import type { PartReference, ReferenceServices } from './part-reference';
import { WorkbenchPage, type PageInternals, type PageOwner } from './workbench-page';
import { stackOfPart } from '../../shared/layout/arrangement';
import type { ProductRules } from '../plugins/product-rules';
import { NavigationHistory } from './navigation-history';
import { TabActions, type TabServices } from './tab-actions';

/** What all pages share. */
export interface PageServices
  extends ReferenceServices, FolderServices, PerspectiveServices, TabServices {
  preferences: IPreferenceStore;
  hostWindows: HostWindows;
  editors: IEditorRegistry;
  bindings: PageBindings;
  rules: ProductRules;
}

export function folderOf(input: IAdaptable | undefined): string | undefined {
  return input?.getAdapter(FolderInput)?.path;
}

/** Puts a page's collaborators together. It starts hidden. */
export class Page implements PageInternals {
  readonly facade: WorkbenchPage;
  readonly root: Composite;
  readonly layout: PageLayout;
  readonly parts: PageParts;
  readonly views: PageViews;
  readonly editors: PageEditors;
  readonly tabs: TabActions;
  readonly history: NavigationHistory;
  readonly perspectives: PagePerspectives;
  readonly folders: PageFolders;
  /** Its tabs are made before `perspectives` is. */
  private readonly firstPerspective: string;
  /** Parts whose closing the user is being asked about. */
  private readonly asking = new Set<PartReference>();

  constructor(
    readonly owner: PageOwner,
    private readonly services: PageServices,
    state: PageState,
    input: IAdaptable | undefined,
  ) {
    const { files, hostWindows, catalogue, perspectives, presentations, bindings, inputs } =
      services;
    const states = state.perspectives.map((each) => perspectives.withExtensions(each));
    const current = currentOf({ ...state, perspectives: states }, perspectives);
    this.firstPerspective = current.id;
    this.facade = new WorkbenchPage(this, perspectives, files);
    this.folders = new PageFolders(state, input, services);
    this.root = new Composite(owner.pageArea);
    this.root.element.classList.add('m-page');
    this.root.element.hidden = true;
    bindings.bind(this.root, this.facade);
    const requests: LayoutRequests = {
      activate: (key) => this.parts.activateKey(key),
      close: (keys) => {
        const references = keys
          .filter((key) => this.mayUserClose(key))
          .flatMap((key) => this.parts.get(key) ?? []);
        void runForUser(this.root.element.ownerDocument, () => this.closeParts(references, true));
      },
      systemActions: (key) => this.tabs.menuOf(key),
      moved: (keys) => this.tabs.moved(keys),
      adoptLayer: (layer) => {
        bindings.bind(layer, this.facade);
        this.parts.watch(layer);
      },
    };
    this.layout = new PageLayout(
      this.root,
      current.arrangement,
      requests,
      {
        isLocked: services.rules.product.lockLayout,
        mayClose: (key) => this.mayUserClose(key),
        offers: (id) => services.rules.offers(id),
      },
      presentations,
      hostWindows,
    );
    this.parts = new PageParts(
      this.layout,
      new PartFactory(this.facade, catalogue, bindings),
      hostWindows,
      services,
    );
    this.views = new PageViews(this.parts, catalogue);
    this.editors = new PageEditors(
      this.parts,
      services.editors,
      catalogue,
      files,
      services.preferences,
      services.texts,
    );
    this.tabs = new TabActions(this.parts, this.editors, services, this.folders, requests.close);
    this.history = new NavigationHistory(this.parts, this.editors);
    for (const { input: stored, ...part } of state.parts.map((each) => retitled(each, shownNameOf)))
      if (!this.parts.get(part.key)) this.parts.add(part, stored && inputs.fromState(stored));
    this.parts.recent = state.recent.filter((key) => this.parts.get(key));
    this.perspectives = new PagePerspectives(this.parts, this.views, services, states, current);
    this.editors.qualify();
    this.folders.changed.add(() => this.parts.changed.fire());
  }

  /** Call it before a page is made from the state, so that the page is drawn only once. */
  static prepare(state: PageState, services: PageServices): Promise<void> {
    return services.presentations.loadFor(currentOf(state, services.perspectives).arrangement);
  }

  async showPerspective(id: string): Promise<void> {
    this.perspectives.switchTo(id);
    await Promise.all([
      this.services.presentations.loadFor(this.layout.arrangement),
      this.parts.whenRestored(),
    ]);
  }

  /** In a locked layout, the views that the perspective opens stay. */
  mayUserClose(key: string): boolean {
    const { rules, perspectives } = this.services;
    const id = this.perspectives?.current.id ?? this.firstPerspective;
    if (!rules.product.lockLayout || !perspectives.findPerspectiveWithId(id)) return true;
    return !stackOfPart(perspectives.initialState(id).arrangement, key);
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

  saveParts(references: readonly PartReference[], ask: boolean): Promise<boolean> {
    const { saver } = this.services;
    const unsaved = (): Composite[] => references.flatMap(({ pane }) => unsavedIn(pane.holder));
    return ask ? saver.confirmSaving(unsaved, this.askerFor(references)) : saver.saveAll(unsaved());
  }

  /** All that would end with the page, parts in dialogs included. */
  contents(): Composite[] {
    return this.services.bindings.compositesOf(this.facade);
  }

  toState(): PageState {
    const parts = this.parts.all().flatMap((reference) => reference.toState() ?? []);
    const { folders, perspectives } = this;
    return {
      ...folders.toState(),
      perspective: perspectives.current.id,
      perspectives: perspectives.states(),
      parts: parts.map((each) => retitled(each, storedNameOf)),
      recent: this.parts.recent,
    };
  }

  /** Unsaved changes are dropped. */
  dispose(): Promise<void> {
    void this.parts.remove(this.parts.all(), () => this.layout.setShown(false));
    return this.parts.events.step(() =>
      this.services.texts.discardingChanges(() => {
        this.layout.dispose();
        this.folders.dispose();
        this.services.bindings.dependantsOf(this.facade).dispose();
        this.parts.events.dispose();
        this.parts.changed.clear();
      }),
    );
  }

  /** Where to ask about these parts: in the window of the first that shows, else in the page's. */
  private askerFor(references: readonly PartReference[]): Composite {
    return references.find(({ pane }) => pane.visible)?.pane.holder ?? this.root;
  }

  /** A second request for a part that is being asked about gets no second dialog. */
  private async confirm(references: readonly PartReference[]): Promise<boolean> {
    const holders = references.map(({ pane }) => pane.holder);
    if (
      holders.flatMap(unsavedIn).length === 0 &&
      holders.flatMap(closeGuardsIn).length === 0 &&
      references.every((each) => each.live ?? !each.hasOwnChanges)
    )
      return true;
    if (references.some((reference) => this.asking.has(reference))) return false;
    for (const reference of references) this.asking.add(reference);
    try {
      return await mayCloseTabs(this.services.saver, references, this.askerFor(references));
    } finally {
      for (const reference of references) this.asking.delete(reference);
    }
  }
}

/** The tab of an untitled text goes by that text's name, which is stored in English. */
function retitled(part: PartState, rename: (name: string) => string): PartState {
  if (part.input?.kind !== 'untitled') return part;
  return { ...part, title: rename(part.title), tooltip: part.tooltip && rename(part.tooltip) };
}

function currentOf(
  { perspectives, perspective }: PageState,
  registry: PerspectiveRegistry,
): PerspectiveState {
  return perspectives.find(({ id }) => id === perspective) ?? registry.initialState(perspective);
}
