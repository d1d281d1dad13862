import type { Disposable } from '../../shared/base/disposable';
import { WORKBENCH } from '../../shared/l10n/language';
import { english, translateLabel } from '../../shared/l10n/translate';
import { pointOf } from '../../shared/manifests/points';
import { parseViewKey } from '../../shared/layout/arrangement';
import { arrangementOf } from '../../shared/layout/declared-layout';
import { applyPerspectiveExtension, withoutEditors } from '../../shared/layout/sharing';
import { Emitter } from '../../shared/base/listeners';
import { DEFAULT_PERSPECTIVE, PLAIN_PERSPECTIVE } from '../../shared/preferences/preference-ids';
import { PERSPECTIVES_VERSION, type PerspectiveState } from '../../shared/stored/stored-state';
import { guarded } from '../../shared/base/unexpected-error';
import type {
  IPerspectiveDescriptor,
  IPerspectiveRegistry,
  IPreferenceStore,
} from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { LayoutDeclaration } from '../../shared/manifests/manifest';
import { mapStacks, type Arrangement } from '../../shared/layout/arrangement';

const PLAIN = {
  name: english('Workbench'),
  layout: { editorArea: true },
  actionSets: [],
  plugin: undefined,
};

/** The views that do not pass only keep their place. */
function withViews(node: LayoutDeclaration, passes: (key: string) => boolean): LayoutDeclaration {
  const inner = (nodes?: LayoutDeclaration[]) => nodes?.map((each) => withViews(each, passes));
  const { views = [], placeholders = [] } = node;
  return {
    ...node,
    row: inner(node.row),
    column: inner(node.column),
    views: views.filter(passes),
    placeholders: [...placeholders, ...views.filter((key) => !passes(key))],
  };
}

/** The perspectives of the manifests, and the user's own, which stand in for those of the same id. */
export class PerspectiveRegistry implements IPerspectiveRegistry {
  #saved: Map<string, PerspectiveState>;
  readonly #preferences: IPreferenceStore;
  readonly #catalogue: Catalogue;
  readonly #main: MainProcess;
  readonly #descriptors = new Map<string, IPerspectiveDescriptor>();
  readonly #changed = new Emitter();

  constructor(
    saved: readonly PerspectiveState[],
    preferences: IPreferenceStore,
    catalogue: Catalogue,
    main: MainProcess,
  ) {
    this.#catalogue = catalogue;
    this.#main = main;
    this.#saved = new Map(saved.map((state) => [state.id, state]));
    this.#preferences = preferences;
    this.#catalogue.changed.add(() => this.#changed.fire());
  }

