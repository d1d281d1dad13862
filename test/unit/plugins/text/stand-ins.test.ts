import { markParsedRegions } from '../../../../plugins/text/textmate/stand-ins';

const PARSED = new Map([
  ['source.ts', 'typescript'],
  ['source.css', 'css'],
  ['text.html.basic', 'html'],
]);
const region = (...includes) => ({
  begin: 'a',
  end: 'b',
  patterns: includes.map((include) => ({ include })),
});

function marked(rule, repository = {}) {
  const grammar = { scopeName: 'source.a', patterns: [rule], repository };
  return { base: markParsedRegions(grammar, PARSED), ...grammar.patterns[0] };
}

test.each([
  [['source.css'], 'parsed-code.css'],
  [['#round'], 'parsed-code.css'],
  [['#inner'], undefined],
  [['source.ts#expression'], 'parsed-code.typescript'],
  [['source.ts#expression', 'source.css'], 'parsed-code.css'],
  [['text.html.basic#attribute'], undefined],
  [['source.other'], undefined],
])('a region that includes %j has the content %s', (includes, contentName) => {
  const repository = {
    round: { patterns: [{ include: '#round' }, { include: 'source.css' }] },
    inner: region('source.css'),
  };
  const result = marked(region(...includes), repository);
  expect([result.contentName, result.base]).toEqual([contentName, undefined]);
});

test('a template language leaves what it does not match to its base', () => {
  expect(marked({ include: 'text.html.basic' }).base).toBe('html');
});

test('the grammar’s own rules come first, and a template’s substitution is a script', () => {
  const { patterns } = marked(
    region('source.css', 'source.ts#template-substitution-element', '#own'),
  );
  expect(patterns).toMatchObject([
    { contentName: 'parsed-code.typescript' },
    { include: '#own' },
    { include: 'source.css' },
  ]);
});
