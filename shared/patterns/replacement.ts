// What a replacement means beside a regular expression.

const TOKEN = /\\[nt\\ULulE]|\$(?:[$&]|\d\d?|\{[^{}]+\}|<[^<>]+>)|[^\\$]+|./gs;

function textOf(token: string): string {
  if (token === '\\n') return '\n';
  if (token === '\\t') return '\t';
  return token.replace(/^([\\$])\1$/, '$1');
}

const isCaseChange = (token: string): boolean => /^\\[ULul]$/.test(token);

/** A group's text and the digit that follows its number. Undefined if the token names no group of the match. */
function groupOf(token: string, match: RegExpExecArray): [string, string] | undefined {
  if (token === '$&') return [match[0], ''];
  if (!/^\$[\d{<]/.test(token)) return undefined;
  const isBare = /\d$/.test(token);
  const name = isBare ? token.slice(1) : token.slice(2, -1);
  if (match.groups && name in match.groups) return [match.groups[name] ?? '', ''];
  if (!/^\d+$/.test(name)) return undefined;
  if (Number(name) < match.length) return [match[Number(name)] ?? '', ''];
  // With one group, `$10` is that group and a zero.
  const first = Number(name[0]);
  return isBare && first < match.length ? [match[first] ?? '', name.slice(1)] : undefined;
}

/** @param changes each `\u` and `\l` takes one character, and the last `\U` or `\L` the rest */
function inCase(text: string, changes: readonly string[]): string {
  if (changes.length === 0) return text;
  const changed = (part: string, change: string | undefined): string => {
    if (!change) return part;
    return /u/i.test(change) ? part.toUpperCase() : part.toLowerCase();
  };
  const single = changes.filter((change) => /[ul]/.test(change));
  const characters = [...text];
  const head = characters.splice(0, single.length).map((each, at) => changed(each, single[at]));
  const lasting = changes.filter((change) => /[UL]/.test(change)).at(-1);
  return head.join('') + changed(characters.join(''), lasting);
}

/**
 * A change of case applies to the next group. If an `\E` follows, it applies to all up to that.
 * With neither after it, it is text, and so is a group that the pattern lacks: `C:\Users` and `${price}` stay.
 */
export function replacerOf(replacement: string): (match: RegExpExecArray) => string {
  const tokens: string[] = replacement.match(TOKEN) ?? [];
  const lastEnd = tokens.lastIndexOf('\\E');
  return (match) => {
    const groups = tokens.map((token) => groupOf(token, match));
    let result = '';
    let hasChangedCase = false;
    let changes: string[] = [];
    for (const [index, token] of tokens.entries()) {
      const group = groups[index];
      const isBeforeEnd = index < lastEnd;
      if (isCaseChange(token) && (isBeforeEnd || groups.slice(index).some(Boolean))) {
        changes.push(token);
        hasChangedCase = true;
      } else if (token === '\\E' && hasChangedCase) {
        changes = [];
      } else if (isBeforeEnd) {
        const text = group?.join('') ?? textOf(token);
        result += inCase(text, changes);
        if (text !== '') changes = changes.filter((change) => /[UL]/.test(change));
      } else if (group) {
        result += inCase(group[0], changes.splice(0)) + group[1];
      } else {
        result += textOf(token);
      }
    }
    return result;
  };
}
