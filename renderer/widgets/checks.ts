import type { Emitter } from '../../shared/base/listeners';
import { t } from '../../shared/l10n/translate';
import { asElement, element, setAttributes } from '../platform/dom';

/**
 * The state of a check box. An item is `mixed` when some of the items under it are checked and
 * others are not.
 */
export type CheckState = 'checked' | 'unchecked' | 'mixed';

/** The check states of a viewer's items. The methods of `TreeViewer` state the contracts. */
export interface Checks<T> {
  /** Fires after a change, and not for a call that changes nothing. */
  readonly changed: Emitter;
  stateOf(key: string): CheckState;
  checkedItems(): T[];
  set(keys: readonly string[], checked: boolean): void;
  setAll(checked: boolean): void;
}

export const checkStateOf = (checked: boolean): CheckState => (checked ? 'checked' : 'unchecked');

export const ARIA_CHECKED = { checked: 'true', unchecked: 'false', mixed: 'mixed' } as const;

/**
 * In a grid the focus is never on the box itself, so the focused row or cell is described with
 * these words.
 */
export function checkDescriptionOf(state: CheckState): string {
  if (state === 'mixed') return t('partly checked');
  return state === 'checked' ? t('checked', {}, 'state of a check box') : t('not checked');
}

/**
 * Makes a check box that takes no focus, since a viewer is one tab stop.
 * @param isInGrid A row of a grid cannot have `aria-checked`, so there the box has a role of its
 * own.
 */
export function createCheckBox(isInGrid: boolean): HTMLElement {
  const semantics = isInGrid ? { role: 'checkbox' } : { 'aria-hidden': true };
  return element('span', { class: 'm-check-box', ...semantics });
}

export function showCheckBox(box: HTMLElement, state: CheckState, label: string): void {
  setAttributes(box, { 'data-state': state });
  if (box.hasAttribute('role'))
    setAttributes(box, { 'aria-checked': ARIA_CHECKED[state], 'aria-label': label });
}

export function isOnCheckBox({ target }: Event): boolean {
  return asElement(target)?.matches('.m-check-box, .m-check-cell') ?? false;
}
