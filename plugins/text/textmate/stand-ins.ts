// The editor's own languages have parsers and no TextMate grammars. These grammars take their places,
// where another grammar includes such a language or is injected into it.
import type { CommentTokens } from '@codemirror/commands';

export interface Rule {
  name?: string;
  contentName?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  patterns?: Rule[];
}

export interface Grammar extends Rule {
  scopeName: string;
  repository?: Record<string, Rule>;
}

/** With a language's id after it, the scope of text that is left to that language's parser. */
export const PARSED_SCOPE = 'parsed-code.';
/** The last part of each scope that a stand-in gives. */
export const STAND_IN_SUFFIX = '.stand-in';

const SUBSTITUTION = '#template-substitution-element';
const SCRIPT = /^(java|type)script/;
const quoted = (mark: string): string => String.raw`${mark}(?:\\.|[^${mark}\\])*${mark}`;
const wholeOf = (include: string): string => include.replace(/#.*/, '');
const literal = (text: string): string => text.replace(/\W/g, '\\$&');

/** In a script, it keeps an inner brace from ending a region such as `{ format({ a }) }`. */
export function includedStandIn(scopeName: string, languageId: string): Grammar {
  const script: Rule[] = [
    { match: [...`"'\``].map(quoted).join('|') },
    { match: String.raw`//.*?(?=</script|$)` },
    { begin: String.raw`\{`, end: String.raw`\}|(?=</script)`, patterns: [{ include: '$self' }] },
  ];
  return { scopeName, patterns: SCRIPT.test(languageId) ? script : [{ match: '(?!)' }] };
}

/** It knows comments and strings, which is what the selectors of injections mostly ask about. */
export function hostStandIn(
  scopeName: string,
  languageId: string,
  { line, block }: CommentTokens,
): Grammar {
  const kind = { '//': '.double-slash', '#': '.number-sign' }[line ?? ''] ?? '';
  const patterns: Rule[] = [];
  const add = (name: string, begin: string, end: string, inner?: Rule[]): void => {
    patterns.push({ name: name + STAND_IN_SUFFIX, begin, end, patterns: inner });
  };
  const escapes = [{ match: String.raw`\\.` }];
  if (block) add('comment.block', literal(block.open), literal(block.close));
  if (line) add(`comment.line${kind}`, literal(line), '$');
  if (languageId === 'python') add('string.quoted.multi', `("""|'{3})`, String.raw`\1`, escapes);
  if (SCRIPT.test(languageId)) add('string.template', '`', '`', escapes);
  if (scopeName.startsWith('source.')) {
    add('string.quoted.double', '"', '"|$', escapes);
    add('string.quoted.single', "'", "'|$", escapes);
  }
  return { scopeName, patterns };
}

/** The scopes of the other grammars that this one includes. */
export function includedScopes(grammar: Grammar): string[] {
  const scopes = new Set<string>();
  visitRules(grammar, ({ include }) => {
    if (typeof include === 'string' && !/^[#$]/.test(include)) scopes.add(wholeOf(include));
  });
  return [...scopes];
}

/**
 * Changes the grammar so that each region which includes a stand-in has that language's `PARSED_SCOPE`.
 * @param parsed the languages that have stand-ins, by their scopes
 * @returns the language that the grammar includes at its top, as a template language does HTML
 */
export function markParsedRegions(
  grammar: Grammar,
  parsed: ReadonlyMap<string, string>,
): string | undefined {
  const languageOf = (rule: Rule): string | undefined => {
    const includes = includesOf(rule, grammar, new Set());
    // A part of a script's grammar, such as its expressions, is close enough to the whole.
    const parts = includes.map(wholeOf).filter((scope) => SCRIPT.test(parsed.get(scope) ?? ''));
    return [...includes, ...parts].map((scope) => parsed.get(scope)).find(Boolean);
  };
  visitRules(grammar, (rule) => {
    const { include } = rule;
    if (typeof include !== 'string' || !include.endsWith(SUBSTITUTION)) return;
    if (!parsed.has(wholeOf(include))) return;
    delete rule.include;
    Object.assign(rule, substitutionIn(wholeOf(include)));
  });
  visitRules(grammar, (rule, key) => {
    const language = (rule.begin ?? /captures$/i.test(key)) ? languageOf(rule) : undefined;
    if (language) rule.contentName = `${rule.contentName ?? ''} ${PARSED_SCOPE}${language}`.trim();
  });
  const base = languageOf(grammar);
  const isStandIn = (rule: Rule | null): boolean => parsed.has(wholeOf(String(rule?.include)));
  visitRules(grammar, (rule) => {
    // A stand-in has no parts, and the engine drops a rule that includes only what is missing.
    if (isStandIn(rule)) rule.include = wholeOf(rule.include ?? '');
    // Where both match, the grammar's own rule knows better.
    if (Array.isArray(rule))
      rule.sort((a: Rule, b: Rule) => Number(isStandIn(a)) - Number(isStandIn(b)));
  });
  return base;
}

/** The `${…}` of a template literal. */
const substitutionIn = (scope: string): Rule => ({
  name: 'meta.template.expression',
  begin: String.raw`\$\{`,
  end: String.raw`\}`,
  patterns: [{ include: scope }],
});

/** What a rule includes of other grammars, apart from the regions that begin inside it. */
function includesOf(rule: Rule, grammar: Grammar, seen: Set<Rule>): string[] {
  if (seen.has(rule)) return [];
  seen.add(rule);
  const { include, patterns } = rule;
  if (typeof include === 'string' && !include.startsWith('#')) return [include];
  const inner = typeof include === 'string' ? [grammar.repository?.[include.slice(1)]] : patterns;
  return (Array.isArray(inner) ? inner : []).flatMap((each) =>
    each && !(each.begin ?? each.match) ? includesOf(each, grammar, seen) : [],
  );
}

/** @param visit also gets the key of the list or the table that holds the rule */
function visitRules(holder: object, visit: (rule: Rule, key: string) => void, key = ''): void {
  for (const [name, value] of Object.entries(holder) as [string, unknown][]) {
    if (typeof value !== 'object' || value === null) continue;
    visit(value, key);
    visitRules(value, visit, name);
  }
}
