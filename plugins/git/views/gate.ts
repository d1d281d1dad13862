import { element, IFolderTrust, Lifetime, type Composite, type IContainer } from 'mullion';
import { TRUST_REASON } from '../actions/desk';
import type { Repository } from '../model/repository';
import type { Place } from '../place';
import { IRepositories, placeOfPage } from '../repositories';
import { buttonOf, commandOf } from './buttons';

/** Stands in a view in place of its content, for as long as the page has no repository to show. */
export class Gate {
  readonly place: Place | undefined;
  private readonly element = element('div', 'git-gate');
  private readonly question = element('div');
  private isAsking = false;
  private shown: string | undefined;

  /** @param changed also called once, after the view's constructor */
  constructor(
    private readonly parent: Composite,
    private readonly site: IContainer,
    changed: (repository: Repository | undefined) => void,
  ) {
    this.place = placeOfPage(site);
    parent.element.classList.add('git-view');
    parent.element.tabIndex = -1;
    parent.element.append(this.element);
    const update = (): void => {
      if (parent.isDisposed()) return;
      const { activeElement } = parent.element.ownerDocument;
      this.show();
      changed(this.place?.repository);
      if (this.isOpen && (activeElement === parent.element || this.element.contains(activeElement)))
        this.focusContent();
    };
    if (this.place) site.get(Lifetime).add(this.place.changed.add(update));
    this.show();
    queueMicrotask(update);
  }

  setFocus(): void {
    if (this.isOpen) this.focusContent();
    // Not on a button: a key that was meant for something else must not trust a folder.
    else this.parent.element.focus();
  }

  private get isOpen(): boolean {
    return this.element.hidden === true;
  }

  private focusContent(): void {
    this.parent.element.querySelector<HTMLElement>('textarea, [role="treegrid"]')?.focus();
  }

  private show(): void {
    const { place, site } = this;
    const finding = place?.finding;
    const failure = finding?.state === 'failed' ? finding.message : place?.repository?.failure;
    const key = failure ?? finding?.state ?? '';
    if (key === this.shown) return;
    this.shown = key;
    this.element.hidden = key === 'ready';
    const button = (label: string, command: string, className?: string) =>
      buttonOf(site, label, commandOf(site, command), className);
    const say = (text: string, ...buttons: HTMLElement[]): void =>
      this.element.replaceChildren(
        element(
          'div',
          { class: 'm-empty', role: failure ? 'alert' : undefined },
          element('p', {}, text),
          ...buttons,
        ),
      );

    if (!place)
      say(
        'Open a folder that is in a Git repository, or clone one.',
        button('Clone Repository', 'clone'),
      );
    else if (failure !== undefined)
      say(
        failure,
        buttonOf(site, 'Try Again', () => site.get(IRepositories).lookAgain()),
      );
    else if (key === 'none')
      say(
        'This folder is not in a Git repository.',
        button('Initialise Repository', 'init', 'm-primary'),
        button('Clone Repository', 'clone'),
        button('Choose One Inside', 'chooseRepository'),
      );
    else if (key === 'untrusted') void this.ask(place.folder);
    else if (key === 'looking') say('Looking for a repository…');
  }

  private async ask(folder: string): Promise<void> {
    this.element.replaceChildren(this.question);
    if (this.isAsking) return;
    this.isAsking = true;
    await this.site.get(IFolderTrust).request(folder, TRUST_REASON, this.question);
    this.isAsking = false;
  }
}
