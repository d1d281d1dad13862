import type { IPresentablePart, IStackPresentationSite } from '../contracts/presentation';
import { asElement } from '../platform/dom';
import { showMenu } from '../widgets/menu';
import type { PartTab } from './tab';

const MIDDLE_BUTTON = 1;

/** Turns what the pointer and the keys do to a strip's tabs into requests to the site. */
export function followTabInput(
  strip: HTMLElement,
  tabs: () => readonly PartTab[],
  site: IStackPresentationSite,
): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (
      event: HTMLElementEventMap[Type],
      part: IPresentablePart,
      tab: HTMLElement,
    ) => unknown,
  ): void =>
    strip.addEventListener(type, (event) => {
      const target = asElement(event.target)?.closest('.m-tab');
      const tab = tabs().find(({ element }) => element === target);
      if (tab) listener(event, tab.part, tab.element);
    });
  const isOnClose = (event: Event): boolean =>
    Boolean(asElement(event.target)?.closest('.m-tab-close'));

  const run = (part: IPresentablePart, id: string): unknown =>
    site
      .getSystemActions(part)
      .find((each) => each.id === id)
      ?.run();

  on('pointerdown', (event, part) => {
    if (isOnClose(event)) return event.stopPropagation();
    if (event.button !== 0) return;
    site.selectPart(part);
    site.dragStart(event, part);
  });
  on('click', (event, part) => {
    if (isOnClose(event) && part.isPinned?.()) run(part, 'mullion.pin');
    else if (isOnClose(event)) site.close([part]);
    // Assistive technology clicks without a pointer.
    else if (event.detail === 0) site.selectPart(part);
  });
  on('dblclick', (event, part) => {
    if (!part.isPreview?.()) return;
    event.stopPropagation();
    run(part, 'mullion.keepOpen');
  });
  // The focus belongs in the part, and a middle press must not paste or scroll.
  on('mousedown', (event) => event.preventDefault());
  on('mouseup', (event) => {
    if (event.button === MIDDLE_BUTTON) event.preventDefault();
  });
  on('auxclick', (event, part) => {
    if (event.button === MIDDLE_BUTTON && !part.isPinned?.()) site.close([part]);
  });
  on('contextmenu', (event, part, tab) => {
    event.preventDefault();
    showMenu(tab, site.getSystemActions(part), { x: event.clientX, y: event.clientY });
  });
  on('keydown', (event, part) => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const next = tabForKey(event.key, tabs(), part);
    if (event.key === 'Enter' || event.key === ' ') site.selectPart(part);
    else if (event.key === 'Delete') site.close([part]);
    else if (next) next.element.focus();
    else return;
    event.preventDefault();
  });
}

function tabForKey(
  key: string,
  tabs: readonly PartTab[],
  from: IPresentablePart,
): PartTab | undefined {
  const index = tabs.findIndex(({ part }) => part === from);
  const previous = tabs.at(index - 1);
  const next = tabs[(index + 1) % tabs.length];
  return {
    ArrowLeft: previous,
    ArrowUp: previous,
    ArrowRight: next,
    ArrowDown: next,
    Home: tabs[0],
    End: tabs.at(-1),
  }[key];
}
