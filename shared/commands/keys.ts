const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'] as const;
const MODIFIER_ALIASES: Record<string, string> = { control: 'Ctrl', option: 'Alt', cmd: 'Meta' };

const NAMED_KEYS = [
  'Enter',
  'Escape',
  'Tab',
  'Space',
  'Backspace',
  'Delete',
  'Insert',
  'Plus',
  'Up',
  'Down',
  'Left',
  'Right',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
];

/** Two strokes with every modifier, and a space on each side of every plus, have fewer. */
const MAX_SPACES = 20;

const EVENT_KEYS: Record<string, string> = { ' ': 'Space', '+': 'Plus' };

/**
 * The one spelling of a key such as `Mod+Alt+z`, or undefined if it is none. `Mod` is Meta on macOS
 * and Ctrl elsewhere. The result is also an Electron accelerator.
 */
export function normalizeKey(text: string, mac: boolean): string | undefined {
  const words = text
    .replace(/(^|\+)\s*\+\s*$/, '$1Plus')
    .split('+')
    .map((word) => word.trim().toLowerCase());
  const last = words.pop() ?? '';
  const key = /^[!-~]$/.test(last)
    ? last.toUpperCase()
    : NAMED_KEYS.find((name) => name.toLowerCase() === last.replace(/^arrow/, ''));
  const held = words.map((word) => {
    if (word === 'mod') return mac ? 'Meta' : 'Ctrl';
    return MODIFIER_ALIASES[word] ?? MODIFIERS.find((name) => name.toLowerCase() === word);
  });
  if (!key || held.includes(undefined)) return undefined;
  return [...MODIFIERS.filter((name) => held.includes(name)), key].join('+');
}

/** Like `normalizeKey`, but there may be two strokes with a space between them: `Mod+K Mod+C`. */
export function normalizeKeys(text: string, mac: boolean): string | undefined {
  const single = normalizeKey(text, mac);
  if (single !== undefined) return single;
  for (const { index } of [...text.matchAll(/\s+/g)].slice(0, MAX_SPACES)) {
    const strokes = [text.slice(0, index), text.slice(index)].map((each) =>
      normalizeKey(each, mac),
    );
    if (!strokes.includes(undefined)) return strokes.join(' ');
  }
  return undefined;
}

export const firstStroke = (keys: string): string => keys.split(' ')[0] ?? keys;

/** Whether two normalized keys are the same, or one is the other's first stroke. */
export const keysClash = (a: string, b: string): boolean =>
  a === b || a === firstStroke(b) || b === firstStroke(a);

export interface KeyPress {
  key: string;
  code: string;
  /** The key that the system takes it for in shortcuts. */
  keyCode?: number;
  ctrlKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  metaKey: boolean;
}

/** The keys that are neither letters nor digits on a US keyboard, with their `keyCode` there. */
const PUNCTUATION: Record<string, [name: string, keyCode: number]> = {
  Semicolon: [';', 186],
  Equal: ['=', 187],
  Comma: [',', 188],
  Minus: ['-', 189],
  Period: ['.', 190],
  Slash: ['/', 191],
  Backquote: ['`', 192],
  BracketLeft: ['[', 219],
  Backslash: ['\\', 220],
  BracketRight: [']', 221],
  Quote: ["'", 222],
};

/** With Option alone, a Mac types. Only the rare signs and Greek letters that it gives are left for commands. */
export function isTyping({ key, ctrlKey, altKey, metaKey }: KeyPress, mac: boolean): boolean {
  if (ctrlKey || metaKey || !(key === 'Dead' || [...key].length === 1)) return false;
  return !altKey || (mac && !/^(?![!-~])[\p{Sm}\p{So}\p{Script=Greek}]$/u.test(key));
}

/** What a US keyboard has in the key's place, unless the user means what their own layout has there. */
function placeOf({ key, code, keyCode, shiftKey, altKey }: KeyPress): string | undefined {
  if (/^[a-z]$/i.test(key)) return undefined;
  const digit = /^Digit(.)$/.exec(code)?.[1];
  const letter = /^Key(.)$/.exec(code)?.[1];
  const isAscii = /^[!-~]$/.test(key);
  if (digit !== undefined) return digit;
  if (letter !== undefined) {
    // The system knows where Dvorak has its Z, and that Hebrew has a slash in the place of Q.
    if (keyCode) return keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode) : undefined;
    return isAscii || (!altKey && /\p{Script=Latin}/u.test(key) && key !== 'Dead')
      ? undefined
      : letter;
  }
  const [name, usualCode] = PUNCTUATION[code] ?? [];
  // Many layouts have these two only behind AltGr, or not at all.
  const isScarce = name === '\\' || name === '`';
  return !isAscii || isScarce || keyCode === usualCode || (shiftKey && !keyCode) ? name : undefined;
}

/**
 * The normalized keys that a press may mean, best first: the character typed, the key's place, and the
 * character without the Shift that this layout needs for it.
 */
export function keysOfPress(press: KeyPress, mac = false): string[] {
  if (press.altKey && isTyping(press, mac)) return [];
  const held = [press.ctrlKey, press.altKey, press.shiftKey, press.metaKey];
  const all = MODIFIERS.filter((_, index) => held[index]);
  const unshifted = all.filter((name) => name !== 'Shift');
  const typed = EVENT_KEYS[press.key] ?? press.key;
  const place = placeOf(press);
  const isSign = /^(?![a-z])[!-~]$/i.test(press.key);
  const spellings = [
    [...all, typed],
    ...(place === undefined ? [] : [[...all, place]]),
    ...(isSign ? [[...unshifted, typed]] : []),
    // Zooming in is on the key with the plus, which is the key of "=" only on some layouts.
    ...(press.key === '+' ? [[...unshifted, '=']] : []),
  ];
  return [...new Set(spellings.flatMap((each) => normalizeKey(each.join('+'), false) ?? []))];
}

/** The spelling to store for a key that the user presses to choose it. */
export function keyOfPress(press: KeyPress, mac: boolean): string | undefined {
  const keys = keysOfPress(press, mac);
  const place = placeOf(press);
  const isChanged = (press.shiftKey || press.altKey) && place !== undefined;
  return (isChanged ? keys.find((key) => key.endsWith(`+${place}`)) : undefined) ?? keys[0];
}
