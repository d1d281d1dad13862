import { stackOfPart } from '../../shared/layout/arrangement';
import { keepParts, withEditorsOf, withoutEditors } from '../../shared/layout/sharing';
import type { PerspectiveState } from '../../shared/stored/stored-state';
import type { PartSaver } from '../parts/part-saver';
import type { Catalogue } from '../plugins/catalogue';
import type { Presentations } from '../presentations/presentations';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { mayCloseTabs } from './closing-questions';
import type { PageParts } from './page-parts';
import type { PageViews } from './page-views';
import type { PartReference } from './part-reference';

export interface PerspectiveServices {
  perspectives: PerspectiveRegistry;
  presentations: Presentations;
  catalogue: Catalogue;
  saver: PartSaver;
}

/** The perspectives that are open in a page. The layout holds the arrangement of the one that shows. */
export class PagePerspectives {
  private readonly open: Map<string, PerspectiveState>;
  current: PerspectiveState;

  constructor(
    private readonly parts: PageParts,
    private readonly views: PageViews,
    private readonly services: PerspectiveServices,
    states: readonly PerspectiveState[],
    current: PerspectiveState,
  ) {
    this.open = new Map([...states, current].map((state) => [state.id, this.withViews(state)]));
    this.current = this.open.get(current.id) ?? current;
    parts.layout.state.stage(this.current.arrangement);
  }

  /** In the order of opening, each as it should be stored. */
  states(): PerspectiveState[] {
    return [...this.open.values()].map((state) =>
      state.id === this.current.id ? this.snapshot() : state,
    );
  }

  labels(): { id: string; label: string }[] {
    return [...this.open.values()];
  }

  /** Whether a perspective other than the current one has the view open. */
  isShared(reference: PartReference): boolean {
    return this.others(this.current.id).some(({ arrangement }) =>
      stackOfPart(arrangement, reference.key),
    );
  }

  switchTo(id: string): void {
    if (id === this.current.id) return;
    const next = this.open.get(id) ?? this.services.perspectives.initialState(id);
    const left = this.snapshot();
    this.open.set(left.id, { ...left, arrangement: withoutEditors(left.arrangement) });
    this.show(next);
  }

  async reset(): Promise<boolean> {
    const { id } = this.current;
    const fresh = this.services.perspectives.initialState(id);
    await this.services.presentations.loadFor(fresh.arrangement);
    return this.replaceViews([fresh, ...this.others(id)], () => {
      this.show(fresh);
      // The editors come back into the page too.
      for (const { stack } of this.parts.layout.arrangement.detached)
        if (stack.editors) this.parts.layout.moves.dock(stack.id);
    });
  }

  /** There must be another one to go on with. */
  close(id: string): Promise<boolean> {
    const staying = this.others(id).map((state) =>
      state.id === this.current.id ? this.snapshot() : state,
    );
    return this.replaceViews(staying, () => {
      const next = staying.at(-1);
      if (id === this.current.id && next) this.show(next);
      this.open.delete(id);
    });
  }

  /** The current perspective goes on under that id. */
  async saveAs(id: string, label: string): Promise<void> {
    const state = {
      ...this.snapshot(),
      id,
      label: this.services.perspectives.storedLabelOf(id, label),
    };
    const staying = this.others(this.current.id).filter((other) => other.id !== id);
    const rename = (): void => {
      this.open.delete(this.current.id);
      this.current = state;
      this.open.set(id, state);
    };
    if (id === this.current.id || (await this.replaceViews([state, ...staying], rename)))
      await this.services.perspectives.save([state]);
  }

  /** Places the views that newly installed plugins give to the open perspectives. */
  applyExtensions(): void {
    for (const state of this.states()) {
      const extended = this.services.perspectives.withExtensions(state);
      if (extended.extensions.length === state.extensions.length) continue;
      this.open.set(state.id, this.withViews(extended));
      if (state.id !== this.current.id) continue;
      this.current = this.open.get(state.id) ?? extended;
      this.parts.layout.state.update(this.current.arrangement);
    }
  }

  setActionSet(id: string, shown: boolean): void {
    // Not translated: it is for the plugin's author.
    this.services.catalogue.require('actionSets', id, 'action set');
    const others = this.current.actionSets.filter((other) => other !== id);
    this.current = { ...this.current, actionSets: shown ? [...others, id] : others };
    this.parts.changed.fire();
  }

  private snapshot(): PerspectiveState {
    return { ...this.current, arrangement: this.parts.layout.snapshot() };
  }

  private others(id: string): PerspectiveState[] {
    return [...this.open.values()].filter((state) => state.id !== id);
  }

  private show(state: PerspectiveState): void {
    const { layout } = this.parts;
    this.current = this.withViews(state);
    this.open.set(state.id, this.current);
    layout.state.replace(withEditorsOf(this.current.arrangement, layout.snapshot()));
  }

  /** Gives each view a reference. One that is not installed, and was never here, only keeps its place. */
  private withViews(state: PerspectiveState): PerspectiveState {
    const exists = (key: string, editors: boolean | undefined): boolean =>
      (editors ? this.parts.get(key) : this.views.ensure(key))?.kind ===
      (editors ? 'editor' : 'view');
    return {
      ...state,
      arrangement: keepParts(state.arrangement, (key, stack) => exists(key, stack.editors)),
    };
  }

  /** Makes a change after which only these perspectives are open, and closes the views that none of them has. */
  private async replaceViews(
    staying: readonly PerspectiveState[],
    change: () => void,
  ): Promise<boolean> {
    const { parts } = this;
    const leaving = parts
      .all('view')
      .filter(({ key }) => !staying.some(({ arrangement }) => stackOfPart(arrangement, key)));
    if (!(await mayCloseTabs(this.services.saver, leaving, parts.layout.layer))) return false;
    await parts.remove(leaving, change);
    await parts.whenRestored();
    return true;
  }
}
