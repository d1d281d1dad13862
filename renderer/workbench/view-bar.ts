import windowIcon from 'lucide-static/icons/app-window.svg';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import { allStacks, parseViewKey } from '../../shared/layout/arrangement';
import { stacksAt } from '../../shared/layout/sides';
import type { Point } from '../../shared/layout/geometry';
import { SWT } from '../../shared/layout/swt';
import { VIEW_BAR_VIEWS } from '../../shared/preferences/preference-ids';
import type { ViewBadge } from '../contracts/actions';
import type { IPreferenceStore } from '../contracts/registries';
import type { Page } from '../pages/page';
import { element, setAttributes, setChildren, setText } from '../platform/dom';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import { ImageDescriptor } from '../resources/image-descriptor';
import { glyphButton } from '../widgets/glyph';
import { Icon } from '../widgets/icon';
import { showMenu } from '../widgets/menu';
import { runForUser } from '../widgets/notifications';
import { showQuickPick } from '../widgets/quick-pick';

type View = Contribution<'views'>;

interface Button {
  element: HTMLElement;
  icon: Icon;
  badge: HTMLElement;
}

export interface ViewBarState {
  isShown: boolean;
  /** Its icons are files, which are not read before the first paint. Until then it only takes its room. */
  hasButtons: boolean;
  badges: ReadonlyMap<string, ViewBadge>;
}

/** With more views than this, only those that have a place in the perspective get a button. */
const FEW = 16;
const LARGEST_COUNT = 99;

const imageOf = ({ plugin, icon }: View): ImageDescriptor =>
  plugin.image(icon) ?? ImageDescriptor.createFromURL(windowIcon);

const viewsIn = (node: Contribution<'perspectives'>['layout']): string[] => [
  ...(node.views ?? []),
  ...(node.placeholders ?? []),
  ...(node.row ?? node.column ?? []).flatMap(viewsIn),
];

/** The icons at a page's edge, each of which shows or hides a view. */
export class ViewBar {
  private readonly element = element('div', {
    class: 'm-view-bar',
    role: 'toolbar',
    'aria-label': t('Views'),
    'aria-orientation': 'vertical',
  });
  private readonly more = glyphButton(
    'more',
    t('More Views'),
    () => void runForUser(this.element.ownerDocument, () => this.pick()),
  );
  private readonly buttons = new Map<View, Button>();

