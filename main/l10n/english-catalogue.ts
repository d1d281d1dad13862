// The text of a plugin's l10n/en.json, which is both generated and edited by hand.
import { parseTree, stripComments, visit } from 'jsonc-parser';
import { textOf, type Messages } from '../../shared/l10n/language';

/**
 * Nothing that the author has written is lost: reworded texts stay, and a file with comments is only added to.
 * @param english each key that is in use, with its text
 * @param earlier the file so far, which must be a sound catalogue
 */
export function englishCatalogue(
  english: ReadonlyMap<string, string>,
  earlier?: { text: string; messages: Messages },
): string {
  if (earlier && hasComments(earlier.text)) return withLacking(english, earlier.text);
  const reworded = Object.entries(earlier?.messages ?? {}).filter(
    ([key, text]) => text !== key && text !== textOf(key),
  );
  return `${JSON.stringify(Object.fromEntries([...english, ...reworded]), undefined, 2)}\n`;
}

function hasComments(text: string): boolean {
  let found = false;
  visit(text, {
    onComment() {
      found = true;
    },
  });
  return found;
}

function withLacking(english: ReadonlyMap<string, string>, text: string): string {
  const { offset = 0, length = 0, children = [] } = parseTree(text) ?? {};
  const present = new Set(children.map((entry): unknown => entry.children?.[0]?.value));
  const lacking = [...english].filter(([key]) => !present.has(key));
  if (lacking.length === 0) return text;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const added = lacking.map(
    (entry) => `${lineEnd}  ${entry.map((each) => JSON.stringify(each)).join(': ')}`,
  );
  const last = children.at(-1);
  const entriesEnd = last ? last.offset + last.length : offset + 1;
  const closing = offset + length - 1;
  const rest = text.slice(entriesEnd, closing).trimEnd();
  const comma = last && !stripComments(rest).includes(',') ? ',' : '';
  return text.slice(0, entriesEnd) + comma + rest + added.join(',') + lineEnd + text.slice(closing);
}
