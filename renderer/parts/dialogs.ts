import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import type { IInputDialogs, IMessageDialogs, InputQuestion } from '../contracts/site-interfaces';
import { askForText } from '../forms/input-dialog';
import { HostWindows } from '../native-windows/host-windows';
import { ask, kindOf, showMessage } from '../widgets/message-dialog';

export class MessageDialogs implements IMessageDialogs {
  static readonly inject = [Composite, HostWindows];

  constructor(
    private readonly control: Composite | undefined,
    private readonly windows: HostWindows,
  ) {}

  open(severity: number, message: string): Promise<void> {
    return showMessage(this.windows.placeFor(this.control), kindOf(severity), String(message));
  }

  async confirm(question: string, { label = t('OK'), dangerous = false } = {}): Promise<boolean> {
    const answer = await ask(this.windows.placeFor(this.control), {
      kind: dangerous ? 'warning' : 'question',
      message: String(question),
      answers: dangerous
        ? { cancel: t('Cancel'), confirm: label }
        : { confirm: label, cancel: t('Cancel') },
    });
    return answer === 'confirm';
  }

  async choose<Answer extends string>(
    question: string,
    answers: Readonly<Record<Answer, string>>,
  ): Promise<Answer | undefined> {
    const answer = await ask<string>(this.windows.placeFor(this.control), {
      kind: 'question',
      message: String(question),
      answers: { ...answers, '': t('Cancel') },
    });
    return answer ? (answer as Answer) : undefined;
  }
}

export class InputDialogs implements IInputDialogs {
  static readonly inject = [Composite, HostWindows];

  constructor(
    private readonly control: Composite,
    private readonly windows: HostWindows,
  ) {}

  open(question: InputQuestion): Promise<string | undefined> {
    return askForText(this.windows.placeFor(this.control), question);
  }
}
