import { t } from '../../shared/l10n/translate';
import { cancellation } from '../platform/status';
import { element, setText, setAttributes } from '../platform/dom';
import { unattendedOf } from '../platform/unattended';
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

/** A row in the status line of a window, with a progress bar and a button that cancels. */
export class ProgressRow implements IProgressMonitor {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private readonly began = performance.now();
  private readonly text: HTMLElement;
  private readonly bar: HTMLElement;
  private row: HTMLElement | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly page: Document,
    private readonly label: string,
  ) {
    this.text = element('span', {}, label);
    this.bar = element('progress', { 'aria-label': label });
  }

  /** Shows the row once the work has lasted long enough. */
  showSoon(): void {
    const show = (): void => {
      const button = glyphButton('close', t('Cancel {task}', { task: this.label }), () =>
        this.cancel(),
      );
      this.row = element('div', 'm-progress', this.text, this.bar, button);
      this.page.querySelector('.m-progress-area')?.append(this.row);
    };
    this.timer ??= setTimeout(show, this.began + SHOWN_AFTER_MS - performance.now());
  }

  report(message: string, fraction?: number): void {
    setText(
      this.text,
      message ? t('{name}: {message}', { name: this.label, message }) : this.label,
    );
    setAttributes(this.bar, { value: fraction });
    unattendedOf(this.page)?.report({ message: this.text.textContent ?? '', fraction });
  }

  cancel(): void {
    this.controller.abort(cancellation(t('{task} was cancelled.', { task: this.label })));
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.row?.remove();
  }
}

/** Shows the work's progress in the status line of the page's window, with a button that cancels. */
export async function withProgress<T>(
  page: Document,
  label: string,
  ended: AbortSignal,
  work: (monitor: IProgressMonitor) => Promise<T>,
): Promise<T> {
  const row = new ProgressRow(page, label);
  const cancel = (): void => row.cancel();
  row.showSoon();
  if (ended.aborted) cancel();
  ended.addEventListener('abort', cancel);
  try {
    return await work({ signal: row.signal, report: (...progress) => row.report(...progress) });
  } finally {
    ended.removeEventListener('abort', cancel);
    row.dispose();
  }
}
