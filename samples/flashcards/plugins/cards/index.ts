import './cards.css';

export { AddCard } from './add-card';
export { DeckEditor } from './deck-editor';
export { ISession, Session } from './session';
export { ProgressView, StudyView } from './views';
export { NewDeck, Welcome } from './welcome';
