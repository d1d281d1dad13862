import { element, injectable, INotifications, showingFailure, t, type Disposable } from 'mullion';
import { setAmending } from '../actions/commit-actions';
import { canSkip } from '../model/operation';
import type { Repository } from '../model/repository';
import { Buttons } from './buttons';

const MAX_ROWS = 8;

const commitKey = (): string =>
  navigator.userAgent.includes('Mac') ? t('⌘Enter') : t('Ctrl+Enter');

/** The message and the Commit button, and above them the operation that is under way. */
@injectable()
export class CommitBox implements Disposable {
  readonly element: HTMLElement;
  private readonly message = element('textarea', {
    'aria-label': t('Commit message'),
    'data-owns-keys': 'Mod+Enter',
  });
  private readonly amends = element('input', { type: 'checkbox' });
  private readonly operationLabel = element('span', { role: 'status' });
  private readonly failure = element('div', 'm-muted');
  private readonly skip: HTMLButtonElement;
  private readonly operation: HTMLElement;
  private readonly commit: HTMLButtonElement;
  private repository: Repository | undefined;
  private name: string | undefined;
  private following: Disposable | undefined;

  constructor(buttons: Buttons, notifications: INotifications) {
    this.commit = buttons.forCommand(t('Commit'), 'commit', 'm-primary');
    this.commit.title = commitKey();
    this.skip = buttons.forCommand(t('Skip'), 'skip');
    this.operation = element(
      'div',
      'git-operation',
      this.operationLabel,
      element(
        'div',
        {},
        buttons.forCommand(t('Continue'), 'continue'),
        this.skip,
        buttons.forCommand(t('Abort'), 'abort'),
      ),
    );
    const row = element(
      'div',
      'git-commit-row',
      this.commit,
      element('label', {}, this.amends, t('Amend')),
    );
    this.element = element(
      'div',
      'git-commit-box',
      this.operation,
      this.message,
      this.failure,
      row,
    );

    this.message.addEventListener(
      'input',
      () => void this.repository?.draft.set(this.message.value),
    );
    this.message.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
      event.preventDefault();
      this.commit.click();
    });
    this.amends.addEventListener('change', () => {
      const { repository, amends } = this;
      if (repository)
        void showingFailure(notifications, () => setAmending(repository, amends.checked));
    });
  }

  dispose(): void {
    this.following?.dispose();
  }

  /** @param name the repository's, if the page has several */
  show(repository: Repository | undefined, name: string | undefined): void {
    this.name = name;
    if (repository !== this.repository) {
      this.repository = repository;
      this.following?.dispose();
      this.following = repository?.draft.changed.add(() => this.show(repository, this.name));
    }
    if (!repository) return;
    const label = name === undefined ? t('Commit') : t('Commit to {name}', { name });
    if (this.commit.textContent !== label) this.commit.textContent = label;
    const { draft, operation, headName, status, template } = repository;
    if (this.message.value !== draft.text) {
      this.message.value = draft.text;
      // A template may leave its first line free for the subject.
      if (draft.text.startsWith('\n')) this.message.setSelectionRange(0, 0);
    }
    this.failure.textContent = template.failure ?? '';
    this.failure.hidden = template.failure === undefined;
    this.message.rows = Math.min(MAX_ROWS, Math.max(2, draft.text.split('\n').length));
    this.message.placeholder =
      operation?.message ||
      t('Message ({key} commits to {head})', { key: commitKey(), head: headName });
    this.amends.checked = draft.amends;
    this.amends.disabled = status.head === undefined;
    this.operation.hidden = !operation;
    this.skip.hidden = !operation || !canSkip(operation);
    this.operationLabel.textContent = operation?.label ?? '';
  }
}
