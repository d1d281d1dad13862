import backIcon from 'lucide-static/icons/arrow-left.svg';
import forwardIcon from 'lucide-static/icons/arrow-right.svg';
import contentsIcon from 'lucide-static/icons/list.svg';
import {
  Composite,
  element,
  IActionBars,
  Icon,
  ImageDescriptor,
  injectable,
  ISavedState,
  Lifetime,
  t,
  type IMemento,
} from 'mullion';
import type { Target } from './addresses';
import type { Topic } from './book';
import { CommandLinks } from './command-links';
import { History } from './history';
import { Library } from './library';
import { ListPane } from './list-pane';
import { IS_MAC } from './system';
import { TopicPane, type Spot } from './topic-pane';

/** From this width on, the list stands beside the topic. */
const WIDE = 620;
const [BACK_KEY, FORWARD_KEY] = IS_MAC ? ['Meta+[', 'Meta+]'] : ['Alt+Left', 'Alt+Right'];
const MOUSE_STEPS: Record<number, Step> = { 3: 'back', 4: 'forward' };

type Step = 'back' | 'forward';

interface Place extends Spot {
  /** Without one, the first topic of the book shows. */
  topicId: string | undefined;
  /** In a narrow view, the list covers the topic. */
  showsList: boolean;
}

/** The Help view: a bar to go back and to search, above the list of topics and one topic. */
@injectable()
export class HelpView {
  private readonly history = new History<Place>();
  private readonly back: HTMLButtonElement;
  private readonly forward: HTMLButtonElement;
  private readonly list: ListPane;
  private readonly pane: TopicPane;
  private place: Place;
  /** The topic in the pane, as the book had it then. */
  private shown: Topic | undefined;
  private isWide = false;

  constructor(
    private readonly parent: Composite,
    private readonly library: Library,
    private readonly commandLinks: CommandLinks,
    private readonly lifetime: Lifetime,
    bars: IActionBars,
    saved: ISavedState,
  ) {
    this.back = this.tool(t('Back'), backIcon, () => this.step('back'));
    this.forward = this.tool(t('Forward'), forwardIcon, () => this.step('forward'));
    const contents = this.tool(t('Contents'), contentsIcon, () => this.toggleContents());
    const bar = element('div', 'help-bar', this.back, this.forward, contents);
    parent.element.classList.add('help-view');
    parent.element.append(bar);
    const body = new Composite(parent);
    body.element.classList.add('help-body');
    this.list = new ListPane(body, library, {
      open: (topic, spot, isPreview) => this.open(topic, spot, isPreview && this.isWide),
      showList: () => this.setShowsList(true),
    });
    this.pane = lifetime.add(new TopicPane(library, (target) => this.follow(target)));
    bar.append(this.list.field);
    body.element.append(this.pane.element);

    parent.onResize(({ x }) => this.setWide(x >= WIDE));
    this.takeHistoryKeys();
    bars.setGlobalActionHandler('find', () =>
      this.isTopicCovered ? this.startSearch() : this.pane.openFinder(),
    );
    lifetime.add(library.changed.add(() => this.bookChanged()));

    const state = saved.getState();
    this.place = {
      topicId: state?.getString('topic'),
      top: state?.getNumber('top'),
      showsList: state?.getBoolean('showsList') ?? true,
    };
    this.go(this.place);
  }

  setFocus(): void {
    if (this.place.showsList) this.list.setFocus();
    else this.pane.setFocus();
  }

  saveState(memento: IMemento): void {
    if (this.place.topicId !== undefined) memento.putString('topic', this.place.topicId);
    memento.putNumber('top', Math.round(this.pane.top));
    memento.putBoolean('showsList', this.place.showsList);
  }

  /** Without a topic, it shows the contents. */
  showTopic(topic: Topic | undefined): void {
    this.list.clearSearch();
    // Whoever asks for the same topic again goes on reading where they were.
    if (topic && topic.id !== this.place.topicId) this.open(topic, {}, false);
    else this.setShowsList(!topic);
    this.setFocus();
  }

  startSearch(): void {
    this.list.field.focus();
    this.list.field.select();
  }

  private get isTopicCovered(): boolean {
    return this.place.showsList && !this.isWide;
  }

