import { widthOf } from './character-widths';

const FLAG = /\p{Regional_Indicator}{2}/u;
/** The zero-width joiner, and the viramas that make conjuncts, with the character that they join on. */
const JOINED = /\u200d\p{Extended_Pictographic}|[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\p{Letter}/u;
/** With the Thai and Lao vowel AM, which is a letter but is drawn as a mark. */
const ATTACHED = /[\p{Mark}\p{Emoji_Modifier}\u0e33\u0eb3]/u;
const CLUSTER = new RegExp(`${FLAG.source}|.(?:${JOINED.source}|${ATTACHED.source})+`, 'gu');

const takesCell = (character: string): boolean => widthOf(character.codePointAt(0) ?? 0) > 0;

/**
 * The stretches of a row that a font draws as one picture though they take several cells, such as
 * a flag or an emoji with a skin tone. Drawn cell by cell, they would pull the rest of the row left.
 */
export function clustersIn(text: string): [from: number, to: number][] {
  return [...text.matchAll(CLUSTER)]
    .filter(([cluster]) => [...cluster].filter(takesCell).length > 1)
    .map(({ 0: cluster, index }) => [index, index + cluster.length]);
}
