import { toDisposable } from '../../shared/base/disposable';
import { allStacks, type Arrangement } from '../../shared/layout/arrangement';
import { Emitter } from '../../shared/base/listeners';
import { PRESENTATION, TABS_PRESENTATION } from '../../shared/preferences/preference-ids';
import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import type { IStackPresentationSite, StackPresentation } from '../contracts/presentation';
import type { IPreferenceStore } from '../contracts/registries';
import { WORKBENCH_ID } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { TabsPresentation } from './tabs-presentation';

export interface PresentationKind {
  id: string;
  pluginId: string;
  create(site: IStackPresentationSite): StackPresentation;
}

export const DEFAULT_TABS: PresentationKind = {
  id: TABS_PRESENTATION,
  pluginId: WORKBENCH_ID,
  create: (site) => new TabsPresentation(site),
};

/** The presentations that plugins declare. A stack that names none gets the one of the preferences. */
export class Presentations {
  /** `kindOf` may now answer differently. */
  readonly changed = new Emitter();
  private readonly loaded = new Map([[DEFAULT_TABS.id, DEFAULT_TABS]]);
  private readonly loads = new Map<string, Promise<void>>();
  private preferred: string;

  constructor(
    private readonly catalogue: Catalogue,
    preferences: IPreferenceStore,
  ) {
    this.preferred = preferences.getString(PRESENTATION);
    preferences.onDidChange((id) => {
      if (id !== PRESENTATION) return;
      this.preferred = preferences.getString(PRESENTATION);
      this.changed.fire();
    });
    catalogue.changed.add(() => {
      // It reads as the default for as long as its plugin is away.
      this.preferred = preferences.getString(PRESENTATION);
      for (const id of this.loads.keys()) if (!this.loaded.has(id)) this.loads.delete(id);
      this.changed.fire();
    });
  }

  /** The default tabs stand in for a presentation that is loading, missing or broken. */
  kindOf(id = this.preferred): PresentationKind {
    void this.load(id);
    return this.loaded.get(id) ?? DEFAULT_TABS;
  }

  /** Loads those that an arrangement needs, so that its stacks are drawn only once. Never rejects. */
  async loadFor(arrangement: Arrangement): Promise<void> {
    await Promise.all(allStacks(arrangement).map((stack) => this.load(stack.presentation)));
  }

  private load(id = this.preferred): Promise<void> {
    const load =
      this.loads.get(id) ?? this.fetch(id).catch((error: unknown) => reportUnexpectedError(error));
    this.loads.set(id, load);
    return load;
  }

  private async fetch(id: string): Promise<void> {
    const entry = this.catalogue.find('presentations', id);
    if (!entry) return;
    const made = (await entry.plugin.loadClass(entry.class)) as new (
      site: IStackPresentationSite,
    ) => StackPresentation;
    this.loaded.set(id, { id, pluginId: entry.plugin.id, create: (site) => new made(site) });
    entry.plugin.owned.add(toDisposable(() => this.loaded.delete(id)));
    this.changed.fire();
  }
}
