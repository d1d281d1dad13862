// The globs of .editorconfig. As a regular expression, a few stars or braces could backtrack for
// ever. So each piece is applied to all the places in the path that the pieces before it can reach.

const MAX_PATTERN_LENGTH = 1024;
const TOKEN = /\\.|\/\*\*\/|\*+|\[!?[^\]/]+\]|\{[+-]?\d+\.\.[+-]?\d+\}|\{[^{},]*\}|./gsu;
const RANGE = /^\{([+-]?\d+)\.\.([+-]?\d+)\}$/;

/** @param path from the folder of the .editorconfig, with a slash before each name */
export function matchesSection(glob: string, path: string): boolean {
  if (glob.length > MAX_PATTERN_LENGTH) return false;
  const tokens: string[] =
    (glob.includes('/') ? glob.replace(/^\/?/, '/') : `/**/${glob}`).match(TOKEN) ?? [];
  const hasPairs =
    tokens.filter((each) => each === '{').length === tokens.filter((each) => each === '}').length;
  /** For each open brace: where its choices begin, and where those so far have ended. */
  const open: { begun: number[]; ended: number[] }[] = [];
  let places = [0];
  for (const token of tokens) {
    const braces = open.at(-1);
    if (hasPairs && token === '{') {
      open.push({ begun: places, ended: [] });
    } else if (braces && token === ',') {
      braces.ended = inOrder([...braces.ended, ...places]);
      places = braces.begun;
    } else if (braces && token === '}') {
      places = inOrder([...braces.ended, ...places]);
      open.pop();
    } else {
      places = after(token, path, places);
    }
  }
  return open.length === 0 && places.includes(path.length);
}

const inOrder = (places: readonly number[]): number[] => [...new Set(places)].sort((a, b) => a - b);

/** Where a piece can end that begins at one of these places. */
function after(token: string, path: string, places: readonly number[]): number[] {
  if (places.length === 0) return [];
  if (token === '/**/')
    return inOrder([
      ...after('/', path, places),
      ...after('/', path, after('**', path, after('/', path, places))),
    ]);
  if (token.startsWith('*')) {
    const begun = new Set(places);
    const reached = [] as number[];
    for (let at = 0, goesOn = false; at <= path.length; at++) {
      goesOn = begun.has(at) || (goesOn && (token !== '*' || path[at - 1] !== '/'));
      if (goesOn) reached.push(at);
    }
    return reached;
  }
  const [, low, high] = RANGE.exec(token) ?? [];
  if (low) return inOrder(places.flatMap((at) => afterNumber(path, at, Number(low), Number(high))));
  if (token === '?' || /^\[.+\]$/su.test(token)) {
    const fits = classOf(token);
    return places.filter((at) => fits?.test(path.charAt(at))).map((at) => at + 1);
  }
  const text = token.replace(/^\\(?=.)/su, '');
  return places.filter((at) => path.startsWith(text, at)).map((at) => at + text.length);
}

function afterNumber(path: string, at: number, low: number, high: number): number[] {
  const [digits = ''] = /^[+-]?(?:0|[1-9]\d{0,15})/.exec(path.slice(at)) ?? [];
  return Array.from(digits, (_, index) => at + index + 1).filter((end) => {
    const number = Number(path.slice(at, end));
    return number >= low && number <= high;
  });
}

/** Undefined for a class such as `[z-a]`. */
function classOf(token: string): RegExp | undefined {
  try {
    return token === '?'
      ? /[^/]/
      : new RegExp(token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^/'));
  } catch {
    return undefined;
  }
}
