// What a tab shows while it has no part.
import { messageOf } from '../../shared/base/unexpected-error';
import { element } from '../platform/dom';
import { glyph } from '../widgets/glyph';

/** The stylesheet shows it only once the wait is long enough to notice. */
export function loadingNote(name: string): HTMLElement {
  return element('div', { class: 'm-placeholder m-loading', role: 'status' }, `Loading ${name}…`);
}

export function failureNote(
  name: string,
  pluginId: string,
  error: unknown,
  retry: () => void,
): HTMLElement {
  const button = element('button', {}, 'Retry');
  button.addEventListener('click', retry);
  const text = element(
    'div',
    {},
    element('p', {}, `${name}, of the plugin ${pluginId}, cannot be shown.`),
    element('p', 'm-muted', messageOf(error)),
    button,
  );
  return element(
    'div',
    'm-placeholder',
    element(
      'div',
      { class: 'm-message', role: 'alert', 'data-kind': 'error' },
      glyph('error'),
      text,
    ),
  );
}
