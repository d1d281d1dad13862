import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';

/** The offset of the first character from there on that is no white space. */
function pastSpace(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && ' \t\r\n'.includes(text.charAt(end))) end++;
  return end;
}

/**
 * Most formatters replace the whole text, which would move the cursor and the breakpoints. This gives edits with the
 * same result that change only white space, up to the first other difference. One more edit covers the remaining lines
 * that differ.
 */
export function smallEdits(text: TextDocument, edits: TextEdit[]): TextEdit[] {
  const before = text.getText();
  const after = TextDocument.applyEdits(text, edits);
  const result: TextEdit[] = [];
  const replace = (from: number, to: number, newText: string): void => {
    if (before.slice(from, to) !== newText)
      result.push({ range: { start: text.positionAt(from), end: text.positionAt(to) }, newText });
  };
  let [old, now] = [0, 0];
  for (;;) {
    const [oldWord, newWord] = [pastSpace(before, old), pastSpace(after, now)];
    const character = before.codePointAt(oldWord);
    if (character === undefined || character !== after.codePointAt(newWord)) break;
    replace(old, oldWord, after.slice(now, newWord));
    const { length } = String.fromCodePoint(character);
    [old, now] = [oldWord + length, newWord + length];
  }
  const most = Math.min(before.length - old, after.length - now);
  let kept = 0;
  for (let same = 1; same <= most && before.at(-same) === after.at(-same); same++)
    if (before.at(-same) === '\n') kept = same - 1;
  replace(old, before.length - kept, after.slice(now, after.length - kept));
  return result;
}
