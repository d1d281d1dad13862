// Highlighting stretches of an element's text, whatever elements they cross.
import { element } from 'mullion';
import type { Range } from './search-query';

export const MAX_MARKS = 2000;

/**
 * Replaces the element's highlights, and returns the `mark` elements of each range.
 * @param ranges offsets in `textContent`, in order and without overlaps
 */
export function setMarks(root: HTMLElement, ranges: readonly Range[]): HTMLElement[][] {
  for (const mark of root.querySelectorAll('mark')) mark.replaceWith(...mark.childNodes);
  root.normalize();
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (ranges.length > 0 && walker.nextNode()) texts.push(walker.currentNode as Text);

  let index = 0;
  let start = 0;
  return ranges.map(([from, to]) => {
    const marks: HTMLElement[] = [];
    for (let text = texts[index]; text && start < to; text = texts[index]) {
      const isBefore = start < from;
      const length = Math.min(text.length, (isBefore ? from : to) - start);
      if (length < text.length) texts[index] = text.splitText(length);
      else index++;
      start += length;
      // The line ends between blocks lie where no element may stand, such as between a table's rows.
      if (!isBefore && text.data !== '\n') marks.push(wrap(text));
    }
    return marks;
  });
}

function wrap(text: Text): HTMLElement {
  const mark = element('mark');
  text.replaceWith(mark);
  mark.append(text);
  return mark;
}
