import type { PatternWorker } from 'mullion';
import type { GroupReference, Transform } from './parser';

const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
/** Also splits `camelCase` and `HTMLElement`. */
const smallWordsOf = (text: string): string[] =>
  wordsOf(
    text.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ').toLowerCase(),
  );
const toPascalCase = (text: string): string => wordsOf(text).map(capitalize).join('');

const CHANGES = new Map<string | undefined, (text: string) => string>([
  ['upcase', (text) => text.toUpperCase()],
  ['downcase', (text) => text.toLowerCase()],
  ['capitalize', capitalize],
  ['pascalcase', toPascalCase],
  ['camelcase', (text) => toPascalCase(text).replace(/^./u, (first) => first.toLowerCase())],
  ['snakecase', (text) => smallWordsOf(text).join('_')],
  ['kebabcase', (text) => smallWordsOf(text).join('-')],
]);

/** The pattern runs in the worker, since it comes from a file and may backtrack for ever. */
export async function applyTransform(
  { pattern, flags, format }: Transform,
  text: string,
  worker: Pick<PatternWorker, 'match'>,
): Promise<string> {
  const matches = await worker.match(new RegExp(pattern, flags), text);
  const fill = (groups: readonly (string | undefined)[]): string =>
    format
      .map((piece) => (typeof piece === 'string' ? piece : textOf(piece, groups[piece.group])))
      .join('');
  if (matches.length === 0 && format.some((piece) => typeof piece !== 'string' && piece.ifEmpty))
    return fill([]);
  let result = '';
  let end = 0;
  for (const { index, groups } of matches) {
    result += text.slice(end, index) + fill(groups);
    end = index + (groups[0]?.length ?? 0);
  }
  return result + text.slice(end);
}

function textOf({ change, ifFilled, ifEmpty }: GroupReference, value = ''): string {
  if (value === '') return ifEmpty ?? '';
  return ifFilled ?? CHANGES.get(change)?.(value) ?? value;
}
