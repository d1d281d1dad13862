import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import type { Point, Rectangle } from '../../shared/layout/geometry';
import { Composite } from '../components/composite';
import {
  IStackPresentationSite,
  StackPresentation,
  type IPresentablePart,
  type StackDropResult,
} from '../contracts/presentation';
import { asElement, element, setText, windowOf, setAttributes } from '../platform/dom';
import { glyphButton } from '../widgets/glyph';
import { StackTools } from './stack-tools';
import { TabStrip } from './tab-strip';
import { TabScroller } from './tab-scroller';

// The stylesheet has these two heights as well.
const BAR_HEIGHT = 32;
const DESCRIPTION_HEIGHT = 24;
const MINIMUM_WIDTH = 60;
const TINY_WIDTH = 120;
const NARROW_WIDTH = 320;
const UNLIMITED = Number.MAX_SAFE_INTEGER;
const OVERFLOW_WIDTH = 44;
/** In a bar as wide as this, the tools keep their share however many tabs there are. */
const WIDE = { width: 480, toolShare: 0.3 };

const isTiny = (bounds: Rectangle | undefined): boolean =>
  bounds !== undefined && bounds.width <= TINY_WIDTH;

/** The default presentation: a row of tabs above the selected part. */
export class TabsPresentation extends StackPresentation {
  private readonly control: Composite;
  private readonly strip: TabStrip;
  private readonly tools: StackTools;
  private readonly bar: HTMLElement;
  private readonly description = element('div', { class: 'm-description', hidden: '' });
  private readonly overflow = glyphButton('down', t('Show All Tabs'), () => this.showPartList());
  private readonly count = element('span');
  private readonly scroller: TabScroller;
  private readonly listening = new Map<IPresentablePart, Disposable>();
  private selected: IPresentablePart | undefined;
  private bounds: Rectangle | undefined;
  private visible = false;
  private trimHeight = BAR_HEIGHT;
  private measuring = false;
  /** Between these widths the bar looks as it does now, so that most resizes have nothing to do here. */
  private steady = { from: 0, to: 0 };

  constructor(site: IStackPresentationSite) {
    super(site);
    this.control = new Composite(site.getParent());
    this.strip = new TabStrip(site, true);
    this.tools = new StackTools(site);
    this.scroller = new TabScroller(this.strip.element, (hidden) => this.showCount(hidden));
    this.overflow.hidden = true;
    this.overflow.classList.add('m-tab-overflow');
    this.overflow.prepend(this.count);
    this.bar = element('div', 'm-tab-bar', this.strip.element, this.overflow, this.tools.element);
    this.control.element.classList.add('m-stack');
    this.control.element.append(this.bar, this.description);

    const isBlank = (event: Event): boolean =>
      !asElement(event.target)?.closest('[role=tab], button');
    this.bar.addEventListener('pointerdown', (event) => {
      if (isBlank(event)) site.dragStart(event);
    });
    this.bar.addEventListener('mousedown', (event) => event.preventDefault());
    this.bar.addEventListener('dblclick', (event) => {
      if (asElement(event.target)?.closest('button, [role=button]')) return;
      const { STATE_MAXIMIZED, STATE_RESTORED } = IStackPresentationSite;
      site.setState(site.getState() === STATE_RESTORED ? STATE_MAXIMIZED : STATE_RESTORED);
    });
  }

  getControl(): Composite {
    return this.control;
  }

  setBounds(bounds: Rectangle): void {
    const before = this.bounds;
    this.bounds = bounds;
    this.control.setBounds(bounds);
    // A container query would do this too, but it has each stack styled and laid out on its own.
    if (isTiny(bounds) !== isTiny(before))
      setAttributes(this.bar, { 'data-width': isTiny(bounds) ? 'tiny' : undefined });
    if (isTiny(bounds) !== isTiny(before) || !before) this.measureSoon();
    else if (bounds.width < this.steady.from || bounds.width > this.steady.to) this.fit();
    this.placeSelected();
  }

  override computeTrim(): Point {
    return { x: 0, y: this.trimHeight };
  }

  override computeMinimumSize(): Point {
    return { x: MINIMUM_WIDTH, y: this.computeTrim().y };
  }

