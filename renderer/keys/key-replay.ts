// The browser acts only on real keys, so what it would do for a key that was kept is done here.
import { isTyping } from '../../shared/commands/keys';
import { isMac } from '../platform/system';
import { typesWithAltGr } from './keyboard';
import type { TypedInput } from './type-ahead';

const EDITS: Record<string, string> = {
  Backspace: 'delete',
  Delete: 'forwardDelete',
  Enter: 'insertLineBreak',
};
const MOVES: Record<string, [direction: string, step: string]> = {
  ArrowLeft: ['left', 'character'],
  ArrowRight: ['right', 'character'],
  ArrowUp: ['backward', 'line'],
  ArrowDown: ['forward', 'line'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};

/** Gives it to the element that has the focus. False for a shortcut that nothing there has used. */
export function replay(typed: TypedInput, page: Document): boolean {
  const insert = (text: string): true => {
    page.execCommand('insertText', false, text);
    return true;
  };
  if (typeof typed === 'string') return insert(typed);
  const { key, code, keyCode, location, ctrlKey, altKey, shiftKey, metaKey } = typed;
  const modifierAltGraph = typed.getModifierState('AltGraph');
  const send = (type: string, more: KeyboardEventInit = {}): boolean =>
    (page.activeElement ?? page.body).dispatchEvent(
      new KeyboardEvent(type, {
        key,
        code,
        keyCode,
        location,
        ctrlKey,
        altKey,
        shiftKey,
        metaKey,
        modifierAltGraph,
        bubbles: true,
        cancelable: true,
        composed: true,
        view: page.defaultView,
        ...more,
      }),
    );
  try {
    if (!send('keydown')) return true;
    if (isTyping(typed, isMac) || (typesWithAltGr(typed) && [...key].length === 1))
      return !send('keypress', { charCode: key.codePointAt(0) }) || insert(key);
    if (ctrlKey || altKey || metaKey) return false;
    const edit = EDITS[key];
    const move = MOVES[key];
    if (edit) page.execCommand(edit);
    if (move) page.getSelection()?.modify(shiftKey ? 'extend' : 'move', ...move);
    return true;
  } finally {
    send('keyup');
  }
}
