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

  async confirm(question: string, { label = 'OK', dangerous = false } = {}): Promise<boolean> {
    const answers = dangerous ? ['Cancel', label] : [label, 'Cancel'];
    return (
      (await ask(placeFor(this.control), {
        kind: dangerous ? 'warning' : 'question',
        message: String(question),
        answers,
      })) === label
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
