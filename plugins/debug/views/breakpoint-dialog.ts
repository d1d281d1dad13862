import { IFormDialogs, injectable, t } from 'mullion';
import type { BreakpointOptions } from '../model/breakpoints';

type Texts = Pick<BreakpointOptions, 'condition' | 'hitCondition' | 'logMessage'>;

const field = (title: string, description: string) => ({ type: 'string', title, description });

const schema = () => ({
  type: 'object',
  properties: {
    condition: field(t('Condition'), t('Stops only if this is true, such as count > 10.')),
    hitCondition: field(t('Hit count'), t('Stops only on that pass, such as 100.')),
    logMessage: field(
      t('Log message'),
      t('Logs in place of stopping, such as total is {expression}.', { expression: '{total}' }),
    ),
  },
});

const trimmed = (text: string | undefined): string | undefined => text?.trim() || undefined;

/** Asks for a breakpoint's condition, hit count and log message. */
@injectable()
export class BreakpointDialog {
  constructor(private readonly dialogs: IFormDialogs) {}

  /** Resolves to undefined if the user cancels. */
  async open(
    line: number,
    before: BreakpointOptions | undefined,
  ): Promise<BreakpointOptions | undefined> {
    const title = t('Breakpoint at Line {line}', { line });
    const texts = await this.dialogs.open<Texts>({ title, schema: schema(), value: before });
    if (!texts) return undefined;
    return {
      isEnabled: true,
      condition: trimmed(texts.condition),
      hitCondition: trimmed(texts.hitCondition),
      logMessage: trimmed(texts.logMessage),
    };
  }
}
