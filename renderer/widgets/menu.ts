import type { Point } from '../../shared/geometry';
import { element } from '../platform/dom';
import { isChecked, isEnabled, type IAction } from './action';
import { glyph } from './glyph';
import { Icon } from './icon';
import { runForUser } from './notifications';
import { showPopup } from './popup';

/** Shows a menu at a point in the anchor's window, or else below the anchor. */
export function showMenu(anchor: Element, actions: readonly IAction[], at?: Point): void {
  if (actions.length === 0) return;
  const page = anchor.ownerDocument;
  const menu = element('div', { class: 'm-menu', role: 'menu', tabindex: -1 });
  const icons: Icon[] = [];
  const usable: HTMLElement[] = [];

  actions.forEach((action, index) => {
    if (index > 0 && action.group !== actions[index - 1]?.group)
      menu.append(element('div', 'm-menu-line'));
    const [enabled, checked] = [isEnabled(action), isChecked(action)];
    const icon = new Icon(action.image);
    icons.push(icon);
    const role = checked === undefined ? 'menuitem' : 'menuitemcheckbox';
    const item = element(
      'div',
      {
        class: 'm-item',
        role,
        tabindex: -1,
        'aria-checked': checked,
        'aria-disabled': !enabled || undefined,
      },
      element('span', 'm-item-icon', checked ? glyph('check') : icon.element),
      action.label,
    );
    menu.append(item);
    if (!enabled) return;
    usable.push(item);
    item.addEventListener('pointermove', () => item.focus({ preventScroll: true }));
    item.addEventListener('click', () => {
      popup.dispose();
      void runForUser(page, () => action.run());
    });
  });

  menu.addEventListener('keydown', (event) => {
    const index = usable.findIndex((item) => item === page.activeElement);
    const after = [...usable.slice(index + 1), ...usable.slice(0, index + 1)];
    const moves: Record<string, HTMLElement | undefined> = {
      ArrowDown: after[0],
      ArrowUp: usable.at(Math.max(index, 0) - 1),
      Home: usable[0],
      End: usable.at(-1),
    };
    const byLetter = after.find(
      (item) => event.key.length === 1 && item.textContent.toLowerCase().startsWith(event.key),
    );
    if (event.key === 'Enter' || event.key === ' ') usable[index]?.click();
    else (moves[event.key] ?? byLetter)?.focus();
    event.preventDefault();
  });

  const popup = showPopup(menu, anchor, at);
  for (const icon of icons) popup.add(icon);
  (usable[0] ?? menu).focus();
}
