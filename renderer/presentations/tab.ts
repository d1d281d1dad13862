import { DisposableStore, type Disposable } from '../../shared/disposable';
import type { IPresentablePart, IStackPresentationSite } from '../contracts/presentation';
import { element, setAttributes, setText } from '../platform/dom';
import { glyph, Icon } from '../widgets/icon';
import { showMenu } from '../widgets/menu';

const MIDDLE_BUTTON = 1;

/** A part's tab, for any presentation: icon, name, dirty mark, close, context menu and dragging. */
export class PartTab implements Disposable {
  readonly element: HTMLElement;
  readonly #owned = new DisposableStore();
  readonly #icon = this.#owned.add(new Icon());
  readonly #name = element('span', 'm-tab-name');
  readonly #qualifier = element('span', 'm-muted');
  readonly #close = element(
    'span',
    { class: 'm-tab-close', role: 'button', title: 'Close' },
    glyph('close'),
  );

  #filled = false;

  /** @param lazy it is one of very many, and gets its icon and text only once it is near the view */
  constructor(
    readonly part: IPresentablePart,
    site: IStackPresentationSite,
    lazy = false,
  ) {
    const attributes = { class: 'm-tab', role: 'tab', 'aria-controls': part.getElement().id };
    const tab = element('div', attributes);
    this.element = tab;
    this.#close.hidden = !site.isCloseable(part);
    this.#close.addEventListener('pointerdown', (event) => event.stopPropagation());
    this.#close.addEventListener('click', (event) => {
      event.stopPropagation();
      site.close([part]);
    });
    tab.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      site.selectPart(part);
      site.dragStart(event, part);
    });
    // Assistive technology clicks without a pointer.
    tab.addEventListener('click', (event) => event.detail === 0 && site.selectPart(part));
    // The focus belongs in the part, and a middle press must not paste or scroll.
    tab.addEventListener('mousedown', (event) => event.preventDefault());
    tab.addEventListener(
      'mouseup',
      (event) => event.button === MIDDLE_BUTTON && event.preventDefault(),
    );
    tab.addEventListener(
      'auxclick',
      (event) => event.button === MIDDLE_BUTTON && site.close([part]),
    );
    tab.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      showMenu(tab, site.getSystemActions(part), { x: event.clientX, y: event.clientY });
    });
    tab.addEventListener('keydown', (event) => this.#press(event, site) && event.preventDefault());
    this.#owned.add(part.addPropertyListener(() => this.#paint()));
    this.setSelected(false);
    if (lazy) this.#paint();
    else this.#fill();
    tab.addEventListener(
      'contentvisibilityautostatechange',
      (event) => (event as Event & { skipped: boolean }).skipped || this.#fill(),
    );
  }

  setSelected(selected: boolean): void {
    if (selected) this.#fill();
    setAttributes(this.element, { 'aria-selected': selected, tabindex: selected ? 0 : -1 });
  }

  dispose(): void {
    this.#owned.dispose();
    this.element.remove();
  }

  #fill(): void {
    if (this.#filled) return;
    this.#filled = true;
    this.element.append(this.#icon.element, this.#name, this.#qualifier, this.#close);
    this.#paint();
  }

  #paint(): void {
    const { part } = this;
    const label = `${part.getName()} ${part.getQualifier()}`.trim();
    if (this.#filled) {
      this.#icon.setImage(part.getTitleImage());
      setText(this.#name, part.getName());
      setText(this.#qualifier, part.getQualifier());
      setAttributes(this.#close, { 'aria-label': `Close ${label}` });
    }
    setAttributes(this.element, {
      'aria-label': label,
      title: part.getTitleToolTip() || undefined,
      'data-dirty': part.isDirty() || undefined,
      'aria-description': part.isDirty() ? 'Unsaved changes' : undefined,
    });
  }

  /** Says whether the key was the tab's. */
  #press(event: KeyboardEvent, site: IStackPresentationSite): boolean {
    if (event.ctrlKey || event.altKey || event.metaKey) return false;
    const tabs = [
      ...(this.element.parentElement?.querySelectorAll<HTMLElement>('[role=tab]') ?? []),
    ];
    const index = tabs.indexOf(this.element);
    const [previous, next] = [tabs.at(index - 1), tabs[(index + 1) % tabs.length]];
    const moves: Record<string, HTMLElement | undefined> = {
      ArrowLeft: previous,
      ArrowUp: previous,
      ArrowRight: next,
      ArrowDown: next,
      Home: tabs[0],
      End: tabs.at(-1),
    };
    if (event.key === 'Enter' || event.key === ' ') site.selectPart(this.part);
    else if (event.key === 'Delete') site.close([this.part]);
    else if (moves[event.key]) moves[event.key]?.focus();
    else return false;
    return true;
  }
}
