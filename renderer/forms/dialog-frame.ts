import { Debouncer } from '../../shared/base/debouncer';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import { asElement, element, setAttributes, setText } from '../platform/dom';
import { cancellation, isCancellation } from '../platform/status';
import type { IProgressMonitor } from '../widgets/progress';
import { Shell, shellOf } from '../widgets/shell';

/** Work that is over sooner shows no progress. */
const PROGRESS_AFTER_MS = 300;

/** What all dialogs with fields have: a heading, an area for the content, a line for progress or a failure, and the buttons. */
export class DialogFrame {
  readonly shell: Shell;
  readonly area: Composite;
  readonly cancel = element('button', { type: 'button' }, t('Cancel'));
  private readonly heading = element('div', { class: 'm-dialog-heading', hidden: '' });
  private readonly failure = element('p', { class: 'm-error-text', role: 'alert' });
  private readonly progressText = element('span', { role: 'status' });
  private readonly progressBar = element('progress', { 'aria-label': t('Progress') });
  private readonly progress = element('div', { hidden: '' }, this.progressText, this.progressBar);
  private readonly footer = element('footer', 'm-buttons', this.cancel);
  private running: AbortController | undefined;

  constructor(parent: Composite, title: string) {
    this.shell = new Shell(shellOf(parent));
    this.shell.setText(title);
    this.shell.element.parentElement?.classList.add('m-form-dialog');
    this.shell.element.append(this.heading);
    this.area = new Composite(this.shell);
    this.area.element.classList.add('m-dialog-area');
    const status = element('div', 'm-dialog-status', this.progress, this.failure);
    this.shell.element.append(status, this.footer);
    this.cancel.addEventListener('click', () => this.stopOrClose());
    this.shell.element.addEventListener('keydown', (event) => this.press(event));
    this.shell.onDispose(() => this.running?.abort(cancellation(t('The dialog was closed.'))));
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Sets the dialog's size by one of the classes in dialogs.css. */
  setSize(size: 'narrow' | 'wizard'): void {
    setAttributes(this.shell.element.parentElement ?? this.shell.element, { 'data-size': size });
  }

  /** Names what F1 explains in the dialog. */
  setHelp(id: string | undefined): void {
    setAttributes(this.shell.element, { 'data-help': id });
  }

  /** The buttons come in the order of these calls, before Cancel. They do nothing while the dialog is busy. */
  addButton(label: string, run: () => unknown): HTMLButtonElement {
    const button = element('button', { type: 'button' }, label);
    button.addEventListener('click', () => {
      if (!this.isBusy) run();
    });
    this.cancel.before(button);
    return button;
  }

  /** Enter in a field presses this button. */
  setDefault(button: HTMLButtonElement): void {
    for (const each of this.footer.children) each.classList.toggle('m-primary', each === button);
  }

  setHeading(title?: string, description?: string, step?: string): void {
    this.heading.hidden = !title && !description;
    this.heading.replaceChildren(
      ...(title ? [element('h3', {}, title), element('span', 'm-muted', step)] : []),
      element('p', 'm-muted', description),
    );
  }

  showFailure(message = ''): void {
    setText(this.failure, message);
  }

  /**
   * Runs a task with its progress in the dialog. Cancel aborts the task's signal, and the dialog stays open. A failure is
   * shown, and also passed to `onFailure`.
   */
  async run(
    task: (monitor: IProgressMonitor) => unknown,
    onFailure?: (error: unknown) => void,
  ): Promise<void> {
    const running = new AbortController();
    const showing = new Debouncer(() => (this.progress.hidden = false), PROGRESS_AFTER_MS);
    const report = (message: string, fraction?: number): void => {
      if (this.running !== running || running.signal.aborted) return;
      setText(this.progressText, String(message));
      setAttributes(this.progressBar, { value: fraction });
    };
    this.running = running;
    this.showFailure();
    this.markBusy(true);
    report('');
    showing.debounce();
    try {
      await task({ signal: running.signal, report });
    } catch (error) {
      // A task that is cancelled may fail in any way.
      if (isCancellation(error) || running.signal.aborted) return;
      this.showFailure(messageOf(error));
      onFailure?.(error);
    } finally {
      showing.dispose();
      this.progress.hidden = true;
      this.running = undefined;
      this.markBusy(false);
    }
  }

  /** A button that was disabled would lose the focus. */
  private markBusy(isBusy: boolean): void {
    for (const button of this.footer.children)
      setAttributes(button, { 'aria-disabled': (isBusy && button !== this.cancel) || undefined });
  }

  /** A second press closes the dialog even if the task does not heed its signal. */
  private stopOrClose(): void {
    if (!this.running || this.running.signal.aborted) return this.shell.dispose();
    this.running.abort(cancellation(t('The user has cancelled.')));
    setText(this.progressText, t('Cancelling…'));
  }

  private press(event: KeyboardEvent): void {
    const target = asElement(event.target);
    const isInOtherDialog = target?.closest('dialog') !== this.shell.element.parentElement;
    if (event.defaultPrevented || event.isComposing || isInOtherDialog) return;
    if (event.key === 'Escape' && this.isBusy) {
      event.preventDefault();
      this.stopOrClose();
    }
    const isInField = target.matches('input:not([type=color], [type=file], [type=button])');
    if (event.key === 'Enter' && (isInField || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      this.footer.querySelector<HTMLElement>('.m-primary:not([hidden])')?.click();
    }
  }
}
