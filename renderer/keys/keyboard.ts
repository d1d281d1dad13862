import { keysOfPress, normalizeKey } from '../../shared/commands/keys';
import type { Command } from '../commands/command';
import type { Commands } from '../commands/commands';
import { editOf, type EditHandlers } from '../commands/edit-commands';
import type { HostWindow } from '../native-windows/host-window';
import { asElement, isEditable, listen, OWNS_KEYS } from '../platform/dom';
import { isMac } from '../platform/system';
import type { KeyBindings } from './key-bindings';
import { SecondStroke } from './second-stroke';

const MOUSE_BUTTONS: Record<number, string> = { 3: 'mullion.back', 4: 'mullion.forward' };

function isOwned(event: KeyboardEvent): boolean {
  const owned = asElement(event.target)?.closest(`[${OWNS_KEYS}]`)?.getAttribute(OWNS_KEYS);
  if (typeof owned !== 'string') return false;
  return (
    owned === '' ||
    owned
      .split(' ')
      .some((key) => keysOfPress(event, isMac).includes(normalizeKey(key, isMac) ?? ''))
  );
}

/** Windows may report AltGr as Ctrl and Alt. With Ctrl alone beside it, the key is a shortcut. */
export const typesWithAltGr = (event: KeyboardEvent): boolean =>
  event.getModifierState('AltGraph') && event.ctrlKey === event.altKey && !event.metaKey;

const isShortcut = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.key);

/**
 * Runs commands by their keys. A shortcut comes before the part that has the focus. The Edit menu's
 * keys, those that give way and those that could be typing come after it, and only if it has not used them.
 */
export function handleKeys(
  host: HostWindow,
  commands: Commands,
  keys: KeyBindings,
  handlers: EditHandlers,
): void {
  const second = new SecondStroke(host, keys);
  const use = (event: KeyboardEvent, command: Command | undefined): void => {
    event.preventDefault();
    event.stopPropagation();
    if (command) void commands.runForUser(command.id, host, command.item, { args: command.args });
  };
  const press = (event: KeyboardEvent, early: boolean): void => {
    if (second.isAwaited) return use(event, second.take(event));
    const target = asElement(event.target);
    if (event.defaultPrevented || event.isComposing || typesWithAltGr(event) || isOwned(event))
      return;
    const candidates = keys.commandsOf(event);
    const context = candidates.length > 0 ? commands.contextIn(host) : undefined;
    if (!context) return;
    const isTyping = !isShortcut(event) && isEditable(target);
    const applies = (command: Command): boolean => {
      const edit = keys.secondStrokeOf(command) ? undefined : editOf(command);
      if (early !== (isShortcut(event) && !edit && !keys.givesWay(command)) || isTyping)
        return false;
      if (command.keyScope && !target?.closest(`[data-part-id="${CSS.escape(command.keyScope)}"]`))
        return false;
      // Without a handler, the browser does the editing.
      if (edit) return handlers.find(context, edit) !== undefined;
      return commands.canRun(command, context) && !commands.isBlocked(command, context);
    };
    const command = candidates.find(applies);
    if (!command) return;
    if (!keys.secondStrokeOf(command)) return use(event, command);
    second.await(event, candidates.filter(applies));
    use(event, undefined);
  };
  host.owned.add(listen(host.view, 'keydown', (event) => press(event, true), { capture: true }));
  host.owned.add(listen(host.view, 'keydown', (event) => press(event, false)));
  host.owned.add(
    listen(host.view, 'mouseup', ({ button, defaultPrevented }) => {
      const id = MOUSE_BUTTONS[button];
      if (id && !defaultPrevented && commands.rules.offers(id)) void commands.runForUser(id, host);
    }),
  );
}