  addPart(part: IPresentablePart, cookie?: unknown): void {
    this.strip.add(part, cookie);
    if (!this.listening.has(part))
      this.listening.set(
        part,
        part.addPropertyListener(() =>
          part === this.selected ? this.paint() : this.measureSoon(),
        ),
      );
    this.measureSoon();
  }

  override movePart(part: IPresentablePart, cookie: unknown): void {
    this.strip.move(part, cookie);
    this.measureSoon();
  }

  removePart(part: IPresentablePart): void {
    this.strip.remove(part);
    this.listening.get(part)?.dispose();
    this.listening.delete(part);
    if (part === this.selected) this.follow(undefined);
    this.measureSoon();
  }

  selectPart(part: IPresentablePart): void {
    this.strip.select(part);
    this.follow(part);
  }

  setActive(state: number): void {
    this.control.element.dataset.activation = ['inactive', 'focus', 'context'][state];
  }

  setState(): void {
    this.tools.update(this.selected);
    this.measureSoon();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.control.element.hidden = !visible;
    if (visible) this.measureSoon();
    this.selected?.setVisible(visible);
  }

  dragOver(_control: Element, location: Point): StackDropResult | undefined {
    return this.control.toControl(location).y < BAR_HEIGHT
      ? this.strip.dropAt(location)
      : undefined;
  }

  getTabList(part: IPresentablePart): readonly HTMLElement[] {
    return [this.bar, part.getElement()];
  }

  showSystemMenu(): void {
    this.strip.showSystemMenu();
  }

  showPaneMenu(): void {
    this.tools.showPaneMenu();
  }

  override showPartList(): void {
    void this.strip.showPartList(this.overflow.hidden ? this.bar : this.overflow);
  }

  dispose(): void {
    for (const owned of [...this.listening.values(), this.strip, this.tools, this.control])
      owned.dispose();
  }

  private follow(part: IPresentablePart | undefined): void {
    if (part !== this.selected) this.selected?.setVisible(false);
    this.selected = part;

    this.paint();
    this.placeSelected();
    part?.setVisible(this.visible);
  }

  private paint(): void {
    const text = this.selected?.getContentDescription() ?? '';
    const trimChanges = this.description.hidden !== (text === '');
    this.description.hidden = text === '';
    this.trimHeight = BAR_HEIGHT + (text === '' ? 0 : DESCRIPTION_HEIGHT);
    this.description.title = text;
    setText(this.description, text);
    this.tools.update(this.selected);
    this.measureSoon();
    if (trimChanges) this.getSite().flushLayout();
  }

  private placeSelected(): void {
    if (!this.bounds) return;
    const { x, y, width, height } = this.bounds;
    const trim = Math.min(this.trimHeight, height);
    this.selected?.setBounds({ x, y: y + trim, width, height: height - trim });
  }

  private measureSoon(): void {
    if (this.measuring) return;
    this.measuring = true;
    windowOf(this.bar).requestAnimationFrame(() => {
      this.measuring = false;
      if (!this.visible) return;
      this.scroller.measure();
      this.fit();
    });
  }

  /** Shares the bar out. Tabs come before tools. */
  private fit(): void {
    if (this.measuring || !this.bounds) return;
    const { width } = this.bounds;
    const isNarrow = width <= NARROW_WIDTH;
    const needed =
      this.scroller.width + (isTiny(this.bounds) ? 0 : this.tools.fit(UNLIMITED, isNarrow));
    this.steady =
      needed > width
        ? { from: width, to: width }
        : {
            from: Math.max(needed, isNarrow ? 0 : NARROW_WIDTH + 1),
            to: isNarrow ? NARROW_WIDTH : Infinity,
          };
    const forTools = Math.max(
      width - this.scroller.width,
      width > WIDE.width ? width * WIDE.toolShare : 0,
    );
    const room = width - (isTiny(this.bounds) ? 0 : this.tools.fit(forTools, isNarrow));
    const overflows = this.scroller.width > room && this.strip.element.childElementCount > 1;
    this.scroller.fit(overflows ? room - OVERFLOW_WIDTH : room);
  }

  private showCount(hidden: number): void {
    if (this.overflow.hidden !== (hidden === 0)) this.overflow.hidden = hidden === 0;
    setText(this.count, hidden > 0 ? String(hidden) : '');
    setAttributes(this.overflow, {
      'aria-description': hidden > 0 ? t('{count} more', { count: hidden }, 'tabs') : undefined,
    });
  }
}
