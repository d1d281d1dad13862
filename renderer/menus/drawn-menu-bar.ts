import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { DrawnMenuItem } from '../../shared/ipc/menus';
import type { HostWindow } from '../native-windows/host-window';
import { hasOpenDialog, element, listen, setAttributes } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import { LINE, openMenu, type MenuEntry } from '../widgets/menu-list';
import { runForUser } from '../widgets/notifications';
import type { WindowList } from '../workbench/window-list';

/** Has each workbench window draw the application menu, in the theme's colours. */
export function drawMenuBars(
  windows: WindowList,
  firstTitles: readonly string[],
  main: MainProcess,
): void {
  let titles = firstTitles;
  main.on('menuTitlesChanged', (changed) => (titles = changed));
  windows.added.add(({ host, trim }) => {
    const bar = new DrawnMenuBar(trim.menus, host, main);
    bar.show(titles);
    host.owned.add(main.on('menuTitlesChanged', (changed) => bar.show(changed)));
  });
}

class DrawnMenuBar {
  private titles: readonly string[] = [];
  private open: { index: number; menu: Disposable } | undefined;
  /** A press closes the open menu before its title hears of that press. */
  private openAtPress: number | undefined;

  constructor(
    private readonly bar: HTMLElement,
    private readonly host: HostWindow,
    private readonly main: MainProcess,
  ) {
    host.owned.add(listen(host.view, 'keydown', (event) => this.press(event)));
    host.owned.add(
      listen(host.view, 'pointerdown', () => (this.openAtPress = this.open?.index), {
        capture: true,
      }),
    );
    // The commands are about the part that has the focus.
    bar.addEventListener('mousedown', (event) => event.preventDefault());
  }

  show(titles: readonly string[]): void {
    if (titles.join('\n') === this.titles.join('\n')) return;
    this.titles = titles;
    this.bar.hidden = titles.length === 0;
    this.bar.replaceChildren(...titles.map((title, index) => this.titleOf(title, index)));
  }

  private titleOf(title: string, index: number): HTMLElement {
    const item = element(
      'div',
      { role: 'menuitem', 'aria-haspopup': 'menu', 'aria-expanded': false },
      title,
    );
    item.addEventListener(
      'pointermove',
      () => this.open && this.open.index !== index && this.openAt(index),
    );
    item.addEventListener(
      'pointerdown',
      ({ button }) => button === 0 && this.openAtPress !== index && this.openAt(index),
    );
    // Assistive technology clicks without a pointer.
    item.addEventListener('click', ({ detail }) => detail === 0 && this.openAt(index));
    return item;
  }

  /** F10, and Alt with a title's first letter, unless a command or the part has used the key. */
  private press(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, shiftKey, metaKey, defaultPrevented } = event;
    if (defaultPrevented || ctrlKey || shiftKey || metaKey) return;
    const index = this.titles.findIndex((title) =>
      altKey ? title[0]?.toLowerCase() === key.toLowerCase() : key === 'F10',
    );
    if (index < 0 || hasOpenDialog(this.bar.ownerDocument)) return;
    event.preventDefault();
    this.openAt(index);
  }

  private openAt(index: number): void {
    void runForUser(this.bar.ownerDocument, async () => {
      const menus = await this.main.call('readMenus');
      const place = menus.findIndex(({ label }) => label === this.titles[index]);
      const title = this.bar.children[index];
      if (!title || this.open?.index === index) return;
      this.open?.menu.dispose();
      const { length } = this.titles;
      const menu = openMenu(title, this.entriesOf(menus[place]?.items ?? [], [place]), {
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
    });
  }

  private entriesOf(items: readonly DrawnMenuItem[], path: readonly number[]): MenuEntry[] {
    return items.map((item, index) =>
      item.label === ''
        ? LINE
        : {
            ...item,
            items: item.items && this.entriesOf(item.items, [...path, index]),
            run: () => this.main.call('clickMenuItem', this.host.name, [...path, index]),
          },
    );
  }
}
