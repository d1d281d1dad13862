import type { Disposable } from '../../shared/base/disposable';
import { VIEW_BAR, VIEW_BAR_VIEWS } from '../../shared/preferences/preference-ids';
import type { Consumer } from '../components/type-registry';
import type { IViewBadges, ViewBadge } from '../contracts/actions';
import type { IPreferenceStore } from '../contracts/registries';
import type { Page } from '../pages/page';
import type { FirstPaint } from '../platform/first-paint';
import type { Catalogue } from '../plugins/catalogue';
import type { ProductRules } from '../plugins/product-rules';
import { PageAdditions } from '../registries/page-additions';
import { ViewBar } from './view-bar';
import type { WindowList } from './window-list';

/** Gives each page its bar of views, and keeps the badges that plugins put on them. */
export class ViewBars {
  private readonly bars = new Map<Page, ViewBar>();
  private readonly badges = new PageAdditions<[viewId: string, badge: ViewBadge]>();
  private hasButtons = false;
  private isPending = false;

  constructor(
    windows: WindowList,
    private readonly catalogue: Catalogue,
    private readonly rules: ProductRules,
    private readonly preferences: IPreferenceStore,
    firstPaint: FirstPaint,
  ) {
    windows.added.add(({ pageAdded }) =>
      pageAdded.add((page) => {
        this.bars.set(
          page,
          new ViewBar(page, catalogue, preferences, () => rules.offers('mullion.hideStack')),
        );
        page.root.onDispose(() => this.bars.delete(page));
        // It takes its room before the page is first laid out.
        this.paint();
      }),
    );
    for (const { changed } of [windows, catalogue, this.badges])
      changed.add(() => this.paintSoon());
    preferences.onDidChange((id) => {
      if (id === VIEW_BAR || id === VIEW_BAR_VIEWS) this.paintSoon();
    });
    void firstPaint.drawn.then(() => {
      this.hasButtons = true;
      this.paintSoon();
    });
  }

  serviceFor(consumer: Consumer): IViewBadges {
    const own = new Map<string, Disposable>();
    return {
      set: (viewId, badge) => {
        this.catalogue.require('views', viewId, 'view');
        own.get(viewId)?.dispose();
        if (badge && badge.count > 0)
          own.set(
            viewId,
            this.badges.add(consumer, [viewId, { count: badge.count, label: String(badge.label) }]),
          );
      },
    };
  }

  private paintSoon(): void {
    if (!this.isPending) queueMicrotask(() => this.paint());
    this.isPending = true;
  }

  private paint(): void {
    this.isPending = false;
    const isShown =
      this.catalogue.all('views').length > 1 &&
      this.rules.offers('mullion.showView') &&
      this.preferences.getBoolean(VIEW_BAR);
    for (const [page, bar] of this.bars)
      bar.paint({
        isShown,
        hasButtons: this.hasButtons,
        badges: new Map(this.badges.in(page.facade)),
      });
  }
}
