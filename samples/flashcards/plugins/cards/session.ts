import { Emitter, injectable, IStorage, type Disposable } from 'mullion';
import type { Card } from './deck';

/** The deck that is being learnt, and which of its cards are known. The editor and both views share it. */
export abstract class ISession {
  abstract readonly cards: readonly Card[];
  abstract setDeck(owner: object, cards: readonly Card[]): void;
  abstract leave(owner: object): void;
  abstract isKnown(card: Card): boolean;
  abstract setKnown(cards: readonly Card[], isKnown: boolean): Promise<void>;
  abstract onDidChange(listener: () => void): Disposable;
}

const keyOf = ({ question, answer }: Card): string => `${question}\t${answer}`;

@injectable()
export class Session implements ISession {
  cards: readonly Card[] = [];
  private owner: object | undefined;
  private readonly known = new Set<string>();
  private readonly changed = new Emitter();
  private readonly loaded: Promise<void>;

  constructor(private readonly storage: IStorage) {
    this.loaded = storage.get<string[]>('known').then((stored = []) => {
      for (const key of stored) this.known.add(key);
      this.changed.fire();
    });
  }

  setDeck(owner: object, cards: readonly Card[]) {
    const isSame = cards.map(keyOf).join('\n') === this.cards.map(keyOf).join('\n');
    this.owner = owner;
    this.cards = cards;
    if (!isSame) this.changed.fire();
  }

  leave(owner: object) {
    if (owner === this.owner) this.setDeck(this, []);
  }

  isKnown(card: Card) {
    return this.known.has(keyOf(card));
  }

  async setKnown(cards: readonly Card[], isKnown: boolean) {
    await this.loaded;
    for (const card of cards) this.known[isKnown ? 'add' : 'delete'](keyOf(card));
    await this.storage.set('known', [...this.known]);
    this.changed.fire();
  }

  onDidChange(listener: () => void) {
    return this.changed.add(listener);
  }
}