  getPerspectives(): readonly IPerspectiveDescriptor[] {
    const ids = [...this.#catalogue.all('perspectives').map(({ id }) => id), ...this.#saved.keys()];
    return [...new Set(ids)].map((id) => this.describe(id));
  }

  findPerspectiveWithId(id: string): IPerspectiveDescriptor | undefined {
    return this.#labelOf(id) === undefined ? undefined : this.describe(id);
  }

  findPerspectiveWithLabel(label: string): IPerspectiveDescriptor | undefined {
    return this.getPerspectives().find((each) => each.getLabel() === label);
  }

  getDefaultPerspective(): string {
    return this.#preferences.getString(DEFAULT_PERSPECTIVE);
  }

  setDefaultPerspective(id: string): Promise<void> {
    return this.#preferences.setValue(DEFAULT_PERSPECTIVE, id);
  }

  clonePerspective(
    id: string,
    label: string,
    original: IPerspectiveDescriptor,
  ): IPerspectiveDescriptor {
    // Not translated: it is for the plugin's author.
    if (this.findPerspectiveWithId(id))
      throw failure(`There is already a perspective with the id "${id}".`);
    const state = { ...this.initialState(original.getId()), id, label };
    void guarded(() => this.save([state]));
    return this.describe(id);
  }

  isSaved(perspective: IPerspectiveDescriptor): boolean {
    return this.#saved.has(perspective.getId());
  }

  async deletePerspective(perspective: IPerspectiveDescriptor): Promise<void> {
    if (this.#saved.delete(perspective.getId())) await this.save([]);
  }

  exportPerspectives(perspectives: readonly IPerspectiveDescriptor[]): string {
    const states = perspectives.map((each) => this.initialState(each.getId()));
    return `${JSON.stringify({ version: PERSPECTIVES_VERSION, perspectives: states }, undefined, 2)}\n`;
  }

  async importPerspectives(text: string): Promise<readonly IPerspectiveDescriptor[]> {
    const perspectives = await this.#main.call('checkPerspectives', text);
    const before = this.#saved;
    await this.save(perspectives).catch((error: unknown) => {
      this.#saved = before;
      this.#changed.fire();
      throw error;
    });
    return perspectives.map(({ id }) => this.describe(id));
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  /** @param label for a perspective that is open in a page, though its plugin is gone */
  describe(id: string, label = id): IPerspectiveDescriptor {
    let last = this.#labelOf(id) ?? label;
    const descriptor = this.#descriptors.get(id) ?? {
      getId: () => id,
      getLabel: () => (last = this.#labelOf(id) ?? last),
    };
    this.#descriptors.set(id, descriptor);
    return descriptor;
  }

  /** How a page finds the perspective when it opens or resets it. */
  initialState(id: string): PerspectiveState {
    const saved = this.#saved.get(id);
    if (saved) return this.withExtensions(saved);
    const {
      name,
      layout,
      actionSets = [],
      plugin,
    } = id === PLAIN_PERSPECTIVE
      ? PLAIN
      : this.#catalogue.require('perspectives', id, 'perspective');
    // A bundled perspective names tools that a product may have left out.
    const isThere = (key: string): boolean =>
      !plugin?.info.bundled || this.#catalogue.declares('views', parseViewKey(key).viewId);
    return this.withExtensions({
      id,
      label: this.storedLabelOf(id, name),
      arrangement: arrangementOf(withViews(layout, isThere)),
      actionSets,
      extensions: [],
    });
  }

  /** Adds the views that other plugins give to the perspective, each only the first time. */
  withExtensions(state: PerspectiveState): PerspectiveState {
    let { arrangement, extensions } = state;
    for (const extension of this.#catalogue.all('perspectiveExtensions')) {
      const { perspective, view } = extension;
      if (
        perspective !== state.id ||
        extensions.includes(view) ||
        !this.#catalogue.find('views', parseViewKey(view).viewId)
      )
        continue;
      arrangement = applyPerspectiveExtension(arrangement, extension);
      extensions = [...extensions, view];
    }
    return { ...state, arrangement, extensions };
  }

  async save(states: readonly PerspectiveState[]): Promise<void> {
    this.#saved = new Map(this.#saved);
    for (const state of states)
      this.#saved.set(state.id, {
        ...state,
        arrangement: withAllShown(withoutEditors(state.arrangement)),
      });
    this.#changed.fire();
    await this.#main.store('perspectives', { perspectives: [...this.#saved.values()] });
  }

  /** A declared perspective's name is stored in English, so that it follows the language of each run. */
  storedLabelOf(id: string, label: string): string {
    const declared = this.#declaredName(id);
    return label === declared?.shown ? declared.stored : label;
  }

  #labelOf(id: string): string | undefined {
    const declared = this.#declaredName(id);
    const saved = this.#saved.get(id)?.label;
    return saved === undefined || saved === declared?.stored ? declared?.shown : saved;
  }

  #declaredName(id: string): { shown: string; stored: string } | undefined {
    if (id === PLAIN_PERSPECTIVE)
      return { shown: translateLabel(WORKBENCH, PLAIN.name), stored: PLAIN.name };
    const shown = this.#catalogue.find('perspectives', id)?.name;
    const entry = this.#catalogue
      .at(pointOf('perspectives'))
      .findLast(({ data }) => data.id === id);
    return shown === undefined ? undefined : { shown, stored: entry?.english ?? shown };
  }
}

/** That views are hidden for the moment is no part of a saved perspective. */
const withAllShown = (arrangement: Arrangement): Arrangement =>
  mapStacks(arrangement, (stack) => (stack.collapsed ? { ...stack, collapsed: undefined } : stack));
