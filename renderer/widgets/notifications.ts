import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { messageOf, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { element } from '../platform/dom';
import { isCancellation } from '../platform/status';
import { tellWithoutUser } from '../platform/unattended';
import type { IAction } from './action';
import { glyph, glyphButton } from './glyph';
import type { MessageKind } from './message-dialog';

const INFO_SHOWN_MS = 10_000;

/** Shows a message in a window's corner, without taking the focus. A warning or error stays until dismissed. */
export function notify(
  page: Document,
  kind: MessageKind,
  message: string,
  detail?: string,
  actions: readonly IAction[] = [],
  dismissed?: () => void,
): Disposable {
  if (tellWithoutUser(page, detail ? `${message}\n${detail}` : message)) {
    // Whoever waits for the user to react must not wait for ever.
    if (dismissed) queueMicrotask(dismissed);
    return toDisposable(() => undefined);
  }
  const buttons = actions.map((action) => {
    const button = element('button', {}, action.label);
    button.addEventListener('click', () => {
      note.remove();
      void runForUser(page, () => action.run());
    });
    return button;
  });
  const list =
    page.querySelector('.m-notifications') ??
    page.body.appendChild(
      element('div', {
        class: 'm-notifications',
        role: 'region',
        'aria-label': t('Notifications'),
      }),
    );
  const text = element(
    'div',
    {},
    element('p', {}, message),
    detail ? element('p', 'm-muted', detail) : undefined,
    ...buttons,
  );
  for (const earlier of [...list.children])
    if (earlier.textContent === text.textContent) earlier.remove();
  const note = element(
    'div',
    { class: 'm-message', role: kind === 'info' ? 'status' : 'alert', 'data-kind': kind },
    glyph(kind),
    text,
    glyphButton('close', t('Dismiss'), () => {
      note.remove();
      dismissed?.();
    }),
  );
  list.append(note);
  if (kind === 'info' && actions.length === 0)
    page.defaultView?.setTimeout(() => note.remove(), INFO_SHOWN_MS);
  return toDisposable(() => note.remove());
}

/** Runs what the user asked for. A failure is logged and shown to them. */
export async function runForUser(
  page: Document,
  action: () => unknown,
  pluginId?: string,
): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (shown.has(error as object)) return;
    reportUnexpectedError(error, pluginId);
    if (!isCancellation(error)) notify(page, 'error', messageOf(error));
  }
}

const shown = new WeakSet<object>();

/** Says that this error is logged and on screen already, so that it needs no notification. */
export function markShown(error: unknown): void {
  if (error instanceof Error) shown.add(error);
}
