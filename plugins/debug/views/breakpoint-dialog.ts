import { element, injectable, IWorkbenchPage, Shell } from 'mullion';
import type { BreakpointOptions } from '../model/breakpoints';

const SIZE = { width: 460, height: 270 };
const FIELDS = [
  ['condition', 'Condition', 'Stops only if this is true, such as count > 10'],
  ['hitCondition', 'Hit count', 'Such as 100'],
  ['logMessage', 'Log message', 'Logs in place of stopping, such as total is {total}'],
] as const;

/** Asks for a breakpoint's condition, hit count and log message. */
@injectable()
export class BreakpointDialog {
  constructor(private readonly page: IWorkbenchPage) {}

  /** Resolves to undefined if the user cancels. */
  async open(
    line: number,
    before: BreakpointOptions | undefined,
  ): Promise<BreakpointOptions | undefined> {
    const parent = this.page.getWorkbenchWindow().getShell();
    const dialog = new Shell(parent);
    let options: BreakpointOptions | undefined;
    const inputs = FIELDS.map(([key, , placeholder], index) =>
      element('input', {
        value: before?.[key],
        placeholder,
        spellcheck: 'false',
        autofocus: index === 0 ? '' : undefined,
      }),
    );
    const cancel = element('button', { type: 'button' }, 'Cancel');
    const form = element(
      'form',
      'debug-form',
      ...FIELDS.map(([, label], index) => element('label', 'm-field', label, inputs[index])),
      element('footer', {}, element('button', 'm-primary', 'OK'), cancel),
    );
    cancel.addEventListener('click', () => dialog.dispose());
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const [condition, hitCondition, logMessage] = inputs.map(
        ({ value }) => value.trim() || undefined,
      );
      options = { isEnabled: true, condition, hitCondition, logMessage };
      dialog.dispose();
    });
    dialog.setText(`Breakpoint at Line ${line}`);
    dialog.element.append(form);
    const { clientWidth, clientHeight } = parent.element;
    const { width, height } = SIZE;
    dialog.setBounds({
      x: Math.max(0, (clientWidth - width) / 2),
      y: Math.max(0, (clientHeight - height) / 3),
      width,
      height,
    });
    await dialog.open();
    return options;
  }
}
