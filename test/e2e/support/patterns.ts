import fc from 'fast-check';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PROJECT } from './app';

/** With a line of ordinary words and no colon, it takes longer than anyone can wait. */
export const BACKTRACKING = '(\\w+\\s?)+:';
export const PROSE = 'A line of ordinary words that goes on for a while with no sign in it';

/** Search's backend as it was built, with its thread and ripgrep. */
export async function searchBackend() {
  const file = path.join(PROJECT, 'dist/plugins/mullion.search/code/backend.cjs');
  const backend = await createRequire(file)(file);
  const call = { signal: new AbortController().signal, aliasOf: (folder) => folder };
  return {
    findInTexts: (query, texts) => backend.findInTexts({ query, texts }, call),
    async search(folder, query) {
      const lines = [];
      const request = { folder, query: { include: '', exclude: '', ...query }, limit: 100_000 };
      const outcome = await backend.search(request, {
        ...call,
        emit: (more) => lines.push(...more),
      });
      return { lines, ...outcome };
    },
  };
}

const CHARACTERS = [...'aabbkK_1 -\téÉж😀\u212a\u2028\n\n\n'];
const SETS = String.raw`. \w \W \s \S \d \D [ab] [^a] [^\n] [a-k] [\W1] [^\W_] [é-ж] \p{Lu} \n \r\n \r?\n \- [[:alpha:]] \1`;
const EDGES = String.raw`^ $ \b \B \< \> \A \z`;

const letter = fc.constantFrom(...CHARACTERS.filter((each) => each !== '\n'));
const sequenceOf = (piece) =>
  fc.array(piece, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));

const { expression } = fc.letrec((tie) => ({
  expression: fc
    .array(sequenceOf(tie('piece')), { minLength: 1, maxLength: 2 })
    .map((all) => all.join('|')),
  piece: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: letter },
    {
      weight: 4,
      arbitrary: fc
        .tuple(
          fc.constantFrom(...SETS.split(' ')),
          fc.constantFrom('', '', '', '+', '*', '?', '{2}', '+?'),
        )
        .map((parts) => parts.join('')),
    },
    { weight: 2, arbitrary: fc.constantFrom(...EDGES.split(' ')) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom('(', '(', '(?=', '(?!', '(?<=', '(?<!'), tie('expression'))
        .map(([opening, inside]) => `${opening}${inside})`),
    },
  ),
}));

/** Short, so that most have no match and a file that ripgrep leaves out is noticed. */
export const anyText = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 8 });

export const anyQuery = fc
  .tuple(
    fc.oneof(
      { weight: 5, arbitrary: fc.record({ term: expression, regex: fc.constant(true) }) },
      { weight: 1, arbitrary: fc.record({ term: sequenceOf(letter), regex: fc.constant(false) }) },
    ),
    fc.record({
      matchCase: fc.boolean(),
      wholeWord: fc.constantFrom(false, false, true),
      replacement: fc.constantFrom('x', '\\U$&\\n', '[$1]'),
    }),
  )
  .map(([term, options]) => ({ ...term, ...options }));
