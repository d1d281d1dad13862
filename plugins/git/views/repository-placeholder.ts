import {
  Composite,
  element,
  Emitter,
  IFolderTrust,
  injectable,
  Lifetime,
  type Disposable,
} from 'mullion';
import type { Repository } from '../model/repository';
import { IRepositories } from '../repositories';
import { RepositoryFinder, TRUST_REASON } from '../repository-finder';
import type { RepositoryLookup } from '../repository-lookup';
import { Buttons } from './buttons';

/** Shows in a view instead of its content, for as long as the page has no repository to show. */
@injectable()
export class RepositoryPlaceholder {
  readonly lookup: RepositoryLookup | undefined;
  private readonly changed = new Emitter<[repository: Repository | undefined]>();
  private readonly element = element('div', 'git-gate');
  private readonly question = element('div');
  private isAsking = false;
  private shown: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly buttons: Buttons,
    private readonly repositories: IRepositories,
    private readonly trust: IFolderTrust,
    finder: RepositoryFinder,
    lifetime: Lifetime,
  ) {
    this.lookup = finder.lookupOfPage();
    parent.element.classList.add('git-view');
    parent.element.tabIndex = -1;
    parent.element.append(this.element);
    const update = (): void => {
      if (parent.isDisposed()) return;
      const { activeElement } = parent.element.ownerDocument;
      this.show();
      this.changed.fire(this.lookup?.repository);
      if (
        this.showsContent &&
        (activeElement === parent.element || this.element.contains(activeElement))
      )
        this.focusContent();
    };
    if (this.lookup) lifetime.add(this.lookup.changed.add(update));
    this.show();
    queueMicrotask(update);
  }

  /** Fires when the page's repository or its state has changed, and once just after the view has been constructed. */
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

  private focusContent(): void {
    this.parent.element.querySelector<HTMLElement>('textarea, [role="treegrid"]')?.focus();
  }

  private show(): void {
    const { lookup, buttons } = this;
    const finding = lookup?.finding;
    const failure = finding?.state === 'failed' ? finding.message : lookup?.repository?.failure;
    const key = failure ?? finding?.state ?? '';
    if (key === this.shown) return;
    this.shown = key;
    this.element.hidden = key === 'ready';
    const showMessage = (text: string, ...buttons: HTMLElement[]): void =>
      this.element.replaceChildren(
        element(
          'div',
          { class: 'm-empty', role: failure ? 'alert' : undefined },
          element('p', {}, text),
          ...buttons,
        ),
      );

    if (!lookup)
      showMessage(
        'Open a folder that is in a Git repository, or clone one.',
        buttons.forCommand('Clone Repository', 'clone'),
      );
    else if (failure !== undefined)
      showMessage(
        failure,
        buttons.create('Try Again', () => this.repositories.lookAgain()),
      );
    else if (key === 'none')
      showMessage(
        'This folder is not in a Git repository.',
        buttons.forCommand('Initialise Repository', 'init', 'm-primary'),
        buttons.forCommand('Clone Repository', 'clone'),
        buttons.forCommand('Choose One Inside', 'chooseRepository'),
      );
    else if (key === 'untrusted') void this.ask(lookup.folder);
    else if (key === 'looking') showMessage('Looking for a repository…');
  }

  private async ask(folder: string): Promise<void> {
    this.element.replaceChildren(this.question);
    if (this.isAsking) return;
    this.isAsking = true;
    await this.trust.request(folder, TRUST_REASON, this.question);
    this.isAsking = false;
  }
}
