// Where commands show: the menu bar, each window's trim, and parts' context menus.
import layoutIcon from 'lucide-static/icons/layout-panel-left.svg';
import type { MenuState } from '../../shared/ipc';
import { guarded } from '../../shared/unexpected-error';
import { setContextMenuContributor } from '../parts/context-menus';
import { listen } from '../platform/dom';
import { callHost } from '../platform/host';
import {
  contributions,
  type Contribution,
  catalogueChanged,
  allPlugins,
} from '../plugins/catalogue';
import { ImageDescriptor } from '../resources/image-descriptor';
import type { IAction } from '../widgets/action';
import { HostWindow } from '../widgets/host-window';
import { showMenu } from '../widgets/menu';
import type { WorkbenchWindow } from '../workbench/workbench-window';
import { situationOf, type Situation } from './command';
import type { Commands } from './commands';
import { drawn } from '../platform/settling';

/** Nobody sees a menu before they open it, so it is brought up to date after the frame. */
const MENU_DELAY_MS = 30;
/** With more, building the menus would hold up the first paint. */
const MANY_PLUGINS = 50;

/** Keeps all of them up to date, once for any number of changes in a row. */
export function showCommands(commands: Commands): void {
  const { workbench } = commands;
  const menuMayBeBuilt = allPlugins().length > MANY_PLUGINS ? drawn : Promise.resolve();
  let sent = '';
  let pending = false;
  let menuTimer: number | undefined;
  const updateMenu = (): void => {
    menuTimer = undefined;
    const situation = workbench.saver.isStopped ? undefined : commands.situationIn();
    const state = situation && menuStateOf(commands, situation);
    if (!state || JSON.stringify(state) === sent) return;
    sent = JSON.stringify(state);
    void guarded(() => callHost('updateMenu', state));
  };
  const update = (): void => {
    pending = false;
    if (workbench.saver.isStopped) return;
    for (const window of workbench.windows) paintTrim(window, commands);
    menuTimer ??= window.setTimeout(() => void menuMayBeBuilt.then(updateMenu), MENU_DELAY_MS);
  };
  const updateSoon = (): void => {
    if (!pending) queueMicrotask(update);
    pending = true;
  };
  workbench.changed.add(updateSoon);
  catalogueChanged.add(updateSoon);
  workbench.registries.perspectives.onDidChange(updateSoon);
  workbench.registries.preferences.onDidChange(updateSoon);
  HostWindow.opened.add(({ owned, view }) => owned.add(listen(view, 'focusin', updateSoon)));

  setContextMenuContributor((partId, control) => {
    const host = HostWindow.of(control.element);
    const entries = contributions('commands').filter(({ contextMenus }) =>
      contextMenus?.includes(partId),
    );
    return offered(entries, commands, () => commands.situationIn(host));
  });
}

function menuStateOf(commands: Commands, situation: Situation): MenuState {
  const state: MenuState = {
    disabled: [],
    actionSets: [...(situation.page?.perspectives.current.actionSets ?? [])],
    keys: {},
    choices: {},
  };
  for (const command of commands.all) {
    const key = commands.keys.keyOf(command);
    if (key) state.keys[command.id] = key;
    // The menu bar lists the views from the manifests.
    if (command.choices && command.id !== 'mullion.showView')
      state.choices[command.id] = command.choices(situation);
    if (command.isEnabled?.(situation) === false) state.disabled.push(command.id);
  }
  return state;
}

function offered(
  entries: readonly Contribution<'commands'>[],
  commands: Commands,
  now: () => Situation | undefined,
): IAction[] {
  return entries.flatMap(({ id, label, icon, plugin }) => {
    const [command, situation] = [commands.get(id), now()];
    if (!situation || !commands.isOffered(command, situation)) return [];
    const isEnabled = (): boolean => commands.canRun(command, now() ?? situation);
    return {
      id,
      label,
      group: plugin.id,
      image: plugin.image(icon),
      isEnabled,
      run: () => commands.runForUser(id, situation.host),
    };
  });
}

function paintTrim(window: WorkbenchWindow, commands: Commands): void {
  const { trim, host } = window;
  window.paint();
  trim.show(
    trim.tools,
    offered(
      contributions('commands').filter(({ toolBar }) => toolBar),
      commands,
      () => situationOf(window),
    ),
  );

  const switchTo = (id: string, label: string): IAction => ({
    id,
    label,
    isChecked: () => window.activePage?.perspectives.current.id === id,
    run: () => commands.runForUser('mullion.openPerspective', host, id),
  });
  const showAll = (): void => {
    const all = window.workbench.registries.perspectives
      .getPerspectives()
      .map((each) => switchTo(each.getId(), each.getLabel()));
    const managing = [
      'mullion.resetPerspective',
      'mullion.savePerspectiveAs',
      'mullion.closePerspective',
    ].map((id): IAction => {
      const command = commands.get(id);
      return {
        id,
        label: command.label,
        group: 'manage',
        isEnabled: () => commands.canRun(command, situationOf(window)),
        run: () => commands.runForUser(id, host),
      };
    });
    showMenu(trim.perspectives.element.lastElementChild ?? trim.perspectives.element, [
      ...all,
      ...managing,
    ]);
  };
  const open = window.activePage?.front.getOpenPerspectives() ?? [];
  trim.show(trim.perspectives, [
    ...open.map((each) => switchTo(each.getId(), each.getLabel())),
    {
      id: 'mullion.openPerspective',
      label: 'Open Perspective',
      image: ImageDescriptor.createFromURL(layoutIcon),
      run: showAll,
    },
  ]);
}
