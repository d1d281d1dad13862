import layoutIcon from 'lucide-static/icons/layout-panel-left.svg';
import { t } from '../../shared/l10n/translate';
import { commandContextOf } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { IPerspectiveRegistry } from '../contracts/registries';
import { ImageDescriptor } from '../resources/image-descriptor';
import type { IAction } from '../widgets/action';
import { showMenu } from '../widgets/menu';
import type { WorkbenchWindow } from '../workbench/workbench-window';

/** Shows a button for each open perspective, and one for the menu of all. */
export function showSwitcher(
  window: WorkbenchWindow,
  commands: Commands,
  perspectives: IPerspectiveRegistry,
): void {
  const { trim, host } = window;
  const switchTo = (id: string, label: string): IAction => ({
    id,
    label,
    isChecked: () => window.activePage?.perspectives.current.id === id,
    run: () => commands.runForUser('mullion.openPerspective', host, id),
  });
  const showAll = (): void => {
    const all = perspectives
      .getPerspectives()
      .map((each) => switchTo(each.getId(), each.getLabel()));
    const managing = [
      'mullion.resetPerspective',
      'mullion.savePerspectiveAs',
      'mullion.closePerspective',
    ]
      .filter((id) => commands.rules.offers(id))
      .map((id): IAction => {
        const command = commands.get(id);
        return {
          id,
          label: command.label,
          group: 'manage',
          isEnabled: () => commands.canRun(command, commandContextOf(window)),
          run: () => commands.runForUser(id, host),
        };
      });
    showMenu(trim.perspectives.element.lastElementChild ?? trim.perspectives.element, [
      ...all,
      ...managing,
    ]);
  };
  const open = window.activePage?.facade.getOpenPerspectives() ?? [];
  const hasChoice = open.length > 1 || perspectives.getPerspectives().length > 1;
  if (!hasChoice || !commands.rules.offers('mullion.openPerspective'))
    return trim.show(trim.perspectives, []);
  trim.show(trim.perspectives, [
    ...open.map((each) => switchTo(each.getId(), each.getLabel())),
    {
      id: 'mullion.openPerspective',
      label: t('Open Perspective'),
      image: ImageDescriptor.createFromURL(layoutIcon),
      run: showAll,
    },
  ]);
}
