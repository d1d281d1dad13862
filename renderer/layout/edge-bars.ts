import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import type { Arrangement } from '../../shared/layout/arrangement';
import { stacksOf, type Stack } from '../../shared/layout/layout-tree';
import { setStackState } from '../../shared/layout/operations';
import { edgeOf } from '../../shared/layout/sides';
import { SWT } from '../../shared/layout/swt';
import { element, setAttributes, setText } from '../platform/dom';
import { glyphButton } from '../widgets/glyph';
import { Icon } from '../widgets/icon';
import { showMenu } from '../widgets/menu';
import type { LayoutState } from './layout-state';
import type { Panes } from './panes';
import type { PartPane } from './part-pane';
import type { StackRequests } from './stack-site';

/** The bars along the page's edges that hold the minimised stacks. */
export class EdgeBars implements Disposable {
  private readonly bars = new Map<number, HTMLElement>();
  private readonly buttons = new Map<PartPane, HTMLElement>();
  private readonly owned = new DisposableStore();
  private shown = '';

  constructor(
    parent: HTMLElement,
    private readonly state: LayoutState,
    private readonly panes: Panes,
    private readonly requests: StackRequests,
  ) {
    for (const [edge, side, label] of [
      ['left', SWT.LEFT, t('Minimised views, left')],
      ['right', SWT.RIGHT, t('Minimised views, right')],
      ['bottom', SWT.BOTTOM, t('Minimised views, bottom')],
    ] as const) {
      const attributes = {
        class: 'm-edge-bar',
        'data-edge': edge,
        role: 'toolbar',
        'aria-label': label,
      };
      this.bars.set(side, parent.appendChild(element('div', attributes)));
    }
  }

  /** Says whether the bars may now take other room. */
  sync({ root }: Arrangement): boolean {
    const stacks = stacksOf(root).filter((stack) => stack.minimized);
    const shown = JSON.stringify(stacks.map(({ id, parts }) => [id, parts, edgeOf(root, id)]));
    if (shown === this.shown) return false;
    this.shown = shown;
    this.owned.clear();
    this.buttons.clear();
    for (const [side, bar] of this.bars) {
      bar.replaceChildren(
        ...stacks.filter(({ id }) => edgeOf(root, id) === side).map((stack) => this.groupOf(stack)),
      );
    }
    return true;
  }

  /** Marks the button of the view that has slid out. */
  markVisible(): void {
    for (const [pane, button] of this.buttons)
      setAttributes(button, { 'aria-pressed': pane.visible });
  }

  dispose(): void {
    this.owned.dispose();
  }

  private groupOf({ id, parts }: Stack): HTMLElement {
    const { state } = this;
    const restore = glyphButton('restore', t('Restore', {}, 'size of a stack'), () =>
      state.update(setStackState(state.arrangement, id, 'restored')),
    );
    const panes = parts.flatMap((key) => this.panes.get(key) ?? []);
    return element('div', 'm-edge-group', restore, ...panes.map((pane) => this.buttonOf(pane)));
  }

  private buttonOf(pane: PartPane): HTMLElement {
    const { state, requests } = this;
    const icon = this.owned.add(new Icon());
    const name = element('span', 'm-tool-text');
    const button = element('button', { class: 'm-tool', type: 'button' }, icon.element, name);
    const paint = (): void => {
      icon.setImage(pane.getTitleImage());
      setText(name, pane.getName());
    };
    paint();
    this.owned.add(pane.addPropertyListener(paint));
    button.addEventListener('click', () =>
      pane.visible ? state.slideIn() : requests.activate(pane.key),
    );
    button.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      showMenu(button, requests.systemActions(pane.key), { x: event.clientX, y: event.clientY });
    });
    this.buttons.set(pane, button);
    return button;
  }
}
