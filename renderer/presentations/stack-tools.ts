import type { Disposable } from '../../shared/disposable';
import { IStackPresentationSite, type IPresentablePart } from '../contracts/presentation';
import { element } from '../platform/dom';
import { glyphButton } from '../widgets/glyph';
import { showMenu } from '../widgets/menu';
import { ToolBar } from '../widgets/tool-bar';

const { STATE_MINIMIZED, STATE_MAXIMIZED, STATE_RESTORED } = IStackPresentationSite;

/** The selected part's tool bar and menu, and the stack's minimise and maximise buttons, for any presentation. */
export class StackTools implements Disposable {
  readonly element: HTMLElement;
  readonly #site: IStackPresentationSite;
  readonly #toolBar = new ToolBar('Part actions');
  readonly #menu = glyphButton('more', 'View Menu', () => this.showPaneMenu());
  readonly #stateButtons: [state: number, button: HTMLElement][];
  #part: IPresentablePart | undefined;

  constructor(site: IStackPresentationSite) {
    this.#site = site;
    this.#stateButtons = [
      [STATE_MINIMIZED, glyphButton('minimize', 'Minimise', () => site.setState(STATE_MINIMIZED))],
      [STATE_MAXIMIZED, glyphButton('maximize', 'Maximise', () => site.setState(STATE_MAXIMIZED))],
      [STATE_RESTORED, glyphButton('restore', 'Restore', () => site.setState(STATE_RESTORED))],
    ];
    const states = element(
      'div',
      'm-stack-states',
      ...this.#stateButtons.map(([, button]) => button),
    );
    this.element = element('div', 'm-stack-tools', this.#toolBar.element, this.#menu, states);
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** Call it when the selected part, its properties or the stack's state change. */
  update(part: IPresentablePart | undefined): void {
    this.#part = part;
    this.#toolBar.setActions(part?.getToolBarActions() ?? []);
    this.#menu.hidden = !part?.getMenuActions().length;
    for (const [state, button] of this.#stateButtons) {
      button.hidden = state === this.#site.getState() || !this.#site.supportsState(state);
    }
  }

  /** Where the stack is too narrow for the tool bar, its actions are in this menu. */
  showPaneMenu(): void {
    const cut = this.#toolBar.element.scrollWidth > this.#toolBar.element.clientWidth;
    const tools = cut ? (this.#part?.getToolBarActions() ?? []) : [];
    showMenu(this.#menu.hidden ? this.element : this.#menu, [
      ...tools,
      ...(this.#part?.getMenuActions() ?? []),
    ]);
  }

  dispose(): void {
    this.#toolBar.dispose();
    this.element.remove();
  }
}
