import type { Terminal } from '@xterm/xterm';
import {
  IActionBars,
  ICommandService,
  IContextMenus,
  IErrorContext,
  injectable,
  t,
  type IAction,
} from 'mullion';
import type { Screen } from './screen';

const IS_MAC = navigator.platform.startsWith('Mac');

/** Ctrl+M only repeats Enter, and maximises the part. Ctrl+P is Quick Open, where Mod is Ctrl. */
// Not translated: these are the names of keys.
const SHELL_KEYS = [...`ABCDEGHIKLNOQRSTUVWXYZ[]\\${IS_MAC ? 'FJP' : ''}`, 'Space'];
/** With Ctrl, they find and hide the view, but a program that fills the screen gets them. */
const SHARED_KEYS = IS_MAC ? [] : ['f', 'j'];
/** These show the help and control the debugger, with the same exception. */
const FUNCTION_KEYS = ['F1', 'F5', 'F10', 'F11'];
/** With Ctrl and Shift. On macOS the usual keys serve, since no shell wants Cmd. */
const EDIT_KEYS = IS_MAC ? [] : ['A', 'C', 'V'];

// Not translated: the menu translates the names of keys.
const keyFor = (letter: string): string => `${IS_MAC ? 'Cmd' : 'Ctrl+Shift'}+${letter}`;

/** Shares the keys out between the shell and the workbench, and adds copy and paste to the menus. */
@injectable()
export class KeysAndMenus {
  constructor(
    private readonly bars: IActionBars,
    private readonly menus: IContextMenus,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
  ) {}

  addTo({ terminal, element }: Screen, find: () => void): void {
    element.dataset.ownsKeys = [
      ...SHELL_KEYS.map((key) => `Ctrl+${key}`),
      ...EDIT_KEYS.map((key) => `Ctrl+Shift+${key}`),
    ].join(' ');

    const copy = async (): Promise<void> => {
      const { clipboard } = (element.ownerDocument.defaultView ?? window).navigator;
      if (terminal.hasSelection()) await clipboard.writeText(terminal.getSelection());
    };
    const selectAll = (): void => terminal.selectAll();
    const paste = (): Promise<void> => this.pasteInto(terminal);

    terminal.attachCustomKeyEventHandler((event) => {
      const isShared =
        FUNCTION_KEYS.includes(event.key) ||
        (event.ctrlKey && !event.altKey && SHARED_KEYS.includes(event.key));
      if (isShared && terminal.buffer.active.type === 'normal') return false;
      const key = editKeyOf(event);
      if (key === undefined) return true;
      // The browser pastes by itself, if the key is left to it.
      if (key === 'V' || event.type !== 'keydown') return false;
      event.preventDefault();
      if (key === 'A') selectAll();
      else copy().catch((error: Error) => this.errors.log(error));
      return false;
    });

    // These take no key from the shell: the workbench uses them only while the focus is outside the
    // terminal's text field. Inside it, the Edit menu sends the browser's copy and paste events.
    for (const [id, handler] of Object.entries({ copy, paste, selectAll, find }))
      this.bars.setGlobalActionHandler(id, handler);

    const actions: IAction[] = [
      {
        id: 'copy',
        label: t('Copy'),
        key: keyFor('C'),
        isEnabled: () => terminal.hasSelection(),
        run: copy,
      },
      { id: 'paste', label: t('Paste'), key: keyFor('V'), run: paste },
      { id: 'selectAll', label: t('Select All'), key: keyFor('A'), run: selectAll },
      { id: 'mullion.find', label: t('Find'), group: 'screen', run: find },
      { id: 'clear', label: t('Clear'), group: 'screen', run: () => terminal.clear() },
    ];
    for (const action of actions) this.bars.getMenuManager().add(action);
    this.menus.register(element, (menu) => actions.map((each) => menu.add(each)));
  }

  /** A page may not read the clipboard, but Edit > Paste in a text field sends it a paste event. */
  private async pasteInto(terminal: Terminal): Promise<void> {
    terminal.focus();
    const { textarea } = terminal;
    if (textarea?.ownerDocument.activeElement === textarea)
      await this.commands.execute('mullion.paste');
  }
}

function editKeyOf(event: KeyboardEvent): string | undefined {
  if (!event.ctrlKey || !event.shiftKey || event.altKey || event.metaKey) return undefined;
  // On a layout that is not Latin, the key's place counts.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
  return EDIT_KEYS.find((key) => key === letter);
}
