import {
  Composite,
  element,
  Emitter,
  IFolderTrust,
  injectable,
  Lifetime,
  t,
  type Disposable,
} from 'mullion';
import type { Repository } from '../model/repository';
import type { PageRepositories } from '../page/page-repositories';
import { RepositoryFinder, trustReason } from '../repository-finder';
import { Buttons } from './buttons';

/** Shows in a view instead of its content, for as long as the page has no repository to show. */
@injectable()
export class RepositoryPlaceholder {
  readonly listed: PageRepositories;
  private readonly changed = new Emitter<[repository: Repository | undefined]>();
  private readonly element = element('div', 'git-gate');
  /** The questions about trust that are waiting for an answer, by their folders. */
  private readonly questions = new Map<string, HTMLElement>();
  private shown: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly buttons: Buttons,
    private readonly trust: IFolderTrust,
    private readonly finder: RepositoryFinder,
    lifetime: Lifetime,
  ) {
    this.listed = finder.listed;
    parent.element.classList.add('git-view');
    parent.element.tabIndex = -1;
    parent.element.append(this.element);
    const update = (): void => {
      if (parent.isDisposed()) return;
      const { activeElement } = parent.element.ownerDocument;
      this.show();
      this.changed.fire(this.listed.current?.repository);
      if (
        this.showsContent &&
        (activeElement === parent.element || this.element.contains(activeElement))
      )
        this.focusContent();
    };
    lifetime.add(this.listed.currentChanged.add(update));
    this.show();
    queueMicrotask(update);
  }

  /** Fires when the current repository or its state has changed, and once just after the view has been constructed. */
  onDidChange(listener: (repository: Repository | undefined) => void): Disposable {
    return this.changed.add(listener);
  }

  setFocus(): void {
    if (this.showsContent) this.focusContent();
    // No button gets the focus, because a key that was meant for something else must not trust a folder.
    else this.parent.element.focus();
  }

  private get showsContent(): boolean {
    return this.element.hidden === true;
  }

  // Not translated: these are the names of states.
  private get state(): string {
    const { current, folders, hasSearched } = this.listed;
    if (current) return current.state;
    if (!hasSearched) return 'looking';
    return folders.some(({ exists }) => exists) ? 'none' : 'no folder';
  }

  private focusContent(): void {
    this.parent.element.querySelector<HTMLElement>('textarea, [role="treegrid"]')?.focus();
  }

  private show(): void {
    const { buttons, state } = this;
    const { current, folders } = this.listed;
    const failure = current?.failure;
    const hasSeveralFolders = folders.length > 1;
    const key = JSON.stringify([failure ?? state, current?.folder, hasSeveralFolders]);
    if (key === this.shown) return;
    this.shown = key;
    this.element.hidden = state === 'ready' && failure === undefined;
    const showMessage = (text: string, ...buttons: HTMLElement[]): void =>
      this.element.replaceChildren(
        element(
          'div',
          { class: 'm-empty', role: failure ? 'alert' : undefined },
          element('p', {}, text),
          ...buttons,
        ),
      );

    if (state === 'no folder')
      showMessage(
        t('Open a folder that is in a Git repository, or clone one.'),
        buttons.forCommand(t('Clone Repository'), 'clone'),
      );
    else if (failure !== undefined)
      showMessage(
        failure,
        buttons.create(t('Try Again'), () => this.finder.lookAgain()),
      );
    else if (state === 'none')
      showMessage(
        hasSeveralFolders
          ? t('None of these folders is in a Git repository.')
          : t('This folder is not in a Git repository.'),
        buttons.forCommand(t('Initialise Repository'), 'init', 'm-primary'),
        buttons.forCommand(t('Clone Repository'), 'clone'),
        buttons.forCommand(t('Choose One Inside'), 'chooseRepository'),
      );
    else if (current?.state === 'untrusted') void this.ask(current.folder);
    else if (state === 'looking') showMessage(t('Looking for a repository…'));
  }

  private async ask(folder: string): Promise<void> {
    const waiting = this.questions.get(folder);
    const question = waiting ?? element('div');
    this.element.replaceChildren(question);
    if (waiting) return;
    this.questions.set(folder, question);
    await this.trust.request(folder, trustReason(), question);
    this.questions.delete(folder);
  }
}
