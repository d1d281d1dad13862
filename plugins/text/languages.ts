import { LanguageDescription, LanguageSupport, LRLanguage, syntaxTree } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import type { Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { JSON_WITH_COMMENTS } from './language-names';
import type { IExtension } from 'mullion';
import type { LanguageEntry } from './extension-points';
import { matchesSection } from './section-glob';

const MAX_FIRST_LINE = 200;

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
    const language = (await languages.find(({ name }) => name === 'JavaScript')?.load())?.language;
    // Not translated: only a broken build can cause it.
    if (!(language instanceof LRLanguage)) throw new Error('The JavaScript grammar is missing.');
    return new LanguageSupport(
      language.configure({ top: 'SingleExpression' }, 'jsonc'),
      EditorView.decorations.of(markKeys),
    );
  },
});

/** People write a language's name there, or its extension. */
const ofFence = (name: string): LanguageDescription | null =>
  LanguageDescription.matchLanguageName([...languages, jsonWithComments], name, false) ??
  LanguageDescription.matchFilename([...languages, jsonWithComments], `code.${name}`);

const loadMarkdown = async (): Promise<LanguageSupport> =>
  (await import('./markdown-language')).markdownWithFrontMatter(ofFence);

const BUILT_IN: readonly LanguageDescription[] = [
  jsonWithComments,
  ...languages.map((each) =>
    each.name === 'Markdown'
      ? LanguageDescription.of({ name: each.name, extensions: each.extensions, load: loadMarkdown })
      : each,
  ),
];

/** The Language Server Protocol's ids, where they are not the name in small letters. */
const IDS: Record<string, string> = {
  'C++': 'cpp',
  'C#': 'csharp',
  'F#': 'fsharp',
  JSX: 'javascriptreact',
  TSX: 'typescriptreact',
  Shell: 'shellscript',
  'Objective-C++': 'objective-cpp',
  'Properties files': 'ini',
  'VB.NET': 'vb',
  Pug: 'jade',
  [JSON_WITH_COMMENTS]: 'jsonc',
};

const idOf = ({ name }: LanguageDescription): string =>
  IDS[name] ?? name.toLowerCase().replaceAll(' ', '-');

export interface Language {
  id: string;
  name: string;
  extensions: readonly string[];
  /** A plugin's entry. One with neither a grammar nor a class takes those of the language that has its id. */
  source?: IExtension<LanguageEntry>;
  builtIn?: LanguageDescription;
}

const normalizeExtension = (extension: string): string =>
  extension.replace(/^\*?\./, '').toLowerCase();

/** The editor's own languages, and the plugins', which replace those that have their ids. */
export class Languages {
  readonly all: readonly Language[];
  /** Each entry as the language that its files get. */
  private readonly byEntry: readonly (readonly [LanguageEntry, Language])[];

  constructor(sources: readonly IExtension<LanguageEntry>[]) {
    const byId = new Map<string, Language>(
      BUILT_IN.map((builtIn) => {
        const { name, extensions } = builtIn;
        return [idOf(builtIn), { id: idOf(builtIn), name, extensions, builtIn }];
      }),
    );
    // Of two with one id, the first wins.
    for (const source of sources.toReversed()) {
      const { id, name, extensions = [], grammar, class: className } = source.data;
      if ((grammar ?? className) || !byId.has(id))
        byId.set(id, { id, name, extensions: extensions.map(normalizeExtension), source });
    }
    this.all = [...byId.values()];
    this.byEntry = sources.flatMap(({ data }) => {
      const language = byId.get(data.id);
      return language ? [[data, language] as const] : [];
    });
  }

  named(name: string): Language | undefined {
    return this.all.findLast((each) => each.name === name);
  }

  withId(id: string): Language | undefined {
    return this.all.find((each) => each.id === id);
  }

  /** A plugin's whole name wins, then its pattern, its longest extension, the editor's own names, and last a plugin's first line. */
  ofFile(name: string, path = name, firstLine = ''): Language | undefined {
    const lower = name.toLowerCase();
    const slashed = `/${path.toLowerCase().replaceAll('\\', '/')}`.replace('//', '/');
    const fitOf = ({ filenames = [], filenamePatterns = [], extensions = [] }: LanguageEntry) => {
      if (filenames.some((each) => each.toLowerCase() === lower)) return Infinity;
      const patterns = filenamePatterns.filter((each) =>
        matchesSection(each.toLowerCase(), slashed),
      );
      const endings = extensions
        .map(normalizeExtension)
        .filter((each) => lower.endsWith(`.${each}`));
      return Math.max(
        0,
        ...patterns.map((each) => lower.length + each.length),
        ...endings.map((each) => each.length),
      );
    };
    const best = Math.max(0, ...this.byEntry.map(([entry]) => fitOf(entry)));
    if (best > 0) return this.byEntry.find(([entry]) => fitOf(entry) === best)?.[1];
    const builtIn =
      LanguageDescription.matchFilename(BUILT_IN, name) ??
      LanguageDescription.matchFilename(BUILT_IN, lower);
    if (builtIn) return this.withId(idOf(builtIn));
    const start = firstLine.slice(0, MAX_FIRST_LINE);
    return this.byEntry.find(([entry]) => start !== '' && matchesFirstLine(entry, start))?.[1];
  }
}

/** A wrong pattern matches nothing. */
function matchesFirstLine({ firstLine }: LanguageEntry, line: string): boolean {
  try {
    return firstLine !== undefined && new RegExp(firstLine).test(line);
  } catch {
    return false;
  }
}
