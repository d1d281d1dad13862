import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import { element, setAttributes, setChildren, setText } from '../platform/dom';
import { isChecked, isEnabled, type IAction } from './action';
import { Icon } from './icon';
import { runForUser } from './notifications';

interface Tool {
  button: HTMLButtonElement;
  text: HTMLElement;
  icon: Icon;
  owned: DisposableStore;
}

/** A row of buttons for actions. One without an image shows its label. */
export class ToolBar implements Disposable {
  readonly element: HTMLElement = element('div', {
    class: 'm-tool-bar',
    role: 'toolbar',
    hidden: '',
  });
  readonly #tools = new Map<IAction, Tool>();

  /**
   * @param label names the tool bar for assistive technology
   * @param labelsAll an action with an image shows its label too
   */
  constructor(
    label: string,
    private readonly labelsAll = false,
  ) {
    setAttributes(this.element, { 'aria-label': label });
  }

  setActions(actions: readonly IAction[]): void {
    for (const [action, tool] of this.#tools) {
      if (actions.includes(action)) continue;
      tool.owned.dispose();
      this.#tools.delete(action);
    }
    setChildren(
      this.element,
      actions.map((action) => (this.#tools.get(action) ?? this.#add(action)).button),
    );
    this.element.hidden = actions.length === 0;
    this.refresh();
  }

  dispose(): void {
    this.setActions([]);
    this.element.remove();
  }

  #add(action: IAction): Tool {
    const owned = new DisposableStore();
    const icon = owned.add(new Icon());
    const text = element('span', 'm-tool-text');
    const button = element('button', { class: 'm-tool', type: 'button' }, icon.element, text);
    // A click leaves the focus where the user is working.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener(
      'click',
      () => void runForUser(button.ownerDocument, () => action.run()).then(() => this.refresh()),
    );
    const watching = guarded(() => action.onDidChange?.(() => this.refresh()));
    if (watching) owned.add(watching);
    const tool = { button, text, icon, owned };
    this.#tools.set(action, tool);
    return tool;
  }

  /** Reads the actions again. */
  refresh(): void {
    for (const [action, { button, text, icon }] of this.#tools) {
      icon.setImage(action.image);
      setText(text, action.image && !this.labelsAll ? '' : action.label);
      setAttributes(button, {
        title: action.tooltip ?? action.label,
        'aria-label': action.label || action.tooltip,
        'aria-pressed': isChecked(action),
      });
      button.disabled = !isEnabled(action);
    }
  }
}
