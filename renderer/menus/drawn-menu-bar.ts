import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { Menu } from '../../shared/menus/menu-items';
import { mnemonicsOf, showsInBrackets, type Mnemonic } from '../../shared/menus/mnemonics';
import type { Commands } from '../commands/commands';
import type { HostWindow } from '../native-windows/host-window';
import { hasOpenDialog, element, listen, setAttributes } from '../platform/dom';
import { openMenu } from '../widgets/menu-list';
import type { WindowList } from '../workbench/window-list';
import type { MenuModels } from './menu-models';

type MenuTitle = Pick<Menu, 'id' | 'label'>;

/** Has each workbench window draw its menu bar. On Linux, Electron's own takes the desktop's colours whatever the theme is. */
export function drawMenuBars(
  windows: WindowList,
  menuModels: MenuModels,
  commands: Commands,
): void {
  windows.added.add(({ host, trim }) => {
    const bar = new DrawnMenuBar(trim.menus, host, menuModels, commands);
    const show = (): void => bar.show(menuModels.latestModel().titles());
    show();
    host.owned.add(menuModels.changed.add(show));
  });
}

class DrawnMenuBar {
  private titles: readonly MenuTitle[] = [];
  private mnemonics: readonly (Mnemonic | undefined)[] = [];
  private open: { index: number; menu: Disposable } | undefined;
  /** A press closes the open menu before its title hears of that press. */
  private openAtPress: number | undefined;

  constructor(
    private readonly bar: HTMLElement,
    private readonly host: HostWindow,
    private readonly menuModels: MenuModels,
    private readonly commands: Commands,
  ) {
    host.owned.add(listen(host.view, 'keydown', (event) => this.press(event)));
    host.owned.add(
      listen(host.view, 'pointerdown', () => (this.openAtPress = this.open?.index), {
        capture: true,
      }),
    );
    const underline = (event: Event): void =>
      void bar.toggleAttribute('data-mnemonics', (event as KeyboardEvent).altKey === true);
    for (const type of ['keydown', 'keyup', 'blur'] as const)
      host.owned.add(listen(host.view, type, underline, { capture: true }));
    // The commands are about the part that has the focus.
    bar.addEventListener('mousedown', (event) => event.preventDefault());
  }

  show(titles: readonly MenuTitle[]): void {
    if (JSON.stringify(titles) === JSON.stringify(this.titles)) return;
    this.titles = titles;
    this.mnemonics = mnemonicsOf(titles);
    this.bar.hidden = titles.length === 0;
    this.bar.replaceChildren(...titles.map(({ label }, index) => this.titleOf(label, index)));
  }

  private titleOf(title: string, index: number): HTMLElement {
    const mnemonic = this.mnemonics[index];
    const at = mnemonic?.index ?? -1;
    const letter = mnemonic?.letter.toUpperCase();
    const inBrackets = showsInBrackets(title, mnemonic);
    const item = element(
      'div',
      {
        role: 'menuitem',
        'aria-haspopup': 'menu',
        'aria-expanded': false,
        'aria-keyshortcuts': letter && `Alt+${letter}`,
        'aria-label': inBrackets ? title : undefined,
        'data-mnemonic': inBrackets ? letter : undefined,
      },
      ...(at < 0
        ? [title]
        : [title.slice(0, at), element('u', {}, title.charAt(at)), title.slice(at + 1)]),
    );
    item.addEventListener('pointermove', () => {
      if (this.open && this.open.index !== index) this.openAt(index);
    });
    item.addEventListener('pointerdown', ({ button }) => {
      if (button === 0 && this.openAtPress !== index) this.openAt(index);
    });
    // Assistive technology clicks without a pointer.
    item.addEventListener('click', ({ detail }) => {
      if (detail === 0) this.openAt(index);
    });
    return item;
  }

  /** F10, and Alt with a title's letter, unless a command or the part has used the key. */
  private press(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, shiftKey, metaKey, defaultPrevented } = event;
    if (defaultPrevented || ctrlKey || shiftKey || metaKey) return;
    const index = this.mnemonics.findIndex((mnemonic) =>
      altKey ? mnemonic?.letter === key.toLowerCase() : key === 'F10',
    );
    if (index < 0 || hasOpenDialog(this.bar.ownerDocument)) return;
    event.preventDefault();
    this.openAt(index);
  }

  private openAt(index: number): void {
    const title = this.bar.children[index];
    if (!title || this.open?.index === index) return;
    this.open?.menu.dispose();
    const menus = this.menuModels.modelIn(this.host)?.menus() ?? [];
    const { items = [] } = menus.find(({ id }) => id === this.titles[index]?.id) ?? {};
    const { length } = this.titles;
    const menu = openMenu(title, items, {
      run: ({ commandId, argument }) => this.commands.runForUser(commandId, this.host, argument),
      sideways: (step) => this.openAt((index + step + length) % length),
    });
    this.open = { index, menu };
    setAttributes(title, { 'aria-expanded': true });
    menu.add(
      toDisposable(() => {
        this.open = undefined;
        setAttributes(title, { 'aria-expanded': false });
      }),
    );
  }
}
