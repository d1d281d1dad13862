import { t, type IAction, type ITextDocument } from 'mullion';
import { pathOf } from '../debugger-pool';
import type { Breakpoint, BreakpointOptions } from '../model/breakpoints';
import type { Debugger } from '../model/debugger';
import { actionOf } from '../views/actions';
import type { BreakpointDialog } from '../views/breakpoint-dialog';

/** The breakpoints of one editor's file. A text without a file has none. */
export class EditorBreakpoints {
  constructor(
    private readonly dialog: BreakpointDialog,
    readonly model: Debugger,
    readonly document: ITextDocument,
  ) {}

  get all(): readonly Breakpoint[] {
    return this.model.breakpoints.of(pathOf(this.document) ?? '');
  }

  toggle(line: number): void {
    const there = this.at(line);
    if (there) this.model.breakpoints.remove(there);
    else this.set(line, { isEnabled: true });
  }

  async edit(line: number): Promise<void> {
    const options = await this.dialog.open(line, this.at(line));
    if (options) this.set(line, options);
  }

  actionsAt(line: number): IAction[] {
    const there = this.at(line);
    if (!there)
      return [
        actionOf('addBreakpoint', t('Add Breakpoint'), () => this.toggle(line)),
        actionOf('addCondition', t('Add Condition or Log Message'), () => this.edit(line)),
      ];
    return [
      actionOf('editBreakpoint', t('Edit Breakpoint'), () => this.edit(line)),
      actionOf(
        'toggleEnabled',
        there.isEnabled ? t('Disable Breakpoint') : t('Enable Breakpoint'),
        () => this.model.breakpoints.change(there, { isEnabled: !there.isEnabled }),
      ),
      actionOf('removeBreakpoint', t('Remove Breakpoint'), () => this.toggle(line)),
    ];
  }

  private at(line: number): Breakpoint | undefined {
    return this.all.find((each) => each.line === line);
  }

  private set(line: number, options: BreakpointOptions): void {
    const path = pathOf(this.document);
    if (path !== undefined)
      this.model.breakpoints.set(path, line, this.document.getText(), options);
  }
}
