// Fuzzy matching, for the renderer and the backend alike. A text is a context, such as a folder or
// a menu, followed by a name. Each typed word must be in it, letter by letter and in order.

type Range = [from: number, to: number];

export interface Match {
  /** Higher is better. */
  score: number;
  /** Of the matched letters, in no order. */
  positions: number[];
}

/** The best way to match a word up to one of its letters, with that letter at this position. */
interface Step {
  position: number;
  score: number;
  before: Step | undefined;
}

const AT_WORD_START = 8;
const AT_NAME_START = 12;
const ADJACENT = 9;
const GAP = -3;
const WITHIN_NAME = 100;
const WHOLE_STEM = 10;
const SEPARATORS = '/\\ ._-:';
const SPECIAL_CASES = /[İΣς]/;

/** Lower case of the same length, so that positions hold for the original. */
const fold = (text: string): string =>
  SPECIAL_CASES.test(text)
    ? text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ')
    : text.toLowerCase();

export const wordsOf = (typed: string): string[] => fold(typed).split(/\s+/).filter(Boolean);

export function match(
  words: readonly string[],
  text: string,
  nameStart: number,
): Match | undefined {
  const folded = fold(text);
  if (!words.every((word) => containsInOrder(folded, word, 0))) return undefined;
  // Of two that match alike, the shorter name wins, and then the shorter context.
  let score = -(text.length - nameStart) / 100 - nameStart / 10_000;
  const positions: number[] = [];
  for (const word of words) {
    const isInName = containsInOrder(folded, word, nameStart);
    const last = bestSteps(word, text, folded, isInName ? nameStart : 0, nameStart);
    score += (last?.score ?? 0) + (isInName ? WITHIN_NAME : 0);
    if (folded.startsWith(word, nameStart) && (text[nameStart + word.length] ?? '.') === '.')
      score += WHOLE_STEM;
    for (let step = last; step; step = step.before) positions.push(step.position);
  }
  return { score, positions };
}

/** The stretches of matched letters between two positions, counted from the first of them. */
export function rangesOf(positions: readonly number[], from: number, to = Infinity): Range[] {
  const ranges: Range[] = [];
  for (const position of [...new Set(positions)].sort((a, b) => a - b)) {
    if (position < from || position >= to) continue;
    const last = ranges.at(-1);
    if (last?.[1] === position - from) last[1]++;
    else ranges.push([position - from, position - from + 1]);
  }
  return ranges;
}

function containsInOrder(folded: string, word: string, from: number): boolean {
  let next = from;
  for (let index = 0; index < word.length; index++) {
    next = folded.indexOf(word.charAt(index), next) + 1;
    if (next === 0) return false;
  }
  return true;
}

/** Letter by letter: each place where the letter occurs takes the best step of the letter before. */
function bestSteps(
  word: string,
  text: string,
  folded: string,
  from: number,
  nameStart: number,
): Step | undefined {
  let steps: Step[] = [];
  for (let index = 0; index < word.length; index++) {
    const letter = word.charAt(index);
    const earlier = steps;
    let passed = 0;
    let best: Step | undefined = undefined;
    let position = folded.indexOf(letter, earlier[0] ? earlier[0].position + 1 : from);
    steps = [];
    for (; position >= 0; position = folded.indexOf(letter, position + 1)) {
      let step = earlier[passed];
      while (step && step.position < position) {
        best = better(best, step);
        passed++;
        step = earlier[passed];
      }
      const nearest = earlier[passed - 1];
      const bonus = position === nameStart ? AT_NAME_START : bonusAt(text, folded, position);
      const afterGap = { position, score: bonus + (best ? best.score + GAP : 0), before: best };
      const adjacent =
        nearest?.position === position - 1
          ? { position, score: nearest.score + Math.max(bonus, ADJACENT), before: nearest }
          : undefined;
      steps.push(better(adjacent, afterGap));
    }
  }
  return steps.reduce<Step | undefined>(better, undefined);
}

const better = (first: Step | undefined, second: Step): Step =>
  first && first.score >= second.score ? first : second;

function bonusAt(text: string, folded: string, position: number): number {
  const isHump = text[position] !== folded[position] && text[position - 1] === folded[position - 1];
  return position === 0 || isHump || SEPARATORS.includes(text.charAt(position - 1))
    ? AT_WORD_START
    : 0;
}
