import { t } from '../../shared/l10n/translate';
import { element, setAttributes, uniqueId } from '../platform/dom';

/** The row of tabs of a multi-page editor. It is one stop for the Tab key, and the arrow keys move within it. */
export class PageTabs {
  readonly element = element('div', {
    class: 'm-page-tabs',
    role: 'tablist',
    'aria-label': t('Pages', {}, 'of an editor'),
  });
  private readonly tabs = new Map<string, HTMLElement>();

  /** @param choose is told whether the focus should go on into the page, or stay on the tab */
  constructor(private readonly choose: (id: string, entersPage: boolean) => void) {}

  add(id: string, name: string, panel: HTMLElement): void {
    panel.id = uniqueId();
    const attributes = {
      id: uniqueId(),
      role: 'tab',
      'aria-label': name,
      'aria-controls': panel.id,
    };
    const tab = element('div', attributes, name);
    setAttributes(tab, { 'aria-selected': false, tabindex: -1 });
    setAttributes(panel, { role: 'tabpanel', 'aria-labelledby': tab.id });
    tab.addEventListener('click', () => this.choose(id, true));
    tab.addEventListener('keydown', (event) => this.onKey(event, id));
    this.tabs.set(id, tab);
    this.element.append(tab);
  }

  select(id: string): void {
    for (const [each, tab] of this.tabs)
      setAttributes(tab, { 'aria-selected': each === id, tabindex: each === id ? 0 : -1 });
  }

  private onKey(event: KeyboardEvent, id: string): void {
    if (event.ctrlKey || event.altKey || event.metaKey || event.shiftKey) return;
    const ids = [...this.tabs.keys()];
    const index = ids.indexOf(id);
    const targets: Record<string, string | undefined> = {
      ArrowLeft: ids.at(index - 1),
      ArrowRight: ids[(index + 1) % ids.length],
      Home: ids[0],
      End: ids.at(-1),
      Enter: id,
      ' ': id,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.tabs.get(target)?.focus();
    this.choose(target, event.key === 'Enter' || event.key === ' ');
  }
}
