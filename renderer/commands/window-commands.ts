import { callHost } from '../platform/host';
import { contributions, findContribution } from '../plugins/catalogue';
import { askForText } from '../widgets/input-dialog';
import { ask } from '../widgets/message-dialog';
import { inPage, pageFor, type Behaviour, type Situation } from './command';

const registryOf = ({ window }: Situation) => window.workbench.registries.perspectives;

/** A view that allows several opens another when the user asks for the one that they are in. */
async function showView(situation: Situation, viewId = ''): Promise<void> {
  const { views, parts } = await pageFor(situation);
  const wantsAnother =
    findContribution('views', viewId)?.allowMultiple &&
    parts.active?.getId() === viewId &&
    views.find(viewId);
  let number = 2;
  while (wantsAnother && parts.get(`${viewId}:${number}`)) number++;
  await views.show(viewId, wantsAnother ? String(number) : undefined);
}

async function savePerspectiveAs(situation: Situation): Promise<void> {
  const { page, host } = situation;
  const registry = registryOf(situation);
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

async function deletePerspective(situation: Situation, id = ''): Promise<void> {
  const { host, window } = situation;
  const registry = registryOf(situation);
  const perspective = registry.describe(id);
  const declared = findContribution('perspectives', id);
  const message = declared
    ? `Forget what you saved over ${perspective.getLabel()}?`
    : `Delete the perspective ${perspective.getLabel()}?`;
  if (
    (await ask(host.shell, { kind: 'question', message, answers: ['Delete', 'Cancel'] })) !==
    'Delete'
  )
    return;
  await registry.deletePerspective(perspective);
  for (const page of declared ? [] : window.workbench.allPages()) {
    if (!page.front.getOpenPerspectives().includes(perspective)) continue;
    if (page.front.getOpenPerspectives().length === 1)
      page.perspectives.switchTo(registry.getDefaultPerspective());
    await page.perspectives.close(id);
  }
}

export const WINDOW_COMMANDS = {
  'mullion.newWindow': { run: ({ window }) => window.workbench.openWindow() },
  'mullion.closeWindow': { run: ({ host }) => host.closeRequested.fire() },
  'mullion.newPage': { run: ({ window }) => window.openPage() },
  'mullion.closePage': inPage((page) => page.front.close()),
  'mullion.showView': {
    run: showView,
    choices: () => contributions('views').map(({ id, name }) => ({ argument: id, label: name })),
  },
  'mullion.openPerspective': {
    choices: (situation) =>
      registryOf(situation)
        .getPerspectives()
        .map((each) => ({
          argument: each.getId(),
          label: each.getLabel(),
          checked: each.getId() === situation.page?.perspectives.current.id,
        })),
    run: ({ page, window }, id = '') => (page ? page.showPerspective(id) : window.openPage(id)),
  },
  'mullion.toggleActionSet': {
    ...inPage(({ perspectives }, id) =>
      perspectives.setActionSet(id, !perspectives.current.actionSets.includes(id)),
    ),
    choices: ({ page }) =>
      contributions('actionSets').map(({ id, label }) => ({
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
    ({ registries, perspectives }) =>
      registries.perspectives.findPerspectiveWithId(perspectives.current.id) !== undefined,
  ),
  'mullion.savePerspective': inPage(({ front }) => front.savePerspective()),
  'mullion.savePerspectiveAs': {
    run: savePerspectiveAs,
    isEnabled: ({ page }) => page !== undefined,
  },
  'mullion.closePerspective': inPage(
    ({ front }) => front.closePerspective(front.getPerspective()),
    ({ perspectives }) => perspectives.labels().length > 1,
  ),
  'mullion.deletePerspective': {
    choices: (situation) =>
      registryOf(situation)
        .getPerspectives()
        .flatMap((each) =>
          registryOf(situation).isSaved(each)
            ? { argument: each.getId(), label: each.getLabel() }
            : [],
        ),
    run: deletePerspective,
  },
  'mullion.developerTools': { inDialogs: true, run: () => callHost('toggleDeveloperTools') },
  'mullion.about': {
    run({ host, window }) {
      const { version, electronVersion, fallbackRuntime } = window.workbench.startup;
      const runtime = fallbackRuntime
        ? ', the fallback runtime, for development and tests only'
        : '';
      return ask(host.shell, {
        kind: 'info',
        title: 'About',
        message: `Mullion ${version}`,
        detail: `Electron ${electronVersion}${runtime}\nMIT licence`,
        answers: ['OK'],
      });
    },
  },
} satisfies Record<string, Behaviour>;
