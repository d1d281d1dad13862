import { element, IStatus, Paths, t, type IErrorContext, type IMessageDialogs } from 'mullion';

/** The field "File", with its Browse button. */
export class PathField {
  readonly element: HTMLElement;
  private readonly input: HTMLInputElement;
  private picked: string | undefined;

  /** @param pick shows the system's picker, starting at the path in the field if there is one */
  constructor(
    errors: IErrorContext,
    dialogs: IMessageDialogs,
    private readonly pick: (current: string | undefined) => Promise<string | undefined>,
  ) {
    this.input = element('input', { type: 'text', spellcheck: false });
    this.input.addEventListener('input', () => this.input.removeAttribute('aria-invalid'));
    const browse = element('button', { type: 'button' }, t('Browse'));
    browse.addEventListener('click', () => {
      this.browse().catch((error: Error) => {
        errors.log(error);
        return dialogs.open(IStatus.ERROR, error.message);
      });
    });
    const label = element('label', 'm-field', t('File'), this.input);
    this.element = element('div', 'transfer-file', label, browse);
  }

  /** Whether the path is the one that the picker gave. */
  get isPicked(): boolean {
    return this.input.value === this.picked;
  }

  /** Runs the action on the absolute path. Unless that succeeds, the field gets the focus back. */
  async use(action: (path: string) => Promise<boolean>): Promise<boolean> {
    try {
      const done = await action(this.read());
      if (!done) this.input.focus();
      return done;
    } catch (error) {
      this.input.setAttribute('aria-invalid', 'true');
      this.input.focus();
      throw error;
    }
  }

  private read(): string {
    // A pasted path often comes with spaces around it, and from Windows with quotes.
    const path = this.isPicked
      ? this.input.value
      : this.input.value.trim().replace(/^"(.*)"$/, '$1');
    if (path === '')
      throw new Error(t('No file is named. Type its path, or choose it with Browse.'));
    if (Paths.isAbsolute(path)) return path;
    throw new Error(
      t('"{path}" is a relative path. Type the full path, or choose the file with Browse.', {
        path,
      }),
    );
  }

  private async browse(): Promise<void> {
    const typed = this.input.value.trim();
    const path = await this.pick(Paths.isAbsolute(typed) ? typed : undefined);
    if (path === undefined) return;
    this.input.value = path;
    this.picked = path;
    this.input.removeAttribute('aria-invalid');
  }
}
