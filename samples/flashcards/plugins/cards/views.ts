import { Composite, element, injectable, Lifetime, t } from 'mullion';
import { button } from './button';
import { ISession } from './session';

@injectable()
export class StudyView {
  private readonly area = element('div', 'cards-centre');
  private skipped = 0;

  constructor(
    parent: Composite,
    lifetime: Lifetime,
    private readonly session: ISession,
  ) {
    parent.element.append(this.area);
    lifetime.add(session.onDidChange(() => this.ask()));
    this.ask();
  }

  private ask() {
    const { session } = this;
    const open = session.cards.filter((card) => !session.isKnown(card));
    const card = open[this.skipped % open.length];
    if (session.cards.length === 0)
      return this.show(element('p', 'm-muted', t('Open a deck that has cards.')));
    if (!card)
      return this.show(
        element('p', {}, t('You know them all.')),
        button(t('Start Again'), () => session.setKnown(session.cards, false)),
      );
    const question = element('p', 'cards-card', card.question);
    const later = () => {
      this.skipped++;
      this.ask();
    };
    const turn = () =>
      this.show(
        question,
        element('p', 'cards-card cards-answer', card.answer),
        element(
          'div',
          'cards-buttons',
          button(t('I Knew It'), () => session.setKnown([card], true)),
          button(t('Not Yet'), later),
        ),
      );
    this.show(question, button(t('Show Answer'), turn));
  }

  /** The focus stays in the view, so that Enter goes through the whole deck. */
  private show(...content: HTMLElement[]) {
    const hadFocus = this.area.matches(':focus-within');
    this.area.replaceChildren(...content);
    if (hadFocus) this.area.querySelector('button')?.focus();
  }
}

@injectable()
export class ProgressView {
  constructor(parent: Composite, lifetime: Lifetime, session: ISession) {
    const bar = element('progress', { 'aria-label': t('Known cards') });
    const text = element('p');
    const show = () => {
      bar.max = session.cards.length || 1;
      bar.value = session.cards.filter((card) => session.isKnown(card)).length;
      text.textContent = t('{known} of {count} known', {
        known: bar.value,
        count: session.cards.length,
      });
    };
    parent.element.append(element('div', 'cards-centre', bar, text));
    lifetime.add(session.onDidChange(show));
    show();
  }
}
