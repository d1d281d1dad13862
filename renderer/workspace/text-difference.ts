// What a reload has to change in a text, found and made without holding up the window.
import type { Text } from '@codemirror/state';
import { PIECE_LENGTH } from '../../shared/ipc/texts';

export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** How many characters are the same in both, up to `most`, from their starts or from their ends. */
async function commonLength(a: Text, b: Text, most: number, fromEnd: boolean): Promise<number> {
  for (let done = 0; done < most; done += PIECE_LENGTH) {
    if (done > 0) await pause();
    const length = Math.min(PIECE_LENGTH, most - done);
    const [first, second] = [a, b].map((text) => {
      const start = fromEnd ? text.length - done - length : done;
      return text.sliceString(start, start + length);
    });
    if (first === second) continue;
    let same = 0;
    const index = (): number => (fromEnd ? length - 1 - same : same);
    while (first?.charCodeAt(index()) === second?.charCodeAt(index())) same++;
    return done + same;
  }
  return most;
}

export const splitsPair = (text: Text, offset: number): boolean =>
  offset > 0 && (text.sliceString(offset - 1, offset + 1).codePointAt(0) ?? 0) > 0xffff;

export interface Difference {
  from: number;
  to: number;
  insert: Text;
}

/** Only what lies between the first and the last difference, so that editors keep their place. */
export async function differenceOf(before: Text, after: Text): Promise<Difference> {
  const shorter = Math.min(before.length, after.length);
  // A listener may pass the edit on to a program that cannot take half a character.
  let head = await commonLength(before, after, shorter, false);
  if (splitsPair(before, head)) head--;
  let tail = await commonLength(before, after, shorter - head, true);
  if (splitsPair(before, before.length - tail)) tail--;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
