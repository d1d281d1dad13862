const STRAY_BYTE = /\p{Surrogate}/u;

/**
 * A path for the system's clipboard. That takes only Unicode, so a path with bytes that are not
 * UTF-8 is quoted as `ls` quotes it, `$'men\xfc.txt'`, and a shell reads it back exactly.
 */
export function copiedPath(path: string): string {
  if (!STRAY_BYTE.test(path)) return path;
  const escaped = path.replace(/[\\']/g, '\\$&').replace(/[\p{Surrogate}\n\r\t]/gu, (character) => {
    const byte = character.charCodeAt(0) & 0xff;
    return `\\x${byte.toString(16).padStart(2, '0')}`;
  });
  return `$'${escaped}'`;
}
