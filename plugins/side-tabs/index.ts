import collapseIcon from 'lucide-static/icons/panel-left.svg';
import {
  Composite,
  element,
  Icon,
  ImageDescriptor,
  StackPresentation,
  StackTools,
  t,
  TabStrip,
  type Disposable,
  type IMemento,
  type IPresentablePart,
  type IPresentationSerializer,
  type IStackPresentationSite,
  type Point,
  type Rectangle,
  type StackDropResult,
} from 'mullion';
import './side-tabs.css';

const WIDE = 160;
const NARROW = 37;
const HEADER_HEIGHT = 32;
/** Below this, names would take more room than the part has. */
const ROOMY = 420;

/** A column of tabs beside the selected part, which folds to a rail of icons. */
export class SideTabs extends StackPresentation {
  private readonly control: Composite;
  private readonly strip: TabStrip;
  private readonly tools: StackTools;
  private readonly foldIcon = new Icon(ImageDescriptor.createFromURL(collapseIcon));
  private readonly rail: HTMLElement;
  private readonly header: HTMLElement;
  private readonly title: HTMLElement;
  private readonly fold: HTMLElement;
  private selected: IPresentablePart | undefined;
  private following: Disposable | undefined;
  private bounds: Rectangle | undefined;
  private visible = false;
  /** Undefined until the user has chosen, or the stack's first width has. */
  private folded: boolean | undefined;

  constructor(site: IStackPresentationSite) {
    super(site);
    this.control = new Composite(site.getParent());
    this.strip = new TabStrip(site, false);
    this.tools = new StackTools(site);
    this.fold = element(
      'button',
      { class: 'm-tool', title: t('Show or Hide Names') },
      this.foldIcon.element,
    );
    this.title = element('span', 'side-tabs-title');
    this.rail = element('div', 'side-tabs-rail', this.fold, this.strip.element);
    this.header = element('div', 'side-tabs-header', this.title, this.tools.element);
    this.control.element.classList.add('side-tabs');
    this.control.element.append(this.rail, this.header);
    this.title.addEventListener('pointerdown', (event) => site.dragStart(event));
    this.title.addEventListener('mousedown', (event) => event.preventDefault());
    this.fold.addEventListener('click', () => this.setFolded(!this.folded));
  }

  getControl(): Composite {
    return this.control;
  }

  override computeTrim(): Point {
    return { x: this.folded === false ? WIDE : NARROW, y: HEADER_HEIGHT };
  }

  override computeMinimumSize(): Point {
    return { x: this.computeTrim().x + NARROW, y: 2 * HEADER_HEIGHT };
  }

  setBounds(bounds: Rectangle): void {
    this.bounds = bounds;
    if (this.folded === undefined && bounds.width > 0) this.setFolded(bounds.width < ROOMY);
    this.control.setBounds(bounds);
    this.placeSelected();
  }

  addPart(part: IPresentablePart, cookie?: unknown): void {
    this.strip.add(part, cookie);
  }

  override movePart(part: IPresentablePart, cookie: unknown): void {
    this.strip.move(part, cookie);
  }

  removePart(part: IPresentablePart): void {
    this.strip.remove(part);
    if (part === this.selected) this.follow(undefined);
  }

  selectPart(part: IPresentablePart): void {
    this.strip.select(part);
    this.follow(part);
    this.strip.scrollToSelected();
  }

  setActive(state: number): void {
    this.control.element.dataset.activation = ['inactive', 'focus', 'context'][state];
  }

  setState(): void {
    this.paint();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.control.element.hidden = !visible;
    this.selected?.setVisible(visible);
  }

  dragOver(control: Element, location: Point): StackDropResult | undefined {
    return this.rail.contains(control) ? this.strip.dropAt(location) : undefined;
  }

  getTabList(part: IPresentablePart): readonly HTMLElement[] {
    return [this.rail, this.header, part.getElement()];
  }

  showSystemMenu(): void {
    this.strip.showSystemMenu();
  }

  showPaneMenu(): void {
    this.tools.showPaneMenu();
  }

  override showPartList(): void {
    void this.strip.showPartList(this.header);
  }

  override saveState(_serializer: IPresentationSerializer, memento: IMemento): void {
    if (this.folded !== undefined) memento.putBoolean('folded', this.folded);
  }

  override restoreState(_serializer: IPresentationSerializer, memento: IMemento): void {
    const folded = memento.getBoolean('folded');
    if (folded !== undefined) this.setFolded(folded);
  }

  dispose(): void {
    for (const owned of [this.following, this.foldIcon, this.strip, this.tools, this.control])
      owned?.dispose();
  }

  private setFolded(folded: boolean): void {
    this.folded = folded;
    this.fold.ariaExpanded = String(!folded);
    this.control.element.dataset.folded = String(folded);
    this.control.element.style.setProperty('--rail-width', `${this.computeTrim().x}px`);
    this.getSite().flushLayout();
  }

  private follow(part: IPresentablePart | undefined): void {
    if (part !== this.selected) this.selected?.setVisible(false);
    this.selected = part;
    this.following?.dispose();
    this.following = part?.addPropertyListener(() => this.paint());
    this.paint();
    this.placeSelected();
    part?.setVisible(this.visible);
  }

  private paint(): void {
    const { selected } = this;
    this.title.textContent = [selected?.getName(), selected?.getContentDescription()]
      .filter(Boolean)
      .join(' – ');
    this.tools.update(selected);
  }

  private placeSelected(): void {
    if (!this.bounds) return;
    const { x, y, width, height } = this.bounds;
    const trim = this.computeTrim();
    const left = Math.min(trim.x, width);
    const top = Math.min(trim.y, height);
    this.selected?.setBounds({
      x: x + left,
      y: y + top,
      width: width - left,
      height: height - top,
    });
  }
}
