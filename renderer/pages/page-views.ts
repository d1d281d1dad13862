import { t } from '../../shared/l10n/translate';
import {
  parseViewKey,
  stackOfPart,
  viewKey,
  type Arrangement,
} from '../../shared/layout/arrangement';
import { editorAreaOf, parentOf, stacksOf } from '../../shared/layout/layout-tree';
import { addPart, closePart, placeholderStack, setCollapsed } from '../../shared/layout/operations';
import { applyPerspectiveExtension } from '../../shared/layout/sharing';
import type { IViewPart } from '../contracts/workbench';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { PageParts } from './page-parts';
import type { PartReference } from './part-reference';

const BOTTOM_SHARE = 0.3;

/** Opens and finds the views of a page. */
export class PageViews {
  constructor(
    private readonly parts: PageParts,
    private readonly catalogue: Catalogue,
  ) {}

  /** Those of the perspective that shows. */
  references(): PartReference[] {
    return this.parts
      .all('view')
      .filter(({ key }) => stackOfPart(this.parts.layout.arrangement, key));
  }

  find(viewId: string, secondaryId?: string): PartReference | undefined {
    return this.references().find(({ key }) => key === viewKey(viewId, secondaryId));
  }

  async show(viewId: string, secondaryId?: string, activates = true): Promise<IViewPart> {
    const { parts } = this;
    const { allowMultiple, plugin } = this.catalogue.require('views', viewId, 'view');
    // Not translated: it is for the plugin's author.
    if (secondaryId !== undefined && !allowMultiple) {
      throw failure(
        `The view ${viewId} takes no secondary id. Its manifest entry needs "allowMultiple": true.`,
        plugin.id,
      );
    }
    const key = viewKey(viewId, secondaryId);
    // A listener may be asking in the middle of this very view's closing.
    if (parts.events.isBusy) await parts.events.step(() => undefined);
    const reference = this.ensure(key);
    if (!reference) throw failure(t('The view {key} cannot be opened.', { key }), plugin.id);
    if (!stackOfPart(parts.layout.arrangement, key))
      parts.layout.state.stage(placed(parts.layout.arrangement, key));
    if (activates) return (await parts.activate(reference)) as IViewPart;
    parts.bringToTop(reference);
    return (await reference.restore()) as IViewPart;
  }

  /** The view's reference, made if the view is registered. */
  ensure(key: string): PartReference | undefined {
    const entry = this.catalogue.find('views', parseViewKey(key).viewId);
    const create = (): PartReference | undefined =>
      entry && this.parts.add({ key, id: entry.id, pluginId: entry.plugin.id, title: entry.name });
    return this.parts.get(key) ?? create();
  }

  /** Hides the view's stack, with all in it still open. */
  putAway({ key }: PartReference): void {
    const { state, arrangement } = this.parts.layout;
    const stack = stackOfPart(arrangement, key);
    if (stack?.minimized) state.slideIn();
    else if (stack) state.update(setCollapsed(arrangement, [stack.id], true));
  }

  /** Takes a view out of this perspective, while another one goes on showing it. */
  withdraw({ key }: PartReference): void {
    const { layout, recent } = this.parts;
    layout.state.update(closePart(layout.arrangement, key, recent));
  }
}

/** A view that has no place set aside goes below the editors. */
function placed(arrangement: Arrangement, key: string): Arrangement {
  const area = editorAreaOf(arrangement.root);
  const column = area && parentOf(arrangement.root, area.id);
  const below =
    area && column?.kind === 'split' && !column.horizontal
      ? column.children[column.children.indexOf(area) + 1]
      : undefined;
  const stack = placeholderStack(arrangement, key) ?? (below && stacksOf(below)[0]);
  return stack
    ? addPart(arrangement, key, stack.id)
    : applyPerspectiveExtension(arrangement, {
        perspective: '',
        view: key,
        side: 'bottom',
        size: BOTTOM_SHARE,
      });
}
