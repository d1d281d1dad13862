import { TABS_PRESENTATION } from '../../shared/preference-ids';
import { Emitter } from '../../shared/listeners';
import type { IStackPresentationSite, StackPresentation } from '../contracts/presentation';
import { logError } from '../platform/log';
import { WORKBENCH_ID } from '../platform/status';
import { findContribution, catalogueChanged } from '../plugins/catalogue';
import { TabsPresentation } from './tabs-presentation';
import { toDisposable } from '../../shared/disposable';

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

/** `presentationFor` may now answer differently. */
export const presentationsChanged = new Emitter();

const loaded = new Map([[DEFAULT_TABS.id, DEFAULT_TABS]]);
const loads = new Map<string, Promise<void>>();
let preferred = DEFAULT_TABS.id;

catalogueChanged.add(() => {
  for (const id of loads.keys()) if (!loaded.has(id)) loads.delete(id);
  presentationsChanged.fire();
});

/** Sets the presentation of every stack that names none. */
export function setPreferredPresentation(id: string): void {
  preferred = id;
  presentationsChanged.fire();
}

/** The default tabs stand in for a presentation that is loading, missing or broken. */
export function presentationFor(id = preferred): PresentationKind {
  void loadPresentation(id);
  return loaded.get(id) ?? DEFAULT_TABS;
}

/** Never rejects. */
export function loadPresentation(id = preferred): Promise<void> {
  const load = loads.get(id) ?? fetchPresentation(id).catch((error: unknown) => logError(error));
  loads.set(id, load);
  return load;
}

async function fetchPresentation(id: string): Promise<void> {
  const entry = findContribution('presentations', id);
  if (!entry) return;
  const made = (await entry.plugin.loadClass(entry.class)) as new (
    site: IStackPresentationSite,
  ) => StackPresentation;
  loaded.set(id, { id, pluginId: entry.plugin.id, create: (site) => new made(site) });
  entry.plugin.owned.add(toDisposable(() => loaded.delete(id)));
  presentationsChanged.fire();
}
