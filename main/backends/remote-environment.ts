import type { EnvironmentQuestion } from '../../shared/ipc/backend-messages';
import type { Variables } from '../environment/variables';

/** A backend's way to the user's environment, which the main process works out once for all. */
export class RemoteEnvironment {
  private readonly waiting = new Map<number, (environment: Variables) => void>();
  private questions = 0;

  constructor(private readonly send: (question: EnvironmentQuestion) => void) {}

  get(again: boolean): Promise<Variables> {
    const question = ++this.questions;
    this.send({ question, again });
    return new Promise((resolve) => this.waiting.set(question, resolve));
  }

  receive(question: number, environment: Variables): void {
    this.waiting.get(question)?.(environment);
    this.waiting.delete(question);
  }
}
