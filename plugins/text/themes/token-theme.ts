// Finds the style that a theme's `tokenColors` give to a token, by the rules of TextMate's selectors.
import { isWithin } from '../textmate/language-scopes';

export interface TokenStyle {
  foreground?: string;
  /** Words such as `italic bold`. An empty text turns off those of the scopes around. */
  fontStyle?: string;
}

interface Rule extends TokenStyle {
  /** The selector's last scope, and the scopes that must lie around it, innermost first. */
  scope: string;
  parents: string[];
}

const COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const CACHED_STYLES = 10_000;

const depthOf = (scope = ''): number => scope.split('.').length;

/** The less exact rule comes first. */
const byExactness = (a: Rule, b: Rule): number =>
  depthOf(a.scope) - depthOf(b.scope) ||
  (a.parents[0]?.length ?? 0) - (b.parents[0]?.length ?? 0) ||
  a.parents.length - b.parents.length;

/** The value may come from any file, so what is not a rule is skipped. */
function rulesOf(entry: unknown): Rule[] {
  const { scope, settings } = (entry ?? {}) as {
    scope?: unknown;
    settings?: Record<string, unknown>;
  };
  const { foreground, fontStyle } = settings ?? {};
  const style = {
    foreground: typeof foreground === 'string' && COLOR.test(foreground) ? foreground : undefined,
    fontStyle: typeof fontStyle === 'string' ? fontStyle : undefined,
  };
  return [scope ?? []]
    .flat()
    .flatMap((each) => String(each).split(','))
    .flatMap((selector) => {
      const [last, ...parents] = selector.trim().split(/\s+/).reverse();
      return last ? { ...style, scope: last, parents } : [];
    });
}

/** A `>` among the parents asks for the very next scope. */
function hasParents({ parents }: Rule, scopes: readonly string[], index: number): boolean {
  let position = index;
  for (const [rank, parent] of parents.entries()) {
    if (parent === '>') continue;
    const found = scopes.findLastIndex((scope, at) => at < position && isWithin(scope, parent));
    if (found < 0 || (parents[rank - 1] === '>' && found !== position - 1)) return false;
    position = found;
  }
  return true;
}

export function propertiesOf({ foreground, fontStyle }: TokenStyle): Record<string, string> {
  const has = (word: string): boolean => fontStyle?.includes(word) ?? false;
  const lines = [has('underline') && 'underline', has('strikethrough') && 'line-through'];
  return {
    ...(foreground && { color: foreground }),
    ...(fontStyle !== undefined && {
      'font-style': has('italic') ? 'italic' : 'normal',
      'font-weight': has('bold') ? '600' : 'normal',
      'text-decoration': lines.filter(Boolean).join(' ') || 'none',
    }),
  };
}

export class TokenTheme {
  private readonly rules: readonly Rule[];
  private readonly cache = new Map<string, string>();

  constructor(tokenColors: readonly unknown[]) {
    this.rules = tokenColors.flatMap(rulesOf).sort(byExactness);
  }

  /**
   * The innermost scope that has a rule decides, and there the most exact rule, or the last of
   * equal ones. The colour and the font style are decided separately.
   * @param scopes from the outermost to the innermost
   */
  styleOf(scopes: readonly string[]): TokenStyle {
    const style: TokenStyle = {};
    for (const [index, scope] of scopes.entries())
      for (const rule of this.rules) {
        if (!isWithin(scope, rule.scope) || !hasParents(rule, scopes, index)) continue;
        style.foreground = rule.foreground ?? style.foreground;
        style.fontStyle = rule.fontStyle ?? style.fontStyle;
      }
    return style;
  }

  /** The same, as the value of a `style` attribute. */
  cssOf(scopes: readonly string[]): string {
    if (this.cache.size > CACHED_STYLES) this.cache.clear();
    const key = scopes.join(' ');
    const css =
      this.cache.get(key) ??
      Object.entries(propertiesOf(this.styleOf(scopes)))
        .map(([name, value]) => `${name}: ${value}`)
        .join('; ');
    this.cache.set(key, css);
    return css;
  }
}
