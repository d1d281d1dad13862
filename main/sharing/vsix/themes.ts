// An extension's colour themes, each as a theme of the workbench and a file of token colours.
import * as z from 'zod/mini';
import { isJsonObject } from '../../../shared/forms/json-values';
import { t } from '../../../shared/l10n/translate';
import type { ThemeContribution } from '../../../shared/manifests/manifest';
import { text } from '../../manifests/schema-basics';
import { optionalText, slugOf, type Conversion } from './conversion';
import { variablesOf, type TokenRule } from './theme-variables';

const MAX_INCLUDES = 10;

const theme = z.object({
  path: text,
  id: optionalText,
  label: optionalText,
  uiTheme: optionalText,
});
const tokenRule = z.object({
  scope: z.optional(z.union([z.string(), z.array(z.string())])),
  settings: z.looseObject({
    foreground: optionalText,
    background: optionalText,
    fontStyle: optionalText,
  }),
});

const BASES: Record<string, ThemeContribution['base'] | undefined> = {
  vs: 'light',
  'hc-light': 'light',
  'hc-black': 'high-contrast',
};

/** The settings of a rule with no scope, which is how a .tmTheme gives the editor's colours. */
const EDITOR_SETTINGS = {
  background: 'editor.background',
  foreground: 'editor.foreground',
  selection: 'editor.selectionBackground',
  inactiveSelection: 'editor.inactiveSelectionBackground',
  findHighlight: 'editor.findMatchHighlightBackground',
};

interface ThemeData {
  colors: Record<string, unknown>;
  rules: TokenRule[];
}

export function convertThemes(conversion: Conversion, entries: unknown, pluginId: string) {
  const ids = new Set<string>();
  return conversion.each('themes', entries, theme, async ({ path, uiTheme = '', ...names }) => {
    const { colors, rules } = await readTheme(conversion, conversion.resolve(path), []);
    const name = [names.label, names.id].find((each) => each?.trim()) ?? path;
    const stem = `${pluginId}.${slugOf(names.id ?? name)}`.slice(0, 120);
    let id = stem;
    for (let count = 2; ids.has(id); count++) id = `${stem}-${count}`;
    ids.add(id);
    const base = (Object.hasOwn(BASES, uiTheme) && BASES[uiTheme]) || 'dark';
    const scoped = rules.filter(({ scope }) => scope?.length);
    const file = conversion.addFile('themes', name, JSON.stringify({ tokenColors: scoped }));
    const variables = variablesOf(
      { ...editorColorsIn(rules), ...colors },
      scoped,
      base !== 'light',
    );
    return { theme: { id, name, base, colors: variables }, tokenColors: { theme: id, file } };
  });
}

/** @param chain the files that include this one */
async function readTheme(
  conversion: Conversion,
  file: string,
  chain: readonly string[],
): Promise<ThemeData> {
  if (chain.includes(file)) throw new Error(t('{file} includes itself', { file }));
  if (chain.length > MAX_INCLUDES)
    throw new Error(
      t('{file} includes files more than {depth, number} deep', {
        file: chain[0],
        depth: MAX_INCLUDES,
      }),
    );
  const { include, colors, tokenColors, settings } = await conversion.readData(file);
  if ([include, colors, tokenColors, settings].every((each) => each === undefined))
    throw new Error(t('{file} has neither "colors" nor "tokenColors"', { file }));
  const parts: ThemeData[] = [];
  // "tokenColors" may be the path of a .tmTheme.
  for (const other of [include, tokenColors])
    if (typeof other === 'string')
      parts.push(await readTheme(conversion, conversion.resolve(other, file), [...chain, file]));
  parts.push({
    colors: isJsonObject(colors) ? colors : {},
    rules: [settings, tokenColors].flat().flatMap((rule) => tokenRule.safeParse(rule).data ?? []),
  });
  return {
    colors: Object.fromEntries(parts.flatMap((part) => Object.entries(part.colors))),
    rules: parts.flatMap((part) => part.rules),
  };
}

function editorColorsIn(rules: readonly TokenRule[]): Record<string, unknown> {
  const general = rules.filter(({ scope }) => !scope?.length);
  const settings = Object.fromEntries(general.flatMap((rule) => Object.entries(rule.settings)));
  return Object.fromEntries(
    Object.entries(EDITOR_SETTINGS).map(([name, key]) => [key, settings[name]]),
  );
}
