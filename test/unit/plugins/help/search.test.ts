import fc from 'fast-check';
import { parseTopic } from '../../../../plugins/help/markdown';
import { SearchIndex } from '../../../../plugins/help/search-index';
import { fold } from '../../../../plugins/help/search-query';
import { bookOf } from './books';

function search(texts, query, limit = 10) {
  const { topics } = bookOf({ acme: Object.keys(texts).map((id) => ({ id })) });
  const parsed = topics.map((topic) => ({ topic, ...parseTopic(texts[topic.id]) }));
  return new SearchIndex(parsed).search(query, limit);
}

const places = (texts, query) =>
  search(texts, query).hits.map(({ topic, anchor }) => `${topic.id}#${anchor}`);
const marked = ({ text, ranges }) => ranges.map((range) => text.slice(...range));

test('a title comes before a heading, that before the text, and a whole word before a longer one', () => {
  const texts = {
    a: 'Soiled hands.',
    b: 'Good soil here.',
    c: '## Soil\n\nLoam.',
    Soil: '# Soil\n\nLoam.\n\n## Clay\n\nHeavy.',
    d: 'Topsoil.',
  };
  expect(places(texts, 'soil')).toEqual(['Soil#soil', 'c#soil', 'b#', 'a#']);
  expect(places(texts, 'soil heavy')).toEqual(['Soil#clay']);
  expect(search(texts, 'soil', 1)).toMatchObject({ count: 4, hits: [{ anchor: 'soil' }] });
});

test('all words must occur, and they count for more as a phrase', () => {
  const texts = { a: 'set the working', b: 'the working set', c: 'working' };
  expect(places(texts, 'working set')).toEqual(['b#', 'a#']);
  expect(places(texts, ' ?! ')).toEqual([]);
});

test('a word finds its other forms, after itself', () => {
  const texts = { a: 'Renaming a file', b: 'Rename the files', c: 'Renal files' };
  expect(places(texts, 'rename files')).toEqual(['b#', 'a#']);
});

test('a topic is found by its title, even if its file has another or no text', () => {
  expect(places({ Beds: '# Plots', Bees: '' }, 'be')).toEqual(['Beds#', 'Bees#']);
});

test('case, accents and width make no difference, and capitals begin words in a name', () => {
  const texts = { a: 'Ein Café, `IWorkbenchPage` und ＡＢＣ.' };
  const [hit] = search(texts, 'CAFE workbench page abc').hits;
  expect(marked(hit.snippet)).toEqual(['Café', 'WorkbenchPage', 'ＡＢＣ']);
});

test('Chinese is found without spaces, across the end of a line, and beside Latin letters', () => {
  const texts = { a: '文件的保存位置。', b: '按Ctrl+S保存\n文件。', c: '打开文件夹。' };
  expect(places(texts, '保存文件')).toEqual(['b#', 'a#']);
  expect(places(texts, '如何保存文件')).toEqual(['b#']);
  expect(places(texts, '夹')).toEqual(['c#']);
  expect(marked(search(texts, 'ctrl保存文件').hits[0].snippet)).toEqual(['Ctrl', '保存文件']);
});

test('the snippet shows where the words stand together', () => {
  const filler = 'nothing '.repeat(50);
  const { snippet } = search({ a: `pea ${filler} pea and bean ${filler}` }, 'bean pea').hits[0];
  expect(snippet.text).toMatch(/^…nothing .*pea and bean.*…$/);
  expect(marked(snippet)).toEqual(['pea', 'bean']);
});

test('folding keeps every offset', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => fold(text).length === text.length),
  );
  expect(fold('İﬁ한が')).toBe('iﬁ한が');
});
