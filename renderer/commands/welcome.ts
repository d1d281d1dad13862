import { Paths } from '../../shared/paths';
import type { Composite } from '../components/composite';
import { element } from '../platform/dom';
import { HostWindow } from '../widgets/host-window';
import type { Commands } from './commands';
import { keyLabel } from './key-bindings';
import { catalogueChanged } from '../plugins/catalogue';

/** Fills the room where no editor is: a welcome without a folder, and a few ways to begin with one. */
export function showWelcome(area: Composite, folder: string | undefined, commands: Commands): void {
  const { workbench } = commands;
  const button = (
    id: string,
    label: string,
    note: string | undefined,
    argument?: string,
  ): HTMLElement => {
    const made = element(
      'button',
      { type: 'button', title: argument, 'aria-label': label },
      element('span', {}, label),
      element('span', 'm-muted', note),
    );
    made.addEventListener(
      'click',
      () => void commands.runForUser(id, HostWindow.of(area.element), argument),
    );
    return made;
  };
  const commandButton = (id: string): HTMLElement => {
    const command = commands.get(id);
    return button(id, command.label, keyLabel(commands.keys.keyOf(command) ?? ''));
  };
  const paint = (): void => {
    const recent = workbench.recentFolders.map((path) =>
      button('mullion.openRecent', Paths.basename(path), Paths.dirname(path), path),
    );
    const content =
      folder === undefined
        ? [
            element('h1', {}, 'Welcome to Mullion'),
            ...['mullion.openFolder', 'mullion.openFile', 'mullion.newFile'].map(commandButton),
            ...(recent.length > 0 ? [element('h2', {}, 'Recent folders'), ...recent] : []),
          ]
        : [
            element('h2', {}, 'No file is open'),
            // The first two are a bundled plugin's, which may be turned off.
            ...[
              'mullion.quickOpen',
              'mullion.commandPalette',
              'mullion.openFile',
              'mullion.newFile',
            ]
              .filter((id) => commands.all.some((each) => each.id === id))
              .map(commandButton),
          ];
    area.element.replaceChildren(element('div', 'm-welcome', ...content));
  };
  paint();
  const following = [
    workbench.recentFoldersChanged.add(paint),
    catalogueChanged.add(paint),
    workbench.registries.preferences.onDidChange(paint),
  ];
  area.onDispose(() => following.forEach((each) => each.dispose()));
}