  constructor(
    private readonly page: Page,
    private readonly catalogue: Catalogue,
    private readonly preferences: IPreferenceStore,
    private readonly mayHide: () => boolean,
  ) {
    page.root.element.prepend(this.element);
    page.root.onDispose(() => this.buttons.forEach(({ icon }) => icon.dispose()));
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      this.offerChoice({ x: event.clientX, y: event.clientY });
    });
  }

  paint({ isShown, hasButtons, badges }: ViewBarState): void {
    this.element.toggleAttribute('hidden', !isShown);
    if (!hasButtons) return;
    const views = isShown ? this.shownViews() : [];
    for (const [view, { icon }] of this.buttons) {
      if (views.includes(view)) continue;
      icon.dispose();
      this.buttons.delete(view);
    }
    const showing = this.page.views.references().filter(({ pane }) => pane.visible);
    const elements = views.map((view) => {
      const button = this.buttons.get(view) ?? this.add(view);
      const { count = 0, label } = badges.get(view.id) ?? {};
      button.icon.setImage(imageOf(view));
      setText(button.badge, badgeTextOf(count));
      setAttributes(button.element, {
        title: label ? t('{view}: {badge}', { view: view.name, badge: label }) : view.name,
        'aria-description': label,
        'aria-checked': showing.some((each) => each.getId() === view.id),
      });
      return button.element;
    });
    setChildren(
      this.element,
      views.length < this.catalogue.all('views').length ? [...elements, this.more] : elements,
    );
  }

  private get choices(): Readonly<Record<string, unknown>> {
    return this.preferences.getValue<Record<string, unknown> | undefined>(VIEW_BAR_VIEWS) ?? {};
  }

  /** Those that the user has chosen, and of the others those that are open or that the perspective does not leave out. */
  private shownViews(): View[] {
    const { catalogue, page, choices } = this;
    // One that the user has saved follows the first that a plugin declares.
    const { viewBar, layout = {} } =
      catalogue.find('perspectives', page.facade.getPerspective().getId()) ??
      catalogue.all('perspectives')[0] ??
      {};
    const open = page.views.references().map((each) => each.getId());
    const leftOut = viewsIn(layout).filter((id) => viewBar && ![...viewBar, ...open].includes(id));
    const chosen = catalogue.all('views').filter(({ id }) => choices[id] === true);
    return [...new Set([...this.views(), ...chosen])].filter(
      ({ id }) => choices[id] ?? !leftOut.includes(id),
    );
  }

  private offerChoice(at?: Point): void {
    const { choices, preferences } = this;
    const shown = this.shownViews();
    const views = this.catalogue.all('views').toSorted((a, b) => Locale.compare(a.name, b.name));
    const items = views.map((view) => ({
      id: view.id,
      label: view.name,
      isChecked: () => shown.includes(view),
      run: () =>
        preferences.setValue(VIEW_BAR_VIEWS, { ...choices, [view.id]: !shown.includes(view) }),
    }));
    const reset = {
      id: 'reset',
      group: 'reset',
      label: t('Reset This Bar'),
      isEnabled: () => !preferences.isDefault(VIEW_BAR_VIEWS),
      run: () => preferences.setToDefault(VIEW_BAR_VIEWS),
    };
    showMenu(this.more.isConnected ? this.more : this.element, [...items, reset], at);
  }

  /** By their side of the editors. On one side they keep the order of the perspective's manifest, so that opening one moves none. */
  private views(): View[] {
    const { catalogue, page } = this;
    const { arrangement } = page.layout;
    const all = catalogue.all('views');
    const declared = viewsIn(
      catalogue.find('perspectives', page.facade.getPerspective().getId())?.layout ?? {},
    );
    const rankOf = (view: View): number =>
      declared.includes(view.id) ? declared.indexOf(view.id) : declared.length + all.indexOf(view);
    const inOrder = (views: View[]): View[] => views.sort((a, b) => rankOf(a) - rankOf(b));
    const sides = [
      ...[SWT.LEFT, SWT.RIGHT, SWT.BOTTOM].map((side) => stacksAt(arrangement, side)),
      allStacks(arrangement),
    ];
    const placed = sides.flatMap((stacks) => {
      const keys = stacks.flatMap(({ parts, placeholders, editors }) =>
        editors ? [] : [...parts, ...placeholders],
      );
      const ids = new Set(keys.map((key) => parseViewKey(key).viewId));
      return inOrder([...ids].flatMap((id) => catalogue.find('views', id) ?? []));
    });
    const others = all.filter(({ onlyWherePlaced }) => !onlyWherePlaced);
    return [...new Set([...placed, ...(others.length <= FEW ? inOrder(others) : [])])];
  }

  private add(view: View): Button {
    const icon = new Icon();
    const badge = element('span', { class: 'm-badge', 'aria-hidden': true });
    const made = element(
      'button',
      { class: 'm-tool', type: 'button', role: 'switch', 'aria-label': view.name },
      icon.element,
      badge,
    );
    made.addEventListener(
      'click',
      () => void runForUser(made.ownerDocument, () => this.toggle(view.id)),
    );
    const button = { element: made, icon, badge };
    this.buttons.set(view, button);
    return button;
  }

  private async toggle(viewId: string): Promise<void> {
    const { views, parts, root } = this.page;
    const open = views.references().filter((each) => each.getId() === viewId);
    const shown = open.find(({ pane }) => pane.visible && root.element.contains(pane.getElement()));
    const last = parts.recentReferences().find((each) => open.includes(each)) ?? open[0];
    if (shown && this.mayHide()) views.putAway(shown);
    else await views.show(viewId, last?.getSecondaryId());
  }

  private async pick(): Promise<void> {
    const items = this.catalogue
      .all('views')
      .map((view) => ({ id: view.id, label: view.name, image: imageOf(view) }));
    const choose = { id: '', label: t('Choose the Views of This Bar') };
    const chosen = await showQuickPick(this.more, t('Views'), [...items, choose]);
    if (chosen === choose) this.offerChoice();
    else if (chosen) await this.page.views.show(chosen.id);
  }
}

function badgeTextOf(count: number): string {
  if (count > LARGEST_COUNT) return `${LARGEST_COUNT}+`;
  return count > 0 ? String(count) : '';
}
