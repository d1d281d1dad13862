const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'] as const;
const MODIFIER_ALIASES: Record<string, string> = { control: 'Ctrl', option: 'Alt', cmd: 'Meta' };

const NAMED_KEYS = [
  ...['Enter', 'Escape', 'Tab', 'Space', 'Backspace', 'Delete', 'Insert', 'Plus'],
  ...['Up', 'Down', 'Left', 'Right', 'Home', 'End', 'PageUp', 'PageDown'],
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
];

const EVENT_KEYS: Record<string, string> = { ' ': 'Space', '+': 'Plus' };

/**
 * The one spelling of a key such as `Mod+Alt+z`, or undefined if it is none. `Mod` is Meta on macOS
 * and Ctrl elsewhere. The result is also an Electron accelerator.
 */
export function normalizeKey(text: string, mac: boolean): string | undefined {
  const words = text.split('+').map((word) => word.trim().toLowerCase());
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

export interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  metaKey: boolean;
}

/**
 * The normalized keys that a press may mean, best first: the character typed, then the key's place.
 * The place serves layouts that are not Latin, and keys whose character Shift or Option changes.
 */
export function keysOfPress(press: KeyPress): string[] {
  const held = [press.ctrlKey, press.altKey, press.shiftKey, press.metaKey];
  const prefix = MODIFIERS.filter((_, index) => held[index]);
  const typed = EVENT_KEYS[press.key] ?? press.key;
  const place = press.code === 'Backquote' ? '`' : /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  const names = /^[a-z]$/i.test(typed) || !place ? [typed] : [typed, place];
  return names.flatMap((name) => normalizeKey([...prefix, name].join('+'), false) ?? []);
}
