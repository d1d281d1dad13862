import { APP_ORIGIN, type StartupData } from '../../shared/ipc';
import type { Page } from '../pages/page';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { askForText } from '../widgets/input-dialog';
import { ask } from '../widgets/message-dialog';
import type { PageKeeper } from '../workbench/page-keeper';
import type { WindowList } from '../workbench/window-list';
import type { WindowOpener } from '../workbench/window-opener';
import { inPage, type Behaviour, type Situation } from './command';
import { ICON_PATH, isMullion } from '../../shared/product';

export interface WindowCommandNeeds {
  windows: WindowList;
  opener: WindowOpener;
  pages: PageKeeper;
  perspectives: PerspectiveRegistry;
  catalogue: Catalogue;
  main: MainProcess;
  startup: StartupData;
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
  while (wantsAnother && parts.get(`${viewId}:${number}`)) number++;
  await views.show(viewId, wantsAnother ? String(number) : undefined);
}

async function savePerspectiveAs(
  { page, host }: Situation,
  registry: PerspectiveRegistry,
): Promise<void> {
  const label = await askForText(host.shell, { title: 'Save Perspective As', label: 'Name' });
  if (!page || label === undefined) return;
  const existing = registry.findPerspectiveWithLabel(label);
  const question = {
    kind: 'question',
    message: `Replace the perspective ${label}?`,
    answers: ['Replace', 'Cancel'],
  } as const;
  if (existing && (await ask(host.shell, question)) !== 'Replace') return;
  const stem = `user.${
    label
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'perspective'
  }`;
  let id = stem;
  for (let number = 2; registry.findPerspectiveWithId(id); number++) id = `${stem}-${number}`;
  await page.perspectives.saveAs(existing?.getId() ?? id, label);
}

async function deletePerspective(
  { host }: Situation,
  id: string,
  { perspectives: registry, catalogue, windows }: WindowCommandNeeds,
): Promise<void> {
  const perspective = registry.describe(id);
  const declared = catalogue.find('perspectives', id);
  const message = declared
    ? `Forget what you saved over ${perspective.getLabel()}?`
    : `Delete the perspective ${perspective.getLabel()}?`;
  if (
    (await ask(host.shell, { kind: 'question', message, answers: ['Delete', 'Cancel'] })) !==
    'Delete'
  )
    return;
  await registry.deletePerspective(perspective);
  for (const page of declared ? [] : windows.allPages()) {
    if (!page.front.getOpenPerspectives().includes(perspective)) continue;
    if (page.front.getOpenPerspectives().length === 1)
      page.perspectives.switchTo(registry.getDefaultPerspective());
    await page.perspectives.close(id);
  }
}

export function windowCommands(needs: WindowCommandNeeds) {
  const { opener, pages, perspectives: registry, catalogue, main, startup } = needs;
  return {
    'mullion.newWindow': { run: () => opener.open() },
    'mullion.closeWindow': { run: ({ host }) => host.closeRequested.fire() },
    'mullion.newPage': { run: ({ window }) => pages.open(window) },
    'mullion.closePage': inPage((page) => page.front.close()),
    'mullion.showView': {
      run: async ({ window }, id = '') => showView(await pages.activeIn(window), id, catalogue),
      choices: () => catalogue.all('views').map(({ id, name }) => ({ argument: id, label: name })),
    },
    'mullion.openPerspective': {
      choices: (situation) =>
        registry.getPerspectives().map((each) => ({
          argument: each.getId(),
          label: each.getLabel(),
          checked: each.getId() === situation.page?.perspectives.current.id,
        })),
      run: ({ page, window }, id = '') =>
        page ? page.showPerspective(id) : pages.open(window, id),
    },
    'mullion.toggleActionSet': {
      ...inPage(({ perspectives }, id) =>
        perspectives.setActionSet(id, !perspectives.current.actionSets.includes(id)),
      ),
      choices: ({ page }) =>
        catalogue.all('actionSets').map(({ id, label }) => ({
          argument: id,
          label,
          checked: page?.perspectives.current.actionSets.includes(id) ?? false,
        })),
    },
    'mullion.toggleEditorArea': inPage(({ front }) =>
      front.setEditorAreaVisible(!front.isEditorAreaVisible()),
    ),
    'mullion.resetPerspective': inPage(
      ({ front }) => front.resetPerspective(),
      ({ perspectives }) => registry.findPerspectiveWithId(perspectives.current.id) !== undefined,
    ),
    'mullion.savePerspective': inPage(({ front }) => front.savePerspective()),
    'mullion.savePerspectiveAs': {
      run: (situation) => savePerspectiveAs(situation, registry),
      isEnabled: ({ page }) => page !== undefined,
    },
    'mullion.closePerspective': inPage(
      ({ front }) => front.closePerspective(front.getPerspective()),
      ({ perspectives }) => perspectives.labels().length > 1,
    ),
    'mullion.deletePerspective': {
      choices: () =>
        registry
          .getPerspectives()
          .flatMap((each) =>
            registry.isSaved(each) ? { argument: each.getId(), label: each.getLabel() } : [],
          ),
      run: (situation, id = '') => deletePerspective(situation, id, needs),
    },
    'mullion.documentation': {
      async run({ host, window }) {
        if (!isMullion(startup.product)) return void host.view.open(startup.product.homepage);
        await (await pages.activeIn(window)).front.openEditor(await main.call('unpackManual'));
      },
    },
    'mullion.developerTools': { inDialogs: true, run: () => main.call('toggleDeveloperTools') },
    'mullion.about': {
      run({ host }) {
        const { product, electronVersion, fallbackRuntime } = startup;
        const runtime = fallbackRuntime
          ? ', the fallback runtime, for development and tests only'
          : '';
        const { description, author, homepage, licence } = product;
        const lines = [
          description,
          author,
          homepage,
          licence && `${licence} licence`,
          `Electron ${electronVersion}${runtime}`,
        ];
        return ask(host.shell, {
          kind: 'info',
          title: 'About',
          message: `${product.name} ${product.version}`,
          image: APP_ORIGIN + ICON_PATH,
          detail: lines.filter(Boolean).join('\n'),
          answers: ['OK'],
        });
      },
    },
  } satisfies Record<string, Behaviour>;
}
