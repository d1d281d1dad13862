import { viewKey } from '../../shared/layout/arrangement';
import type { Page } from '../pages/page';
import type { Catalogue } from '../plugins/catalogue';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { WindowOpener } from '../workbench/window-opener';
import { inPage, type CommandHandler } from './command';

export interface WindowCommandServices {
  opener: WindowOpener;
  pages: PageLifecycle;
  catalogue: Catalogue;
}

/** A view that allows several opens another when the user asks for the one that they are in. */
async function showView(
  { views, parts }: Page,
  viewId: string,
  catalogue: Catalogue,
): Promise<void> {
  const wantsAnother =
    catalogue.find('views', viewId)?.allowMultiple &&
    parts.active?.getId() === viewId &&
    views.find(viewId);
  let number = 2;
  while (wantsAnother && parts.get(viewKey(viewId, String(number)))) number++;
  await views.show(viewId, wantsAnother ? String(number) : undefined);
}

export function windowCommands({ opener, pages, catalogue }: WindowCommandServices) {
  return {
    'mullion.newWindow': { run: () => opener.open() },
    'mullion.closeWindow': { run: ({ host }) => host.closeRequested.fire() },
    'mullion.newPage': { run: ({ window }) => pages.open(window) },
    'mullion.closePage': inPage((page) => page.facade.close()),
    // The menu model lists the views itself, from the manifests.
    'mullion.showView': {
      run: async ({ window }, id = '') => showView(await pages.activeIn(window), id, catalogue),
    },
  } satisfies Record<string, CommandHandler>;
}
