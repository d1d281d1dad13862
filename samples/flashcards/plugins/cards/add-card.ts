import { IDocuments, injectable, t } from 'mullion';
import { blankOf, cardsOf, editOf } from './deck';

interface NewCard {
  deck: string;
  question: string;
  answer: string;
}

/** It serves the menu, `flashcards add` and agents alike. */
@injectable()
export class AddCard {
  constructor(private readonly documents: IDocuments) {}

  async run({ deck, question, answer }: NewCard): Promise<{ cards: number }> {
    let cards = 0;
    const edits = (text: string) => {
      cards = cardsOf(text).length + 1;
      return [editOf(text, { ...blankOf(text), question, answer })];
    };
    await this.documents.applyEdits(t('Add Card'), [{ file: deck, edits, create: true }]);
    return { cards };
  }
}
