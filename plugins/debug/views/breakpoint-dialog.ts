import { IFormDialogs, injectable } from 'mullion';
import type { BreakpointOptions } from '../model/breakpoints';

type Texts = Pick<BreakpointOptions, 'condition' | 'hitCondition' | 'logMessage'>;

const field = (title: string, description: string) => ({ type: 'string', title, description });

const SCHEMA = {
  type: 'object',
  properties: {
    condition: field('Condition', 'Stops only if this is true, such as count > 10.'),
    hitCondition: field('Hit count', 'Stops only on that pass, such as 100.'),
    logMessage: field('Log message', 'Logs in place of stopping, such as total is {total}.'),
  },
};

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
    const title = `Breakpoint at Line ${line}`;
    const texts = await this.dialogs.open<Texts>({ title, schema: SCHEMA, value: before });
    if (!texts) return undefined;
    return {
      isEnabled: true,
      condition: trimmed(texts.condition),
      hitCondition: trimmed(texts.hitCondition),
      logMessage: trimmed(texts.logMessage),
    };
  }
}
