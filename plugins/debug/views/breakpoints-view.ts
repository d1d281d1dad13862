import clear from 'lucide-static/icons/list-x.svg';
import {
  Composite,
  element,
  IActionBars,
  IContextMenus,
  injectable,
  IWorkbenchPage,
  Lifetime,
  Paths,
  INotifications,
  showingFailure,
  t,
} from 'mullion';
import type { Breakpoint } from '../model/breakpoints';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import { actionOf } from './actions';
import { BreakpointDialog } from './breakpoint-dialog';
import { appearanceOf } from './breakpoint-appearance';

/** The page's breakpoints, and the exception filters of the last debugger. */
@injectable()
export class BreakpointsView {
  private readonly model: Debugger;
  private readonly list = element('div', { class: 'debug-breakpoints', tabindex: -1 });
  private menuTarget: Breakpoint | undefined;

  constructor(
    parent: Composite,
    { model }: PageDebugger,
    private readonly dialog: BreakpointDialog,
    private readonly notifications: INotifications,
    menus: IContextMenus,
    private readonly page: IWorkbenchPage,
    bars: IActionBars,
    lifetime: Lifetime,
  ) {
    this.model = model;
    const { breakpoints } = model;
    parent.element.append(this.list);
    bars
      .getToolBarManager()
      .add(
        actionOf(
          'removeAllBreakpoints',
          t('Remove All Breakpoints'),
          () => breakpoints.remove(...breakpoints.all),
          clear,
        ),
      );
    this.list.addEventListener('contextmenu', () => (this.menuTarget = undefined), true);
    menus.register(parent.element, (menu) => {
      const { menuTarget } = this;
      if (!menuTarget) return;
      menu.add(actionOf('editBreakpoint', t('Edit Breakpoint'), () => this.edit(menuTarget)));
      menu.add(
        actionOf('removeBreakpoint', t('Remove Breakpoint'), () => breakpoints.remove(menuTarget)),
      );
    });
    for (const event of [breakpoints.changed, breakpoints.reported])
      lifetime.add(event.add(() => this.draw()));
    this.draw();
  }

  setFocus(): void {
    (this.list.querySelector('input') ?? this.list).focus();
  }

  private async edit(breakpoint: Breakpoint): Promise<void> {
    const options = await this.dialog.open(breakpoint.line, breakpoint);
    if (options) this.model.breakpoints.change(breakpoint, options);
  }

  private draw(): void {
    const {
      list,
      model: { breakpoints },
    } = this;
    const controls = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('input, button')];
    const focused = controls().indexOf(list.ownerDocument.activeElement as HTMLElement);
    const filters = breakpoints.filters.map((filter) =>
      element(
        'label',
        {},
        checkbox(filter.label, breakpoints.isFilterOn(filter), (isOn) =>
          breakpoints.setFilter(filter, isOn),
        ),
        filter.label,
      ),
    );
    const rows = breakpoints.all.map((each) => this.rowOf(each));
    list.replaceChildren(
      ...(rows.length > 0
        ? rows
        : [
            element(
              'p',
              'm-empty',
              t('No breakpoints. Click left of a line’s number, or press F9.'),
            ),
          ]),
      ...filters,
    );
    if (focused >= 0) (controls()[focused] ?? controls().at(-1) ?? list).focus();
  }

  private rowOf(breakpoint: Breakpoint): HTMLElement {
    const { breakpoints } = this.model;
    const { path, line } = breakpoint;
    const { state, kind, detail, title } = appearanceOf(this.model, breakpoint);
    const name = `${Paths.basename(path)}:${line}`;
    const dot = element('span', { class: 'debug-dot', 'data-state': state, 'data-kind': kind });
    const open = element(
      'button',
      { class: 'm-tool', title: `${this.page.getPathLabel(path)}\n${title}` },
      dot,
      name,
      element('span', 'm-muted', detail || breakpoint.text),
    );
    open.addEventListener(
      'click',
      () =>
        void showingFailure(this.notifications, () =>
          this.page.openEditor(path, {
            editorId: 'mullion.text',
            preview: true,
            activate: false,
            selection: { line },
          }),
        ),
    );
    const row = element(
      'div',
      {},
      checkbox(name, breakpoint.isEnabled, (isEnabled) =>
        breakpoints.change(breakpoint, { isEnabled }),
      ),
      open,
    );
    row.addEventListener('contextmenu', () => (this.menuTarget = breakpoint));
    row.addEventListener('keydown', ({ key }) => {
      if (key === 'Delete') breakpoints.remove(breakpoint);
    });
    return row;
  }
}

function checkbox(
  label: string,
  isOn: boolean,
  changed: (isOn: boolean) => void,
): HTMLInputElement {
  const box = element('input', { type: 'checkbox', 'aria-label': label });
  box.checked = isOn;
  box.addEventListener('change', () => changed(box.checked));
  return box;
}