  /** The place to which Back or Forward would return. */
  private get here(): Place {
    return { ...this.place, top: this.pane.top };
  }

  private tool(label: string, image: string, run: () => void): HTMLButtonElement {
    const icon = this.lifetime.add(new Icon(ImageDescriptor.createFromURL(image)));
    const attributes = { type: 'button', class: 'm-tool', title: label, 'aria-label': label };
    const button = element('button', attributes, icon.element);
    button.addEventListener('click', run);
    return button;
  }

  /** Elsewhere, these keys and buttons go through the places in the editors. */
  private takeHistoryKeys(): void {
    const root = this.parent.element;
    const take = (event: Event, step: Step | undefined): void => {
      if (!step) return;
      event.preventDefault();
      event.stopPropagation();
      this.step(step);
    };
    root.dataset.ownsKeys = `${BACK_KEY} ${FORWARD_KEY}`;
    // The tree would take the arrow keys for itself.
    root.addEventListener('keydown', (event) => take(event, stepOf(event)), { capture: true });
    root.addEventListener('mouseup', (event) => take(event, MOUSE_STEPS[event.button]));
  }

  private open(topic: Topic, spot: Spot, keepsFocus: boolean): void {
    const isThere = topic === this.shown && !spot.anchor && !this.isTopicCovered;
    if (!isThere) this.history.leave(this.here);
    this.go({ ...spot, topicId: topic.id, showsList: false });
    if (!keepsFocus) this.pane.setFocus();
  }

  private step(step: Step): void {
    const place = this.history[step](this.here);
    if (!place) return;
    this.go(place);
    this.setFocus();
  }

  private go(place: Place): void {
    const { book } = this.library;
    this.place = place;
    this.shown = place.topicId === undefined ? book.topics[0] : book.find(place.topicId);
    if (this.shown) void this.pane.show(this.shown, place);
    else if (place.topicId === undefined) this.pane.showMessage(t('No plugin has help topics.'));
    else this.pane.showMessage(t('The plugin that had this topic has been removed or turned off.'));
    void this.list.select(this.shown);
    this.paint();
  }

  private async bookChanged(): Promise<void> {
    const { book } = this.library;
    this.history.keepOnly(({ topicId }) => topicId === undefined || Boolean(book.find(topicId)));
    const refreshed = this.list.refresh();
    this.go(this.here);
    await refreshed;
    if (!this.parent.isDisposed()) await this.list.select(this.shown);
  }

  private follow(target: Target): unknown {
    if (target.kind === 'topic') return this.open(target.topic, { anchor: target.anchor }, false);
    if (target.kind === 'web') return window.open(target.url);
    // A dialog keeps the user from the workbench behind it.
    if (this.parent.element.closest('dialog'))
      throw new Error(t('This link runs a command, which it cannot do while a dialog is open.'));
    return this.commandLinks.run(target);
  }

  private toggleContents(): void {
    const hasContents = this.isTopicCovered && this.list.query === '';
    this.list.clearSearch();
    this.setShowsList(!hasContents);
    this.setFocus();
  }

  private setShowsList(showsList: boolean): void {
    this.place = { ...this.place, showsList };
    this.paint();
  }

  /** When only one side fits, the one that has the focus stays. */
  private setWide(isWide: boolean): void {
    if (isWide === this.isWide) return;
    this.isWide = isWide;
    if (this.pane.element.matches(':focus-within')) this.setShowsList(false);
    else this.setShowsList(this.place.showsList || this.list.hasFocus);
  }

  private paint(): void {
    const { classList } = this.parent.element;
    classList.toggle('help-wide', this.isWide);
    classList.toggle('help-shows-list', this.place.showsList);
    this.back.disabled = !this.history.canGoBack;
    this.forward.disabled = !this.history.canGoForward;
  }
}

function stepOf({ key, altKey, metaKey, ctrlKey, shiftKey }: KeyboardEvent): Step | undefined {
  if (ctrlKey || shiftKey || metaKey !== IS_MAC || altKey === IS_MAC) return undefined;
  if (key === (IS_MAC ? '[' : 'ArrowLeft')) return 'back';
  return key === (IS_MAC ? ']' : 'ArrowRight') ? 'forward' : undefined;
}
