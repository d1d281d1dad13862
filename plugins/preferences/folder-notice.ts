import {
  element,
  Emitter,
  IFolderTrust,
  injectable,
  INotifications,
  IPreferenceStore,
  IWorkbenchPage,
  Lifetime,
  Locale,
  PreferenceManager,
  showingFailure,
  t,
  type FolderPreferenceInspection,
} from 'mullion';

/** Says that a folder's file is broken, or that some of its values wait for trust, and offers the remedy. */
@injectable()
export class FolderNotice {
  readonly element = element('div', { class: 'preferences-notices', 'aria-live': 'polite' });
  /** A notice that had the focus has gone. */
  readonly focusLost = new Emitter();
  private shown = '';

  constructor(
    private readonly page: IWorkbenchPage,
    private readonly store: IPreferenceStore,
    private readonly declarations: PreferenceManager,
    private readonly trust: IFolderTrust,
    private readonly notifications: INotifications,
    lifetime: Lifetime,
  ) {
    store.onDidChangeFolder(() => this.paint());
    lifetime.add(page.onDidChangeFolders(() => this.paint()));
    this.paint();
  }

  paint(): void {
    const folders = this.page.getFolders().flatMap((path) => this.store.inspectFolder(path) ?? []);
    if (JSON.stringify(folders) === this.shown) return;
    this.shown = JSON.stringify(folders);
    const hadFocus = this.element.contains(this.element.ownerDocument.activeElement);
    this.element.replaceChildren(
      ...folders.flatMap((folder) => [...this.brokenFile(folder), ...this.missingTrust(folder)]),
    );
    if (hadFocus) this.focusLost.fire();
  }

  private brokenFile({ file, problem }: FolderPreferenceInspection): HTMLElement[] {
    if (problem === undefined) return [];
    const button = element('button', { type: 'button' }, t('Open File'));
    button.addEventListener('click', () =>
      showingFailure(this.notifications, () => this.page.openEditor(file)),
    );
    return [element('div', 'preferences-notice', element('p', 'm-error-text', problem), button)];
  }

  private missingTrust({ folder, heldBack }: FolderPreferenceInspection): HTMLElement[] {
    if (heldBack.length === 0) return [];
    const labels = Locale.list(heldBack.map((id) => this.declarations.find(id)?.label ?? id));
    const text = t(
      'The folder {name} is not trusted, so its values that could name a program are held back: {labels}.',
      { name: this.page.getFolderName(folder), labels },
    );
    const button = element('button', { type: 'button' }, t('Trust Folder…'));
    const notice = element(
      'div',
      { class: 'preferences-notice', tabindex: -1 },
      element('p', {}, text),
      button,
    );
    button.addEventListener('click', () => this.askForTrust(folder, labels, notice, button));
    return [notice];
  }

  /** The question takes the place of the notice's content, until it is answered or put off. */
  private askForTrust(folder: string, labels: string, notice: HTMLElement, opener: HTMLElement) {
    const content = [...notice.children];
    const question = element('div');
    const putOff = element('button', { type: 'button' }, t('Not Now'));
    putOff.addEventListener('click', () => {
      notice.replaceChildren(...content);
      opener.focus();
    });
    // No button is focused, so that a held Enter cannot answer the question.
    notice.focus();
    notice.replaceChildren(question, putOff);
    const reason = t('Its preferences would then set: {labels}.', { labels });
    void showingFailure(this.notifications, async () => {
      const isTrusted = await this.trust.request(folder, reason, question);
      const { activeElement, body } = this.element.ownerDocument;
      if (isTrusted && activeElement === body) this.focusLost.fire();
    });
  }
}
