import { element, Errors, t, type Disposable } from 'mullion';
import { targetOf, type Target } from './addresses';
import { trailOf, type Topic } from './book';
import type { Library } from './library';
import { MAX_MARKS, setMarks } from './marks';
import { SearchableText, termsOf } from './search-query';
import { contentOf, imagesLoaded, linkTo } from './topic-content';
import { TopicFinder } from './topic-finder';

/** Where in a topic to go. */
export interface Spot {
  anchor?: string;
  /** A search whose words are highlighted. */
  query?: string;
  /** A scroll position, which comes before the anchor. */
  top?: number;
}

/** Shows one topic, with the way to it above and its subtopics below. */
export class TopicPane implements Disposable {
  readonly element: HTMLElement;
  /** It is kept here, since an element that is hidden forgets how far it was scrolled. */
  top = 0;
  private readonly trail = element('nav', {
    class: 'help-trail',
    'aria-label': t('Parent topics'),
  });
  private readonly article = element('article');
  private readonly subtopics = element('nav', { 'aria-label': t('Subtopics') });
  private readonly notice = element('p', { class: 'help-notice', role: 'alert' });
  private readonly scroller = element(
    'div',
    { class: 'help-page', role: 'region', tabindex: 0 },
    this.trail,
    this.article,
    this.subtopics,
  );
  private readonly finder = new TopicFinder(this.article, this.scroller);
  private topic: Topic | undefined;
  private showing = new AbortController();

  constructor(
    private readonly library: Library,
    private readonly follow: (target: Target) => unknown,
  ) {
    this.element = element('div', 'help-topic', this.finder.element, this.notice, this.scroller);
    this.scroller.addEventListener('click', (event) => void this.click(event));
    this.scroller.addEventListener('scroll', () => {
      if (this.scroller.clientHeight > 0) this.top = this.scroller.scrollTop;
    });
  }

  async show(topic: Topic, spot: Spot): Promise<void> {
    const signal = this.begin();
    this.top = spot.top ?? 0;
    const content = await this.library.read(topic).then(
      ({ html }) => contentOf(html, topic, this.library.book),
      (error) => failureOf(topic, error),
    );
    if (signal.aborted) return;
    this.fill(topic, content);
    await imagesLoaded(this.article);
    if (!signal.aborted) this.reveal(spot);
  }

  showMessage(message: string): void {
    this.begin();
    this.fill(undefined, element('p', 'm-muted', message));
  }

  setFocus(): void {
    this.scroller.focus({ preventScroll: true });
  }

  openFinder(): void {
    this.finder.open();
  }

  dispose(): void {
    this.showing.abort();
    this.finder.dispose();
  }

  private begin(): AbortSignal {
    this.showing.abort();
    this.showing = new AbortController();
    this.notice.textContent = '';
    return this.showing.signal;
  }

  private fill(topic: Topic | undefined, content: Node): void {
    this.finder.close();
    // The link that has the focus is about to go.
    if (this.scroller.matches(':focus-within')) this.setFocus();
    this.topic = topic;
    const parents = topic?.parent ? trailOf(topic.parent) : [];
    const children = topic?.children ?? [];
    this.scroller.ariaLabel = topic?.title ?? t('Topic');
    this.trail.hidden = parents.length === 0;
    this.trail.replaceChildren(...parents.map((each) => element('span', {}, linkTo(each))));
    this.article.replaceChildren(content);
    this.subtopics.hidden = children.length === 0;
    this.subtopics.replaceChildren(
      element('h2', {}, t('In this section')),
      element('ul', {}, ...children.map((each) => element('li', {}, linkTo(each)))),
    );
    this.scroller.scrollTop = this.top;
  }

  private reveal({ anchor, query = '', top }: Spot): void {
    const ranges = new SearchableText(this.article.textContent).rangesOf(termsOf(query));
    const marks = setMarks(this.article, ranges.slice(0, MAX_MARKS)).flat();
    if (top !== undefined) {
      this.scroller.scrollTop = top;
      return;
    }
    const headings = [...this.article.querySelectorAll<HTMLElement>('[data-anchor]')];
    const heading = anchor ? headings.find((each) => each.dataset.anchor === anchor) : undefined;
    if (anchor && !heading)
      this.notice.textContent = t('This topic has no heading #{anchor}.', { anchor });
    if (heading && heading !== this.article.firstElementChild) {
      heading.scrollIntoView({ block: 'start' });
      // Tab and a screen reader then go on from there.
      heading.tabIndex = -1;
      if (this.scroller.matches(':focus-within')) heading.focus({ preventScroll: true });
    }
    const isAhead = (mark: Node): boolean =>
      !heading || Boolean(heading.compareDocumentPosition(mark) & Node.DOCUMENT_POSITION_FOLLOWING);
    marks.find(isAhead)?.scrollIntoView({ block: 'nearest' });
    this.top = this.scroller.scrollTop;
  }

  private async click(event: MouseEvent): Promise<void> {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (typeof address !== 'string' || !this.topic) return;
    event.preventDefault();
    // The first click of two has already acted, and may have put this link under the pointer.
    if (event.detail > 1) return;
    const target = targetOf(address, this.topic, this.library.book);
    this.notice.textContent = '';
    try {
      if (target) await this.follow(target);
    } catch (error) {
      if (!Errors.isCancellation(error)) this.notice.textContent = Errors.messageOf(error);
    }
  }
}

const failureOf = ({ title }: Topic, error: unknown): HTMLElement =>
  element(
    'div',
    {},
    element('h1', {}, title),
    element('p', {}, t('This topic cannot be shown.')),
    element('p', 'm-error-text', Errors.messageOf(error)),
  );
