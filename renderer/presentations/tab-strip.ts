import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { Geometry, type Point } from '../../shared/layout/geometry';
import type {
  IPresentablePart,
  IStackPresentationSite,
  StackDropResult,
} from '../contracts/presentation';
import { displayBounds } from '../platform/display';
import { element, setAttributes, windowOf } from '../platform/dom';
import { showMenu } from '../widgets/menu';
import { showQuickPick } from '../widgets/quick-pick';
import { PartTab } from './tab';
import { followTabInput } from './tab-input';

const DROP_MARK_SIZE = 2;
/** Those after so many are filled only when they come near the view. */
const MANY_TABS = 40;

/**
 * A scrolling row or column of tabs, for use in a {@link StackPresentation}. It passes the user's
 * clicks and drags to the site. The presentation forwards the workbench's calls to `add`, `move`,
 * `remove` and `select`.
 */
export class TabStrip implements Disposable {
  /** The strip, which the presentation places in its control. */
  readonly element: HTMLElement = element('div', { class: 'm-tabs', role: 'tablist' });
  readonly #site: IStackPresentationSite;
  readonly #horizontal: boolean;
  readonly #tabs: PartTab[] = [];
  readonly #byPart = new Map<unknown, PartTab>();
  /** Some tabs may be empty. */
  #hasMany = false;
  #filling = false;
  #selected: PartTab | undefined;

  /** @param horizontal true for a row of tabs, false for a column */
  constructor(site: IStackPresentationSite, horizontal: boolean) {
    this.#site = site;
    this.#horizontal = horizontal;
    setAttributes(this.element, { 'aria-orientation': horizontal ? 'horizontal' : 'vertical' });
    const scroll = (event: WheelEvent): void => {
      this.element.scrollLeft += event.deltaY;
    };
    if (horizontal) this.element.addEventListener('wheel', scroll, { passive: true });
    this.element.addEventListener('scroll', () => this.#fillNearView());
    followTabInput(this.element, () => this.#tabs, site);
  }

  /** Returns the parts in the order of their tabs. */
  getParts(): IPresentablePart[] {
    return this.#tabs.map((tab) => tab.part);
  }

  /**
   * Adds a tab, unless the part already has one.
   * @param cookie the cookie from a result of `dropAt`. Without it, the tab goes last.
   */
  add(part: IPresentablePart, cookie?: unknown): void {
    if (this.#byPart.get(part)) return;
    const tab = new PartTab(part, this.#site.isCloseable(part));
    this.#byPart.set(part, tab);
    const isOneOfMany = this.#tabs.length >= MANY_TABS;
    this.#hasMany ||= isOneOfMany;
    if (isOneOfMany) tab.element.classList.add('m-one-of-many');
    else tab.fill();
    this.#insert(tab, cookie);
  }

  /** Moves a part's tab to the place that a cookie from `dropAt` stands for. */
  move(part: IPresentablePart, cookie: unknown): void {
    const tab = this.#byPart.get(part);
    if (!tab || cookie === part) return;
    this.#tabs.splice(this.#tabs.indexOf(tab), 1);
    this.#insert(tab, cookie);
  }

  remove(part: IPresentablePart): void {
    const tab = this.#byPart.get(part);
    if (!tab) return;
    this.#fillSoon();
    tab.dispose();
    this.#byPart.delete(part);
    this.#tabs.splice(this.#tabs.indexOf(tab), 1);
    if (this.#selected === tab) this.#selected = undefined;
  }

  /** Marks the part's tab as selected. It neither shows the part nor scrolls the strip. */
  select(part: IPresentablePart): void {
    this.#selected?.setSelected(false);
    this.#selected = this.#byPart.get(part);
    this.#selected?.setSelected(true);
  }

  /** Scrolls the selected tab into view. It reads the layout, so call it at most once a frame. */
  scrollToSelected(): void {
    const strip = this.element;
    const tab = this.#selected?.element;
    if (!tab) return;
    strip.scrollLeft = Math.min(
      tab.offsetLeft,
      Math.max(strip.scrollLeft, tab.offsetLeft + tab.offsetWidth - strip.clientWidth),
    );
    strip.scrollTop = Math.min(
      tab.offsetTop,
      Math.max(strip.scrollTop, tab.offsetTop + tab.offsetHeight - strip.clientHeight),
    );
    this.#fillNearView();
  }

  /**
   * Returns the gap between tabs that is nearest to a point in display coordinates, as a result for
   * {@link StackPresentation.dragOver}.
   */
  dropAt(location: Point): StackDropResult {
    const along = (source: Point): number => Geometry.getCoordinate(source, this.#horizontal);
    const next = this.#tabs.find(
      (tab) => along(location) < along(Geometry.centerPoint(displayBounds(tab.element))),
    );
    const mark = displayBounds((next ?? this.#tabs.at(-1))?.element ?? this.element);
    const edge =
      along(mark) + (next ? 0 : Geometry.getDimension(mark, this.#horizontal) - DROP_MARK_SIZE);
    Geometry.setCoordinate(mark, this.#horizontal, edge);
    Geometry.setDimension(mark, this.#horizontal, DROP_MARK_SIZE);
    Geometry.moveInside(mark, displayBounds(this.element));
    return { snapRectangle: mark, cookie: next?.part ?? 'last', before: next?.part };
  }

  /** Opens the context menu of the selected tab. */
  showSystemMenu(): void {
    const tab = this.#selected;
    if (tab) showMenu(tab.element, this.#site.getSystemActions(tab.part));
  }

  /** Lets the user select a part from a list with a filter, which opens below `anchor`. */
  async showPartList(anchor: Element = this.element): Promise<void> {
    const items = this.getParts().map((part) => ({
      part,
      label: part.getName(),
      detail: part.getQualifier(),
      image: part.getTitleImage(),
    }));
    const chosen = await showQuickPick(anchor, t('Open tabs'), items);
    if (chosen) this.#site.selectPart(chosen.part);
  }

  dispose(): void {
    for (const tab of this.#tabs.splice(0)) tab.dispose();
    this.#byPart.clear();
    this.element.remove();
  }

  #insert(tab: PartTab, cookie: unknown): void {
    const next = this.#byPart.get(cookie);
    this.#tabs.splice(next ? this.#tabs.indexOf(next) : this.#tabs.length, 0, tab);
    this.element.insertBefore(tab.element, next?.element ?? null);
    this.#fillSoon();
  }

  #fillSoon(): void {
    if (this.#filling || !this.#hasMany) return;
    this.#filling = true;
    windowOf(this.element).requestAnimationFrame(() => {
      this.#filling = false;
      this.#fillNearView();
    });
  }

  /** As far as the screen reaches, so that no growth of the strip can bring an empty tab into view. */
  #fillNearView(): void {
    if (!this.#hasMany) return;
    const { scrollLeft, scrollTop } = this.element;
    const { width, height } = windowOf(this.element).screen;
    const start = this.#horizontal ? scrollLeft : scrollTop;
    const reach = this.#horizontal ? width : height;
    const near = this.#tabs.filter(
      ({ element: tab }) =>
        Math.abs((this.#horizontal ? tab.offsetLeft : tab.offsetTop) - start) <= reach,
    );
    // In a hidden strip, all lie at its start.
    for (const tab of near.slice(0, 4 * MANY_TABS)) tab.fill();
  }
}
