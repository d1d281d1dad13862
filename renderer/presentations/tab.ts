import { type Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import type { IPresentablePart } from '../contracts/presentation';
import { element, setAttributes, setText } from '../platform/dom';
import { glyph } from '../widgets/glyph';
import { Icon } from '../widgets/icon';

interface TabContent {
  icon: Icon;
  name: HTMLElement;
  qualifier: HTMLElement;
  close: HTMLElement;
  /** What the close button shows. */
  symbol?: 'pin' | 'close';
}

/** How a part's tab looks. It is an empty box with a label until it is filled or selected. */
export class PartTab implements Disposable {
  readonly element: HTMLElement;
  private readonly following: Disposable;
  private content: TabContent | undefined;

  constructor(
    readonly part: IPresentablePart,
    private readonly closeable: boolean,
  ) {
    this.element = element('div', {
      class: 'm-tab',
      role: 'tab',
      'aria-controls': part.getElement().id,
      'aria-selected': false,
      tabindex: -1,
    });
    this.following = part.addPropertyListener(() => this.paint());
    this.paint();
  }

  setSelected(selected: boolean): void {
    if (selected) this.fill();
    setAttributes(this.element, { 'aria-selected': selected, tabindex: selected ? 0 : -1 });
  }

  fill(): void {
    if (this.content) return;
    this.content = {
      icon: new Icon(),
      name: element('span', 'm-tab-name'),
      qualifier: element('span', 'm-muted'),
      close: element('span', { class: 'm-tab-close', role: 'button' }),
    };
    const { icon, name, qualifier, close } = this.content;
    close.hidden = !this.closeable;
    this.element.append(icon.element, name, qualifier, close);
    this.paint();
  }

  dispose(): void {
    this.following.dispose();
    this.content?.icon.dispose();
    this.element.remove();
  }

  private paint(): void {
    const { part, content } = this;
    const isPinned = part.isPinned?.() ?? false;
    const notes = [
      part.isDirty() && t('Unsaved changes'),
      part.isDeleted?.() && t('Deleted', {}, 'state of a tab'),
      part.isPreview?.() && t('Preview', {}, 'state of a tab'),
      isPinned && t('Pinned', {}, 'state of a tab'),
    ];
    const label = `${part.getName()} ${part.getQualifier()}`.trim();
    setAttributes(this.element, {
      'aria-label': label,
      'data-dirty': part.isDirty() || undefined,
      'data-deleted': part.isDeleted?.() || undefined,
      'data-preview': part.isPreview?.() || undefined,
      'data-pinned': isPinned || undefined,
      'aria-description': notes.filter(Boolean).join(', ') || undefined,
    });
    if (!content) return;
    content.icon.setImage(part.getTitleImage());
    setText(content.name, part.getName());
    setText(content.qualifier, part.getQualifier());
    const symbol = isPinned ? 'pin' : 'close';
    if (content.symbol !== symbol) content.close.replaceChildren(glyph(symbol));
    content.symbol = symbol;
    setAttributes(content.close, {
      title: isPinned ? t('Unpin') : t('Close'),
      'aria-label': isPinned
        ? t('Unpin {name}', { name: label })
        : t('Close {name}', { name: label }),
    });
    setAttributes(this.element, { title: part.getTitleToolTip() || undefined });
  }
}
