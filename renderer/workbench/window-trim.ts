import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import { element, setText } from '../platform/dom';
import type { IAction } from '../widgets/action';
import type { Shell } from '../widgets/shell';
import { ToolBar } from '../widgets/tool-bar';

/** What a window shows around its page: the menus, pages and tool bar above, and the status line below. */
export class WindowTrim implements Disposable {
  readonly pageArea: Composite;
  /** Only where the window draws the application menu itself. */
  readonly menus = element('div', {
    class: 'm-menu-bar',
    role: 'menubar',
    'aria-label': t('Menus'),
    hidden: '',
  });
  readonly pages = new ToolBar(t('Pages'));
  readonly tools = new ToolBar(t('Tool bar'));
  readonly perspectives = new ToolBar(t('Perspectives'));
  readonly statusItems = new ToolBar(t('Status'));
  readonly pluginItems = new ToolBar(t('Status of plugins'), true);
  private readonly bar = element(
    'header',
    'm-window-bar',
    this.menus,
    this.pages.element,
    this.tools.element,
  );
  private readonly status = element('div', { role: 'status' });
  private readonly shown = new Map<ToolBar, string>();

  constructor(shell: Shell) {
    this.pluginItems.element.classList.add('m-status-items');
    this.perspectives.element.classList.add('m-perspectives');
    shell.element.append(this.bar);
    this.pageArea = new Composite(shell);
    this.pageArea.element.classList.add('m-page-area');
    this.pageArea.element.role = 'main';
    shell.element.append(
      element(
        'footer',
        'm-status-line',
        this.perspectives.element,
        this.pluginItems.element,
        this.status,
        element('div', 'm-progress-area'),
        this.statusItems.element,
      ),
    );
  }

  /** Buttons are made anew only when the list is another, so that one that has the focus keeps it. */
  show(bar: ToolBar, actions: readonly IAction[]): void {
    const names = JSON.stringify(
      actions.map(({ id, label, image }) => [id, label, image?.getKey()]),
    );
    if (names === this.shown.get(bar)) return bar.refresh();
    this.shown.set(bar, names);
    bar.setActions(actions);
  }

  hideEmptyBar(): void {
    const isEmpty = [this.menus, this.pages.element, this.tools.element].every(
      ({ hidden }) => hidden,
    );
    if (this.bar.hidden !== isEmpty) this.bar.hidden = isEmpty;
  }

  setStatus(message: string): void {
    setText(this.status, message);
  }

  dispose(): void {
    for (const bar of [
      this.pages,
      this.tools,
      this.perspectives,
      this.statusItems,
      this.pluginItems,
    ])
      bar.dispose();
  }
}
