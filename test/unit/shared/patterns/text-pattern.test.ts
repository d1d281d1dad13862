import { TextPattern } from '../../../../shared/patterns/text-pattern';

const OPTIONS = { matchCase: true, wholeWord: false, regex: true };

function found(term, text, options = {}) {
  const matches = new TextPattern({ term, ...OPTIONS, ...options }).matchesIn(text);
  return [...matches].map(({ from, to }) => text.slice(from, to));
}

function replaced(term, replacement, text, options = {}) {
  return [...new TextPattern({ term, replacement, ...OPTIONS, ...options }).matchesIn(text)]
    .reverse()
    .reduce((each, { from, to, insert }) => each.slice(0, from) + insert + each.slice(to), text);
}

test.each([
  ['(?<=j)u.', 'jug mud', ['ug']],
  ['(a|b)\\1(?<n>c)\\k<n>', 'abcc bbcc', ['bbcc']],
  ['a\\nb|c\\r\\nd|e\\r?\\nf|g\\Rh', 'a\nb c\nd e\nf g\nh', ['a\nb', 'c\nd', 'e\nf', 'g\nh']],
  ['\\r\\n?|\\n', 'a\n\nb', ['\n', '\n']],
  ['a\\r?$', 'a\nab', ['a']],
  ['^.+$', 'a\u2028b\nc', ['a\u2028b', 'c']],
  ['\\A.|.\\z', 'ab\ncd', ['a', 'd']],
  ['\\w+', 'café жук e\u0301_1', ['café', 'жук', 'e\u0301_1']],
  ['\\bжук\\b', 'жуки жук', ['жук']],
  ['\\ba?-', 'b- -', ['-']],
  ['\\b.\\B', 'éa b', ['é']],
  ['\\<a.|.b\\>', 'ax xay xb xby', ['ax', 'xb']],
  ['[\\W_]+', 'é-_ж', ['-_']],
  ['[^\\W\\d]+', 'é1ж-', ['é', 'ж']],
  ['[\\w-.]+', 'é-a.b,', ['é-a.b']],
  ['\\p{Lu}\\pL\\p{Greek}[\\P{Greek}]', 'Éaβc', ['Éaβc']],
  ['\\-\\"\\ \\#[\\:\\-\\]]+', '-" #:-]', ['-" #:-]']],
  ['a{ b} c] d{2}', 'a{ b} c] dd', ['a{ b} c] dd']],
  ['\\[[^]]*\\]', '[a] [b]', ['[a]', '[b]']],
  ['a[^]b', 'a\nb', ['a\nb']],
  ['\\x{1F600}\\x41\\u0042\\u{43}.', '😀ABC😀', ['😀ABC😀']],
  ['(?i)é', 'É', ['É']],
  ['(?s)a.b', 'a\nb', ['a\nb']],
  ['(?P<n>a)(?P=n)', 'aa', ['aa']],
  ['[[:alpha:][:digit:]]+|[[:punct:]]+', 'a1 [`~/', ['a1', '[`~/']],
])('the expression %s', (term, text, matches) => {
  expect(found(term, text)).toEqual(matches);
});

test('plain text, case and whole words', () => {
  const plain = { regex: false };
  expect(found('a.\\n(', 'ab\n( a.\\n(', plain)).toEqual(['a.\\n(']);
  expect(found('é', 'e é e\u0301 É', plain)).toEqual(['é', 'e\u0301']);
  expect(found('Ж', 'ж', { ...plain, matchCase: false })).toEqual(['ж']);
  expect(found('(?-i)a', 'aA', { matchCase: false })).toEqual(['a']);
  for (const regex of [false, true]) {
    const words = { regex, wholeWord: true };
    expect(replaced('caf', 'X', 'café caf écaf', words)).toBe('café X écaf');
    expect(replaced('-a', 'X', 'b-a -ab', words)).toBe('bX -ab');
  }
  expect(found('a|ab', 'ab', { wholeWord: true })).toEqual(['ab']);
});

test.each([
  ['(a', 'unterminated group'],
  ['a)(b', "unmatched ')'"],
  ['[\\w', 'unterminated character class'],
  ['a\\', '\\ at end of pattern'],
  ['\\q', 'invalid escape'],
  ['\\p{Nothing}', 'invalid property name'],
  ['a(?i)b', 'the only flags are'],
  ['(?i:a)', 'the only flags are'],
  ['[[:odd:]]', 'there is no class [:odd:]'],
  ['[a-z&&[^b]]', 'classes cannot be combined'],
])('%s is refused', (term, reason) => {
  for (const wholeWord of [false, true])
    expect(() => found(term, '', { wholeWord })).toThrow(
      `Not a valid regular expression: ${reason}`,
    );
});

test.each([
  ['^', '> ', 'a\n\nb\n', '> a\n> \n> b\n'],
  ['$', ';', 'a\nb', 'a;\nb;'],
  ['.*', 'x', 'ab\n', 'x\n'],
  ['x*', '-', '😀', '-😀-'],
  ['\\B', '-', 'a😀b', 'a😀b'],
  ['(a)(b)?', '$1st $2$0 $& ${1}0 $10 $$1', 'a', 'ast a a a0 a0 $1'],
  ['(?<n>a)', '$<n>${n} ${price} $price $2 $', 'a', 'aa ${price} $price $2 $'],
  ['a', '\\n\\t\\\\n\\d\\', 'a', '\n\t\\n\\d\\'],
  ['quokka (\\w+)', '\\U$1', 'quokka one', 'ONE'],
  ['(\\w+) (\\w+)', '\\U$1 and $2', 'straße b', 'STRASSE and b'],
  ['(\\w+) (\\w+)', '\\U$1 and $2\\E or $2', 'a b', 'A AND B or b'],
  ['(\\w+) (\\w+)', '\\u$1 \\l\\l$2', 'éa ABC', 'Éa abC'],
  ['(\\w+) (\\w+)', '\\u\\L$1 \\L\\u$2', 'aBC dEF', 'Abc Def'],
  ['(x)?(\\w+)', '\\u\\L$1$2Z\\E', 'aB', 'Abz'],
  ['a', 'C:\\Users\\me \\u00e9', 'a', 'C:\\Users\\me \\u00e9'],
])('%s is replaced by %s', (term, replacement, text, result) => {
  expect(replaced(term, replacement, text)).toBe(result);
});

test('the replacement of plain text is plain', () => {
  expect(replaced('a', '\\U$&\\n', 'a', { regex: false })).toBe('\\U$&\\n');
});

test('it says whether lines can be searched apart', () => {
  const spans = (term) => new TextPattern({ term, ...OPTIONS }).spansLines;
  const spanning = ['\\n', '\\s', '[^a]', '\\W', '\\D', '(?s).', 'a(?!\\x0a)', '\\Aa', '(?-m)a$'];
  expect([...spanning, '^a.*$', '[^\\n]', '\\b\\S\\w\\d', '\\\\n'].filter(spans)).toEqual(spanning);
});

test('a long text has the same matches while it tells of its progress', () => {
  const text = `${'😀'.repeat(40_000)}a\nb${'-'.repeat(300_000)}a\nb a\nb${'😀'.repeat(70_000)}`;
  for (const term of ['(a)\\n(?=b)', '(?<=-)a|$', '-+']) {
    const pattern = new TextPattern({ term, replacement: '$1', ...OPTIONS });
    const onProgress = jest.fn();
    expect([...pattern.matchesIn(text, onProgress)]).toEqual([...pattern.matchesIn(text)]);
    expect(onProgress).toHaveBeenCalled();
  }
});
