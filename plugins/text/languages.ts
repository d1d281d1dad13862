import { LanguageDescription, LanguageSupport, LRLanguage, syntaxTree } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import type { Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { JSON_WITH_COMMENTS } from './language-names';

const KEY = Decoration.mark({ class: 'text-json-key' });

/** To JavaScript's grammar, a quoted key is a string like any other. */
function markKeys({ state, visibleRanges }: EditorView): DecorationSet {
  const keys: Range<Decoration>[] = [];
  for (const { from, to } of visibleRanges)
    syntaxTree(state).iterate({
      from,
      to,
      enter(node) {
        const key = node.name === 'Property' ? node.node.firstChild : null;
        if (key?.name === 'String') keys.push(KEY.range(key.from, key.to));
      },
    });
  return Decoration.set(keys, true);
}

const jsonWithComments = LanguageDescription.of({
  name: JSON_WITH_COMMENTS,
  extensions: ['jsonc'],
  filename: /\.jsonc$|^(plugin|preferences|tsconfig.*|jsconfig)\.json$/i,
  // JSON's own grammar knows no comments, so the text is read as one JavaScript expression.
  async load() {
    const language = (await languageNamed('JavaScript')?.load())?.language;
    if (!(language instanceof LRLanguage)) throw new Error('The JavaScript grammar is missing.');
    return new LanguageSupport(
      language.configure({ top: 'SingleExpression' }, 'jsonc'),
      EditorView.decorations.of(markKeys),
    );
  },
});

const loadMarkdown = async (): Promise<LanguageSupport> =>
  (await import('./markdown-language')).markdownWithFrontMatter();

export const LANGUAGES: readonly LanguageDescription[] = [
  jsonWithComments,
  ...languages.map((each) =>
    each.name === 'Markdown'
      ? LanguageDescription.of({ name: each.name, extensions: each.extensions, load: loadMarkdown })
      : each,
  ),
];

export function languageNamed(name: string): LanguageDescription | undefined {
  return LANGUAGES.find((each) => each.name === name);
}

export function languageOfFile(name: string): LanguageDescription | undefined {
  return (
    LanguageDescription.matchFilename(LANGUAGES, name) ??
    LanguageDescription.matchFilename(LANGUAGES, name.toLowerCase()) ??
    undefined
  );
}
