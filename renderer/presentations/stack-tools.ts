import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { IStackPresentationSite, type IPresentablePart } from '../contracts/presentation';
import { element } from '../platform/dom';
import { glyphButton } from '../widgets/glyph';
import { showMenu } from '../widgets/menu';
import { ToolBar } from '../widgets/tool-bar';
import { sum } from '../../shared/layout/distribute';

const { STATE_MINIMIZED, STATE_MAXIMIZED, STATE_RESTORED } = IStackPresentationSite;

// The stylesheet has these widths as well.
const BUTTON = 24;
const GAP = 2;
const PADDING = 8;

const setHidden = (target: HTMLElement, isHidden: boolean): unknown =>
  target.toggleAttribute('hidden', isHidden);

/**
 * The buttons of a stack, for use in a {@link StackPresentation}: the selected part's tool bar and
 * menu, and Minimise, Maximise and Restore.
 */
export class StackTools implements Disposable {
  /** The row of buttons, which the presentation places in its control. */
  readonly element: HTMLElement;
  readonly #site: IStackPresentationSite;
  readonly #toolBar = new ToolBar(t('Part actions'));
  readonly #menu = glyphButton('more', t('View Menu'), () => this.showPaneMenu());
  readonly #stateButtons: [state: number, button: HTMLElement][];
  #part: IPresentablePart | undefined;
  /** Of the tool bar's buttons. */
  #widths: number[] | undefined;

  constructor(site: IStackPresentationSite) {
    this.#site = site;
    this.#stateButtons = [
      [
        STATE_MINIMIZED,
        glyphButton('minimize', t('Minimise'), () => site.setState(STATE_MINIMIZED)),
      ],
      [
        STATE_MAXIMIZED,
        glyphButton('maximize', t('Maximise'), () => site.setState(STATE_MAXIMIZED)),
      ],
      [
        STATE_RESTORED,
        glyphButton('restore', t('Restore', {}, 'size of a stack'), () =>
          site.setState(STATE_RESTORED),
        ),
      ],
    ];
    const states = element(
      'div',
      'm-stack-states',
      ...this.#stateButtons.map(([, button]) => button),
    );
    this.element = element('div', 'm-stack-tools', this.#toolBar.element, this.#menu, states);
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /**
   * Shows the buttons for a part. Call it whenever the selected part, its properties or the stack's
   * state change.
   */
  update(part: IPresentablePart | undefined): void {
    this.#part = part;
    this.#toolBar.setActions(part?.getToolBarActions() ?? []);
    this.#widths = undefined;
    this.fit(Infinity);
  }

  /**
   * Shows as many buttons as fit, and returns the width that they take. Call it after `update`. The
   * part's remaining actions move into its menu, and Minimise and Maximise stay available in the
   * tab's menu.
   * @param room the available width, in CSS pixels
   * @param isNarrow if true, Minimise and Maximise are hidden even if they would fit
   */
  fit(room: number, isNarrow = false): number {
    const buttons = [...this.#toolBar.element.children] as HTMLElement[];
    if (room < Infinity)
      this.#widths ??= buttons.map((button) => Math.max(BUTTON, button.offsetWidth) + GAP);
    const widths = this.#widths ?? [];
    const offered = this.#stateButtons
      .map(([state]) => state)
      .filter((state) => state !== this.#site.getState() && this.#site.supportsState(state));
    let count = buttons.length;
    let states = offered;
    const hasMenu = (): boolean =>
      count < buttons.length || Boolean(this.#part?.getMenuActions().length);
    const width = (): number =>
      PADDING + sum(widths.slice(0, count)) + (states.length + Number(hasMenu())) * BUTTON;
    if (isNarrow || width() > room) states = offered.filter((state) => state === STATE_RESTORED);
    while (count > 0 && width() > room) count--;

    buttons.forEach((button, index) => setHidden(button, index >= count));
    for (const [state, button] of this.#stateButtons) setHidden(button, !states.includes(state));
    setHidden(this.#menu, !hasMenu());
    return width();
  }

  /** Opens the part's menu, which also lists the tool bar actions that did not fit. */
  showPaneMenu(): void {
    const { children, scrollWidth, clientWidth } = this.#toolBar.element;
    const isCut = scrollWidth > clientWidth || clientWidth === 0;
    const tools = (this.#part?.getToolBarActions() ?? []).filter(
      (_, index) => isCut || children[index]?.hasAttribute('hidden'),
    );
    showMenu(
      this.#menu.offsetWidth > 0 ? this.#menu : (this.element.parentElement ?? this.element),
      [...tools, ...(this.#part?.getMenuActions() ?? [])],
    );
  }

  dispose(): void {
    this.#toolBar.dispose();
    this.element.remove();
  }
}
