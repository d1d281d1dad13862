// The scopes by which grammars name the languages that the editor has parsers for.
import type { IExtension } from 'mullion';
import type { GrammarEntry } from '../extension-points';

/** Any other language has `source.` and its id. */
const SCOPES = new Map(
  Object.entries({
    javascript: ['source.js'],
    javascriptreact: ['source.js.jsx'],
    typescript: ['source.ts'],
    typescriptreact: ['source.tsx'],
    html: ['text.html.derivative', 'text.html.basic'],
    markdown: ['text.html.markdown'],
    xml: ['text.xml'],
    vue: ['text.html.vue', 'source.vue'],
    jade: ['text.pug'],
    latex: ['text.tex.latex'],
    scss: ['source.css.scss'],
    less: ['source.css.less'],
    jsonc: ['source.json.comments'],
    shellscript: ['source.shell'],
    csharp: ['source.cs'],
    coffeescript: ['source.coffee'],
    'objective-c': ['source.objc'],
  }),
);

export const scopesOfLanguage = (id: string): string[] => SCOPES.get(id) ?? [`source.${id}`];

/** Whether the scope is the selector, or a more exact one, as `source.js.jsx` is for `source.js`. */
export const isWithin = (scope: string, selector: string): boolean =>
  scope.startsWith(selector) &&
  (scope.length === selector.length || scope[selector.length] === '.');

export const injectionsInto = (
  scopes: readonly string[],
  grammars: readonly IExtension<GrammarEntry>[],
): IExtension<GrammarEntry>[] =>
  grammars.filter(({ data }) =>
    data.injectTo?.some((target) => scopes.some((scope) => isWithin(scope, target))),
  );
