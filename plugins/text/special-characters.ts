import { element, t } from 'mullion';

/** A document holds a byte that is no character as this plus the byte's value. */
const FIRST_BYTE = 0xdc00;

/**
 * The options for CodeMirror's `highlightSpecialChars` that mark control characters and undecodable
 * bytes as the text editor does.
 */
export const SPECIAL_CHARACTERS = {
  // In Unicode mode, half of a surrogate pair does not match.
  addSpecialChars: /[\udc00-\udcff]/u,
  render(code: number, description: string | null, placeholder: string): HTMLElement {
    const byte = code - FIRST_BYTE;
    if (byte < 0 || byte > 0xff) {
      const title = `U+${hexadecimal(code, 4)}${description ? `, ${description}` : ''}`;
      return element('span', { class: 'text-control', title }, placeholder);
    }
    const title = t('This byte is no character in the file’s encoding. It is saved as it is.');
    return element('span', { class: 'text-byte', title }, `\\x${hexadecimal(byte, 2)}`);
  },
};

const hexadecimal = (value: number, digits: number): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');
