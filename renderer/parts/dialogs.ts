import { Composite } from '../components/composite';
import type { IInputDialogs, IMessageDialogs } from '../contracts/site-interfaces';
import { placeFor } from '../widgets/host-window';
import { askForText, type InputQuestion } from '../widgets/input-dialog';
import { ask, kindOf, tell } from '../widgets/message-dialog';

export class MessageDialogs implements IMessageDialogs {
  static readonly inject = [Composite];

  constructor(private readonly control: Composite) {}

  open(severity: number, message: string): Promise<void> {
    return tell(placeFor(this.control), kindOf(severity), String(message));
  }

  async confirm(question: string): Promise<boolean> {
    const answers = ['OK', 'Cancel'] as const;
    return (
      (await ask(placeFor(this.control), {
        kind: 'question',
        message: String(question),
        answers,
      })) === 'OK'
    );
  }
}

export class InputDialogs implements IInputDialogs {
  static readonly inject = [Composite];

  constructor(private readonly control: Composite) {}

  open(question: InputQuestion): Promise<string | undefined> {
    return askForText(placeFor(this.control), question);
  }
}
