// The pseudo-locale shows which texts can be translated, and whether a longer one would fit.

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçđéƒĝĥíĵķĺḿñóṕǫŕšţúṽŵẋýžÁƁÇĐÉƑĜĤÍĴĶĹḾÑÓṔǪŔŠŢÚṼŴẊÝŽ';

/** Each word takes its share of the added third, so that the text still wraps. */
export function accented(text: string): string {
  let added = 0;
  return text.replace(/\S+/g, (word, start: number) => {
    const more = Math.ceil((start + word.length) / 3) - added;
    added += more;
    return (
      word.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter))) + '~'.repeat(more)
    );
  });
}

export const pseudoOf = (text: string): string => `[${accented(text)}]`;
