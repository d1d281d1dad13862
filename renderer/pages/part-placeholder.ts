// What a tab shows while it has no part.
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { element } from '../platform/dom';
import { glyph } from '../widgets/glyph';

/** The stylesheet shows it only once the wait is long enough to notice. */
export function loadingNote(name: string): HTMLElement {
  return element(
    'div',
    { class: 'm-placeholder m-loading', role: 'status' },
    t('Loading {name}…', { name }),
  );
}

export function waitingNote(name: string, retry: () => void): HTMLElement {
  return retryNote(
    'info',
    t('{name} is still loading.', { name }),
    t('Its file system has not answered yet.'),
    retry,
  );
}

/** @param pluginId undefined if the part's own plugin is not at fault */
export function failureNote(
  name: string,
  pluginId: string | undefined,
  error: unknown,
  retry: () => void,
): HTMLElement {
  const message =
    pluginId === undefined
      ? t('{name} cannot be shown.', { name })
      : t('{name}, of the plugin {pluginId}, cannot be shown.', { name, pluginId });
  return retryNote('error', message, messageOf(error), retry);
}

function retryNote(
  kind: 'info' | 'error',
  message: string,
  detail: string,
  retry: () => void,
): HTMLElement {
  const button = element('button', {}, t('Retry'));
  button.addEventListener('click', retry);
  const text = element(
    'div',
    {},
    element('p', {}, message),
    element('p', 'm-muted', detail),
    button,
  );
  return element(
    'div',
    'm-placeholder',
    element(
      'div',
      { class: 'm-message', role: kind === 'error' ? 'alert' : 'status', 'data-kind': kind },
      glyph(kind),
      text,
    ),
  );
}
