// Maps a VS Code theme's hundreds of colours to the workbench's few variables. One variable serves in
// many places, so each takes the first of its candidates that can be read there, and else is mixed.
import {
  BLACK,
  contrastOf,
  formatColor,
  over,
  parseColor,
  WHITE,
  withAlpha,
  type Color,
} from './colors';

export interface TokenRule {
  scope?: string | string[];
  settings: { foreground?: string; background?: string; fontStyle?: string };
}

const READABLE = 4.5;
const DISCERNIBLE = 3;

/** The TextMate scope that stands for each of the variables `--m-code-…`. */
const CODE_SCOPES = {
  keyword: 'keyword.control',
  string: 'string.quoted.double',
  number: 'constant.numeric',
  comment: 'comment.line',
  function: 'entity.name.function',
  type: 'entity.name.type.class',
  property: 'support.type.property-name.json',
};

/** Colours of text and marks. Without a candidate that stands out, the base theme's colour stays. */
const MARKS = {
  error: ['editorError.foreground', 'errorForeground', 'terminal.ansiRed'],
  warning: ['editorWarning.foreground', 'list.warningForeground', 'terminal.ansiYellow'],
  added: ['gitDecoration.addedResourceForeground', 'gitDecoration.untrackedResourceForeground'],
  changed: ['gitDecoration.modifiedResourceForeground', 'editorGutter.modifiedBackground'],
};

export function variablesOf(
  colors: Readonly<Record<string, unknown>>,
  rules: readonly TokenRule[],
  isDark: boolean,
): Record<string, string> {
  const first = (keys: string[], suits: (color: Color) => boolean = () => true) =>
    keys.map((key) => parseColor(colors[key])).find((color) => color && suits(color));

  const paper: Color = isDark ? [30, 30, 30, 1] : WHITE;
  const ink: Color = isDark ? [212, 212, 212, 1] : [51, 51, 51, 1];
  const background = over(first(['editor.background']) ?? paper, paper);
  const text = over(first(['editor.foreground', 'foreground']) ?? ink, background);
  const tint = (amount: number, color = text): Color => over(withAlpha(color, amount), background);
  const contrast = (color: Color): number => contrastOf(color, background);

  // A theme of low contrast is held to its own standard.
  const bearsText = (color: Color): boolean =>
    contrastOf(text, over(color, background)) >= Math.min(READABLE, contrast(text) * 0.7);
  const standsOut = (color: Color): boolean => contrast(color) >= DISCERNIBLE;
  const isHighlight = (color: Color): boolean => contrast(color) > 1.08 && bearsText(color);
  const isLine = (least: number, most: number) => (color: Color) =>
    contrast(color) >= least && contrast(color) <= most;
  const surface = (keys: string[], amount: number): Color =>
    over(first(keys, bearsText) ?? tint(amount), background);

  const code = Object.entries(CODE_SCOPES).map(
    ([name, scope]) => [`code-${name}`, foregroundOf(scope, rules) ?? text] as const,
  );
  const accent = over(
    first(
      ['textLink.foreground', 'focusBorder', 'button.background', 'activityBarBadge.background'],
      standsOut,
    ) ??
      code.map(([, color]) => color).find(standsOut) ??
      text,
    background,
  );
  const isMuted = (color: Color): boolean =>
    contrast(color) >= Math.min(READABLE, contrast(text) * 0.8) && contrast(color) < contrast(text);

  const variables: Record<string, Color | undefined> = {
    background,
    text,
    accent,
    trim: surface(['sideBar.background', 'editorGroupHeader.tabsBackground'], 0.04),
    raised: surface(['editorWidget.background', 'dropdown.background', 'menu.background'], 0.06),
    border:
      first(['contrastBorder']) ??
      first(['editorGroup.border', 'panel.border', 'sideBar.border'], isLine(1.1, 2)) ??
      tint(0.15),
    'border-strong':
      first(['contrastBorder']) ??
      first(['input.border', 'dropdown.border'], isLine(1.6, 3)) ??
      tint(0.35),
    muted:
      first(['descriptionForeground'], isMuted) ?? [tint(0.72), tint(0.86)].find(isMuted) ?? text,
    'on-accent': contrastOf(WHITE, accent) > contrastOf(BLACK, accent) ? WHITE : BLACK,
    hover: first(['list.hoverBackground'], isHighlight) ?? withAlpha(text, 0.07),
    selection:
      first(['editor.selectionBackground', 'list.activeSelectionBackground'], isHighlight) ??
      tint(0.25, accent),
    'selection-inactive':
      first(
        ['editor.inactiveSelectionBackground', 'list.inactiveSelectionBackground'],
        isHighlight,
      ) ?? tint(0.12),
    match: first(['editor.findMatchHighlightBackground'], isHighlight),
    ...Object.fromEntries(
      Object.entries(MARKS).map(([name, keys]) => [name, first(keys, standsOut)]),
    ),
    ...Object.fromEntries(code),
  };
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, color]) =>
      color ? [[`--m-${name}`, formatColor(color)]] : [],
    ),
  );
}

/** The longest selector that the scope begins with decides, and of equal ones the last. */
function foregroundOf(scope: string, rules: readonly TokenRule[]): Color | undefined {
  let best: { color: Color; length: number } | undefined;
  for (const { scope: selectors = [], settings } of rules) {
    const color = parseColor(settings.foreground);
    for (const written of [selectors].flat().flatMap((each) => each.split(','))) {
      const selector = written.trim();
      if (color && `${scope}.`.startsWith(`${selector}.`) && selector.length >= (best?.length ?? 0))
        best = { color, length: selector.length };
    }
  }
  return best?.color;
}
