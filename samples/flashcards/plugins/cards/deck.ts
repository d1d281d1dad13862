// A deck is a text with one card on each line: the question, a tab, and the answer.
import type { TextEdit } from 'mullion';

export interface Card {
  question: string;
  answer: string;
  /** Where its line is in the text. */
  from: number;
  to: number;
}

export const cardsOf = (text: string): Card[] =>
  [...text.matchAll(/^([^\t\n]*)\t?(.*)$/gm)]
    .filter(([line]) => line.trim() !== '')
    .map(({ 0: line, 1: question = '', 2: answer = '', index }) => ({
      question,
      answer,
      from: index,
      to: index + line.length,
    }));

/** The empty card after the last. Typing in it adds one. */
export const blankOf = (text: string): Card => ({
  question: '',
  answer: '',
  from: text.length,
  to: text.length,
});

export function editOf(text: string, { question, answer, from, to }: Card): TextEdit {
  const line = [question, answer].map((side) => side.replace(/\s+/g, ' ').trim()).join('\t');
  if (line === '\t') return { from, to: Math.min(to + 1, text.length), insert: '' };
  if (from < to) return { from, to, insert: line };
  return { from, to, insert: `${text === '' || text.endsWith('\n') ? '' : '\n'}${line}\n` };
}
