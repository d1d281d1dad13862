import { t } from '../../shared/l10n/translate';
import type { Catalogue } from '../plugins/catalogue';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import { askForText } from '../forms/input-dialog';
import { ask } from '../widgets/message-dialog';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { WindowList } from '../workbench/window-list';
import { inPage, type CommandHandler, type CommandContext } from './command';

export interface PerspectiveCommandServices {
  windows: WindowList;
  pages: PageLifecycle;
  perspectives: PerspectiveRegistry;
  catalogue: Catalogue;
}

async function savePerspectiveAs(
  { page, host }: CommandContext,
  registry: PerspectiveRegistry,
): Promise<void> {
  const label = await askForText(host.shell, { title: t('Save Perspective As'), label: t('Name') });
  if (!page || label === undefined) return;
  const existing = registry.findPerspectiveWithLabel(label);
  const question = {
    kind: 'question',
    message: t('Replace the perspective {name}?', { name: label }),
    answers: { cancel: t('Cancel'), replace: t('Replace') },
  } as const;
  if (existing && (await ask(host.shell, question)) !== 'replace') return;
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
  { host }: CommandContext,
  id: string,
  { perspectives: registry, catalogue, windows }: PerspectiveCommandServices,
): Promise<void> {
  const perspective = registry.describe(id);
  const declared = catalogue.find('perspectives', id);
  const message = declared
    ? t('Forget what you saved over {name}?', { name: perspective.getLabel() })
    : t('Delete the perspective {name}?', { name: perspective.getLabel() });
  const answers = { cancel: t('Cancel'), delete: t('Delete') };
  const answer = await ask(host.shell, { kind: 'question', message, answers });
  if (answer !== 'delete') return;
  await registry.deletePerspective(perspective);
  for (const page of declared ? [] : windows.allPages()) {
    if (!page.facade.getOpenPerspectives().includes(perspective)) continue;
    if (page.facade.getOpenPerspectives().length === 1)
      page.perspectives.switchTo(registry.getDefaultPerspective());
    await page.perspectives.close(id);
  }
}

export function perspectiveCommands(services: PerspectiveCommandServices) {
  const { pages, perspectives: registry, catalogue } = services;
  return {
    'mullion.openPerspective': {
      choices: (context) =>
        registry.getPerspectives().map((each) => ({
          argument: each.getId(),
          label: each.getLabel(),
          checked: each.getId() === context.page?.perspectives.current.id,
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
    'mullion.toggleEditorArea': inPage(({ facade }) =>
      facade.setEditorAreaVisible(!facade.isEditorAreaVisible()),
    ),
    'mullion.resetPerspective': inPage(
      ({ facade }) => facade.resetPerspective(),
      ({ perspectives }) => registry.findPerspectiveWithId(perspectives.current.id) !== undefined,
    ),
    'mullion.savePerspective': inPage(({ facade }) => facade.savePerspective()),
    'mullion.savePerspectiveAs': {
      run: (context) => savePerspectiveAs(context, registry),
      isEnabled: ({ page }) => page !== undefined,
    },
    'mullion.closePerspective': inPage(
      ({ facade }) => facade.closePerspective(facade.getPerspective()),
      ({ perspectives }) => perspectives.labels().length > 1,
    ),
    'mullion.deletePerspective': {
      choices: () =>
        registry
          .getPerspectives()
          .flatMap((each) =>
            registry.isSaved(each) ? { argument: each.getId(), label: each.getLabel() } : [],
          ),
      run: (context, id = '') => deletePerspective(context, id, services),
    },
  } satisfies Record<string, CommandHandler>;
}
