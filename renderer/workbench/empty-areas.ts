import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { IWorkbenchPage, IWorkbenchWindow } from '../contracts/workbench';
import type { Page } from '../pages/page';
import { dropPartId, Site } from '../parts/site';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { WindowList } from './window-list';
import type { WorkbenchWindow } from './workbench-window';

interface Area {
  composite: Composite;
  window: WorkbenchWindow;
  page: Page | undefined;
  /** What fills it, or is on its way to. */
  filling?: { entry: Contribution<'welcome'>; holder: Composite; made: Promise<void> };
}

interface Welcome {
  init?(window: IWorkbenchWindow, page: IWorkbenchPage | undefined): unknown;
}

/** Fills the room where no editor is, or no page, with a plugin's welcome. That loads when the room first shows. */
export class EmptyAreas {
  private readonly areas = new Set<Area>();
  private hasStarted = false;

  /** @param chosen the id of the product's own welcome page */
  constructor(
    windows: WindowList,
    private readonly catalogue: Catalogue,
    private readonly chosen: string | undefined,
  ) {
    windows.added.add((window) => {
      this.add({ composite: window.emptyArea, window, page: undefined });
      window.pageAdded.add((page) => this.add({ composite: page.layout.emptyArea, window, page }));
    });
    catalogue.changed.add(() => this.fillShown());
  }

  /** Until now the room may have been about to get an editor. Settles when those that show are filled. */
  start(): Promise<void> {
    this.hasStarted = true;
    return this.fillShown();
  }

  private add(area: Area): void {
    this.areas.add(area);
    area.composite.onDispose(() => this.areas.delete(area));
    area.composite.onResize(() => void this.fillShown());
  }

  private async fillShown(): Promise<void> {
    if (!this.hasStarted) return;
    const entry =
      this.catalogue.find('welcome', this.chosen) ?? this.catalogue.all('welcome').at(-1);
    for (const area of this.areas) {
      if (area.filling?.entry === entry) continue;
      area.filling?.holder.dispose();
      area.filling = undefined;
      if (!entry || area.composite.element.closest('[hidden]')) continue;
      const holder = new Composite(area.composite);
      const made = make(entry, holder, area).catch((error: unknown) =>
        reportUnexpectedError(error, entry.plugin.id),
      );
      area.filling = { entry, holder, made };
    }
    await Promise.all([...this.areas].flatMap(({ filling }) => filling?.made ?? []));
  }
}

async function make(
  { plugin, class: name }: Contribution<'welcome'>,
  holder: Composite,
  { window, page }: Area,
): Promise<void> {
  const welcomeClass = await plugin.loadClass<Welcome>(name);
  if (holder.isDisposed()) return;
  const site = new Site(holder, new ContainerContext(), plugin.bundle, welcomeClass);
  dropPartId(site.getControl());
  await site.getAdapter(welcomeClass)?.init?.(window.facade, page?.facade);
}
