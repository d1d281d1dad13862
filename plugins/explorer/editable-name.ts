import { LINE_BREAK_SIGN } from './one-line';

const CONTROL_PICTURES = 0x2400;
const OPEN_BOX = 0x2423;
/** A text field drops line breaks, and what is typed is trimmed. */
const WOULD_BE_LOST = /\p{Cc}|^\s|\s$/gu;

/** A name as a text field can hold it. A visible sign stands for each character that would be lost. */
export class EditableName {
  /** As long as the name. */
  readonly text: string;
  private readonly signs = new Map<string, string>();

  constructor(private readonly name: string) {
    this.text = name.replace(WOULD_BE_LOST, (character) => this.signFor(character));
  }

  /** The name that an edited text means. */
  nameOf(edited: string): string {
    return [...this.signs].reduce(
      (text, [character, sign]) => text.replaceAll(sign, character),
      edited,
    );
  }

  private signFor(character: string): string {
    const known = this.signs.get(character);
    if (known) return known;
    const taken = [this.name, ...this.signs.values()].join('');
    let code = character < ' ' ? CONTROL_PICTURES + character.charCodeAt(0) : OPEN_BOX;
    if (character === '\n') code = LINE_BREAK_SIGN.charCodeAt(0);
    while (taken.includes(String.fromCharCode(code))) code++;
    const sign = String.fromCharCode(code);
    this.signs.set(character, sign);
    return sign;
  }
}
