import { EditorState } from '@codemirror/state';
import fs from 'node:fs';
import { PHRASES } from '../../../../plugins/text/phrases';

const PACKAGES = ['view', 'commands', 'language', 'search', 'autocomplete', 'lint', 'merge'];
const state = EditorState.create({ extensions: PHRASES });
const [phrases = {}] = state.facet(EditorState.phrases);

function phrasesOf(name: string): string[] {
  const code = fs.readFileSync(`node_modules/@codemirror/${name}/dist/index.js`, 'utf8');
  const calls = code.match(/\bphrase\([^)\n]*\)/g) ?? [];
  return calls.flatMap((call) => call.match(/"[^"]*"/g) ?? []).map((text) => text.slice(1, -1));
}

test('the phrases are exactly those of the installed CodeMirror', () => {
  expect(new Set(Object.keys(phrases))).toEqual(new Set(PACKAGES.flatMap(phrasesOf)));
});

test('in English they are CodeMirror’s own, with their numbers', () => {
  expect(Object.values(phrases)).toEqual(Object.keys(phrases));
  expect(state.phrase('$ unchanged lines', 12)).toBe('12 unchanged lines');
});
