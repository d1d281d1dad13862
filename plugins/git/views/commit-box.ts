import { element, Lifetime, type Disposable, type IContainer } from 'mullion';
import { setAmending } from '../actions/committing';
import type { Repository } from '../model/repository';
import { buttonOf, commandOf } from './buttons';

const COMMIT_KEY = navigator.userAgent.includes('Mac') ? '⌘Enter' : 'Ctrl+Enter';
const MOST_ROWS = 8;

/** The message and the Commit button, and above them the merge or rebase that is under way. */
export class CommitBox {
  readonly element: HTMLElement;
  private readonly message = element('textarea', {
    'aria-label': 'Commit message',
    'data-owns-keys': 'Mod+Enter',
  });
  private readonly amends = element('input', { type: 'checkbox' });
  private readonly doing = element('span', { role: 'status' });
  private readonly operation: HTMLElement;
  private readonly commit: HTMLButtonElement;
  private repository: Repository | undefined;
  private following: Disposable | undefined;

  constructor(site: IContainer) {
    const button = (label: string, command: string, className?: string) =>
      buttonOf(site, label, commandOf(site, command), className);
    this.commit = button('Commit', 'commit', 'm-primary');
    this.commit.title = COMMIT_KEY;
    this.operation = element(
      'div',
      'git-operation',
      this.doing,
      button('Continue', 'continue'),
      button('Abort', 'abort'),
    );
    const row = element(
      'div',
      'git-commit-row',
      this.commit,
      element('label', {}, this.amends, 'Amend'),
    );
    this.element = element('div', 'git-commit-box', this.operation, this.message, row);

    this.message.addEventListener(
      'input',
      () => void this.repository?.draft.set(this.message.value),
    );
    this.message.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
      event.preventDefault();
      this.commit.click();
    });
    this.amends.addEventListener(
      'change',
      () => void (this.repository && setAmending(this.repository, this.amends.checked)),
    );
    site.get(Lifetime).add({ dispose: () => this.following?.dispose() });
  }

  show(repository: Repository | undefined): void {
    if (repository !== this.repository) {
      this.repository = repository;
      this.following?.dispose();
      this.following = repository?.draft.changed.add(() => this.show(repository));
    }
    if (!repository) return;
    const { draft, operation, headName, status } = repository;
    if (this.message.value !== draft.text) this.message.value = draft.text;
    this.message.rows = Math.min(MOST_ROWS, Math.max(2, draft.text.split('\n').length));
    this.message.placeholder =
      operation?.message ?? `Message (${COMMIT_KEY} commits to ${headName})`;
    this.amends.checked = draft.amends;
    this.amends.disabled = status.head === undefined;
    this.operation.hidden = !operation;
    this.doing.textContent = operation?.label ?? '';
  }
}
