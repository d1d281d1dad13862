// A file of token colours as an extension that colours both syntax trees and TextMate scopes.
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Errors, injectable, t, type IExtension } from 'mullion';
import { readEntryJson } from '../entry-file';
import type { TokenColorsEntry } from '../extension-points';
import { tokenTheme } from '../highlighting';
import { LANGUAGE_TAG_SCOPES, TAG_SCOPES, type TagScopes } from './tag-scopes';
import { propertiesOf, TokenTheme } from './token-theme';

/** Loads each file of token colours once for all editors. */
@injectable({ singleton: true })
export class TokenColors {
  /** By the entry's data, which every editor shares until the plugin is reloaded. */
  private readonly loaded = new WeakMap<object, Promise<Extension | undefined>>();

  /** Undefined for a wrong file, which is reported. */
  highlightingOf(source: IExtension<TokenColorsEntry>): Promise<Extension | undefined> {
    const loading =
      this.loaded.get(source.data) ??
      load(source).catch(
        (error: unknown) => void source.reportProblem(Errors.messageOf(error), 'file'),
      );
    this.loaded.set(source.data, loading);
    return loading;
  }
}

async function load(source: IExtension<TokenColorsEntry>): Promise<Extension> {
  const { file } = source.data;
  const { tokenColors } = await readEntryJson(source, file);
  if (!Array.isArray(tokenColors))
    throw new Error(t('{file} needs a list of "tokenColors".', { file }));
  const theme = new TokenTheme(tokenColors);
  const specs = TAG_SCOPES.map(([tag, scope, usualStyle]) => {
    const { foreground, fontStyle = usualStyle } = theme.styleOf(['source', ...scope.split(' ')]);
    return { tag, ...propertiesOf({ foreground, fontStyle }) };
  });
  return [
    tokenTheme.of(theme),
    syntaxHighlighting(HighlightStyle.define(specs)),
    Object.entries(LANGUAGE_TAG_SCOPES).map(([top, scopes]) => overridesOf(theme, top, scopes)),
  ];
}

function overridesOf(theme: TokenTheme, top: string, scopes: TagScopes): Extension {
  const { style, module } = HighlightStyle.define(
    scopes.map(([tag, scope]) => {
      const { foreground = 'var(--m-text)' } = theme.styleOf(scope.split(' '));
      // The token has the class of the general style as well.
      return { tag, color: `${foreground} !important` };
    }),
  );
  return [
    syntaxHighlighting({ style, scope: ({ name }) => name === top }),
    module ? EditorView.styleModule.of(module) : [],
  ];
}
