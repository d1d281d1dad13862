import fc from 'fast-check';
import iconv from 'iconv-lite';
import { PIECE_LENGTH } from '../../../../shared/ipc/texts';
import { decodeInPieces, decodeText, encodeText } from '../../../../main/files/text-codec';
import { ENCODINGS } from '../../../../shared/base/encodings';

const bytesOf = (text) => Buffer.from(text, 'latin1');

test.each([
  ['utf-8', 'plain'],
  ['utf-8', '\ufeffGrüße 😀'],
  ['utf-16le', '\ufeffGrüße 😀'],
  ['utf-16be', '\ufeffGrüße 😀'],
  ['utf-16le', 'without a mark: ü\r\n'],
  ['utf-16be', 'without a mark: ü\r\n'],
  ['windows-1252', 'café'],
  ['windows-1252', 'Größe'],
  ['windows-1252', 'não há informações'],
  ['windows-1252', '“Il était une fois” – 5 €, déjà vu'],
  ['windows-1251', 'Привет, мир! Это обычный текст на русском языке.'],
  ['shift_jis', '日本語'],
  ['shift_jis', 'テスト'],
  ['shift_jis', '// これは日本語のコメントです。\nint x;'],
  ['windows-1251', 'name: "Дуда Рогеба"'],
  ['euc-kr', 'name: "굳은 마음"'],
  ['gbk', '你好世界'],
  ['gbk', '你好，世界。这是中文。'],
  ['euc-jp', 'これは日本語の文章です。'],
  ['gbk', '// 这是一个中文的注释，用来测试编码的识别。\nint x;'],
  ['euc-kr', '이것은 한국어로 쓴 보통의 문장입니다. 인코딩을 알아내는 시험에 사용합니다.'],
])('%s is recognised in %j', async (encoding, text) => {
  const byteOrderMark = text.startsWith('\ufeff');
  expect(await decodeText(iconv.encode(text, encoding))).toEqual({
    text: text.slice(Number(byteOrderMark)),
    format: { encoding, byteOrderMark },
  });
});

test('UTF-8 with a stray byte stays UTF-8, and keeps the byte through an edit', async () => {
  const bytes = Buffer.concat([Buffer.from('Grüße 😀 '), bytesOf('\xff end')]);
  const { text, format } = await decodeText(bytes);
  expect([text, format.encoding]).toEqual(['Grüße 😀 \udcff end', 'utf-8']);
  expect(await encodeText(`${text}é`, format)).toEqual(Buffer.concat([bytes, Buffer.from('é')]));
});

test('any bytes come back the same, in any encoding and in the one that is guessed', async () => {
  const even = fc
    .uint8Array({ min: 1, maxLength: 60 })
    .map((array) => Buffer.from(array.subarray(array.length % 2)));
  await fc.assert(
    fc.asyncProperty(
      even,
      fc.constantFrom(undefined, ...Object.keys(ENCODINGS)),
      async (bytes, encoding) => {
        const { text, format } = await decodeText(bytes, encoding);
        expect((await encodeText(`${text}x`, format)).subarray(0, bytes.length)).toEqual(bytes);
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test('a binary file and a character that the encoding lacks are refused by name', async () => {
  await expect(decodeText(bytesOf('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'))).rejects.toMatchObject({
    code: 'BINARY',
  });
  await expect(
    encodeText('a?b😀', { encoding: 'windows-1252', byteOrderMark: false }),
  ).rejects.toThrow('its encoding, Windows-1252, has no "😀"');
});

test.each([
  ['utf-8', '😀é', true],
  ['utf-16le', '😀', true],
  ['utf-16be', '😀', false],
  ['shift_jis', '表示 ', false],
])(
  'no piece of a long text in %s ends inside a character',
  async (encoding, word, byteOrderMark) => {
    const text = `a${word.repeat(PIECE_LENGTH / 2)}`;
    const bytes = await encodeText(text, { encoding, byteOrderMark });
    const { pieces, format } = await decodeInPieces(bytes, encoding);
    const texts = Array.from(pieces, (each) => each.text);
    expect([texts.length > 1, texts.join('') === text, format.byteOrderMark]).toEqual([
      true,
      true,
      byteOrderMark,
    ]);
    expect(texts.some((each) => /\p{Surrogate}/u.test(each))).toBe(false);
    expect((await encodeText(texts, format)).equals(bytes)).toBe(true);
  },
);

test('a code page is recognised by lines that come only late in a long file', async () => {
  const late = Buffer.from('gr\xf6\xdfer\n', 'latin1');
  const { text, format } = await decodeText(
    Buffer.concat([Buffer.alloc(3 * PIECE_LENGTH, 'ab\n'), late]),
  );
  expect([text.slice(-7), format.encoding]).toEqual(['größer\n', 'windows-1252']);
});
