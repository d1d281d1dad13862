// A byte that is no character is read as the lone surrogate U+DC00 plus its value, which no decoder
// ever gives, and is written back as that byte. So a save keeps what could not be understood.

const BASE = 0xdc00;
const ESCAPES = /([\udc00-\udcff]+)/u;

const escapeOf = (byte: number): string => String.fromCharCode(BASE + byte);

export function encodeWithEscapes(text: string, encode: (text: string) => Buffer): Buffer {
  const pieces = text.split(ESCAPES);
  if (pieces.length === 1) return encode(text);
  return Buffer.concat(
    pieces.map((piece, index) =>
      index % 2 === 0
        ? encode(piece)
        : Buffer.from([...piece].map((each) => each.charCodeAt(0) - BASE)),
    ),
  );
}

const LONGEST_CHARACTER = 4;

/**
 * Decodes a line at a time, and a character at a time only in the lines that are at fault.
 * @param decode gives undefined for bytes that would not be written back the same
 */
export function decodeWithEscapes(
  bytes: Buffer,
  decode: (bytes: Buffer) => string | undefined,
): string {
  const whole = decode(bytes);
  if (whole !== undefined) return whole;
  const known = new Map<number, string | undefined>();
  const characterAt = (line: Buffer, at: number): [text: string, length: number] => {
    for (let length = 1; length <= LONGEST_CHARACTER && at + length <= line.length; length++) {
      const key = line.readUIntBE(at, length) * 8 + length;
      if (!known.has(key)) known.set(key, decode(line.subarray(at, at + length)));
      const text = known.get(key);
      if (text) return [text, length];
    }
    return [escapeOf(line[at] ?? 0), 1];
  };
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const text = decode(line);
    if (text !== undefined) pieces.push(text);
    for (let at = 0; text === undefined && at < line.length;) {
      const [character, length] = characterAt(line, at);
      pieces.push(character);
      at += length;
    }
    start = end;
  }
  return pieces.join('');
}
