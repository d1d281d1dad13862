import { cancellation } from '../platform/status';
import { element, setText, setAttributes } from '../platform/dom';
import { glyphButton } from './glyph';

/**
 * The object through which long work reports its progress and learns of a cancellation. See
 * {@link IProgressService}.
 */
export interface IProgressMonitor {
  /** Aborts when the user cancels, or when the component that started the work is disposed. */
  readonly signal: AbortSignal;
  /**
   * Shows a message after the work's label, and updates the progress bar.
   * @param fraction how much is done, from 0 to 1. Without it, the bar only shows that work is
   *   going on.
   */
  report(message: string, fraction?: number): void;
}

/** Work that is over sooner shows nothing. */
const SHOWN_AFTER_MS = 300;

/** Shows the work's progress in the status line of the page's window, with a button that cancels. */
export async function withProgress<T>(
  page: Document,
  label: string,
  ended: AbortSignal,
  work: (monitor: IProgressMonitor) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(cancellation(`${label} was cancelled.`));
  const text = element('span', {}, label);
  const bar = element('progress', { 'aria-label': label });
  const row = element(
    'div',
    'm-progress',
    text,
    bar,
    glyphButton('close', `Cancel ${label}`, cancel),
  );
  const timer = setTimeout(
    () => page.querySelector('.m-progress-area')?.append(row),
    SHOWN_AFTER_MS,
  );
  if (ended.aborted) cancel();
  ended.addEventListener('abort', cancel);
  try {
    return await work({
      signal: controller.signal,
      report(message, fraction) {
        setText(text, message ? `${label}: ${message}` : label);
        setAttributes(bar, { value: fraction });
      },
    });
  } finally {
    clearTimeout(timer);
    ended.removeEventListener('abort', cancel);
    row.remove();
  }
}
