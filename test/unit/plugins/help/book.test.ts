import { imageUrlOf, targetOf } from '../../../../plugins/help/addresses';
import { History } from '../../../../plugins/help/history';
import { bookOf } from './books';

const outline = (topics) =>
  topics
    .map(({ id, children }) => (children.length > 0 ? `${id}(${outline(children)})` : id))
    .join(' ');

describe('the contents', () => {
  test('keep the order of a manifest, and put the topics of other plugins after by title', () => {
    const book = bookOf({
      'acme.a': [{ id: 'y', parent: 'top' }, { id: 'own' }, { id: 'b', parent: 'top' }],
      'mullion.manual': [{ id: 'z', parent: 'top' }, { id: 'top' }, { id: 'c', parent: 'top' }],
    });
    expect(outline(book.roots)).toBe('top(z c b y) own');
    expect(book.topics.map(({ id }) => id).join(' ')).toBe('top z c b y own');
  });

  test('have a topic at the top if its parent is missing or leads back to it', () => {
    const parents = { lost: 'gone', self: 'self', a: 'b', b: 'a', under: 'a', first: undefined };
    const entries = Object.entries(parents).map(([id, parent]) => ({ id, parent }));
    expect(outline(bookOf({ acme: entries }).roots)).toBe('first a(under) b lost self');
  });
});

test('the first id that has a topic decides, and a product’s topic wins over a tool’s', () => {
  const book = bookOf({
    acme: [{ id: 'own', for: ['view'] }],
    'mullion.tool': [{ id: 'tool', for: ['view', 'editor'] }],
  });
  const found = (...ids) => book.topicFor(ids)?.id;
  expect([found('view'), found('x', 'editor', 'view'), found('tool'), found('x')]).toEqual([
    'own',
    'tool',
    'tool',
    undefined,
  ]);
});

describe('an address', () => {
  const book = bookOf({
    acme: [{ id: 'a' }, { id: 'b', file: '.\\more\\b c.md' }],
    other: [{ id: 'far' }],
  });
  const from = book.find('a');

  test.each([
    ['#Soil', 'a', 'soil'],
    ['../more/b%20c.md#%E6%B0%B4', 'b', '水'],
    ['/more/b%20c.md', 'b', ''],
    ['help:far#x', 'far', 'x'],
  ])('%s leads to a topic', (address, id, anchor) => {
    expect(targetOf(address, from, book)).toEqual({ kind: 'topic', topic: book.find(id), anchor });
  });

  test.each(['far.md', 'help:gone', '../../other/help/far.md', 'file:///a.md', '//host/a', '%'])(
    '%s leads nowhere',
    (address) => expect(targetOf(address, from, book)).toBeUndefined(),
  );

  test('names a command with its values', () => {
    expect(targetOf('command:a.b?x=%5B1%5D&y=a%20b', from, book)).toEqual({
      kind: 'command',
      id: 'a.b',
      values: Object.entries({ x: '[1]', y: 'a b' }),
    });
  });

  test('gives an image only from the plugin’s folder', () => {
    const addresses = ['../a.png?raw=1', '../../a.png', 'https://host/a.png', '//host/a.png'];
    expect(addresses.map((each) => imageUrlOf(each, from))).toEqual([
      'app://acme/a.png',
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('the history goes back and forward, and a new step ends the way forward', () => {
  const history = new History();
  history.leave('a');
  history.leave('b');
  expect([history.back('c'), history.back('b'), history.back('a')]).toEqual(['b', 'a', undefined]);
  expect(history.forward('a')).toBe('b');
  history.leave('b');
  history.keepOnly((place) => place !== 'b');
  expect([history.canGoForward, history.back('d'), history.canGoBack]).toEqual([false, 'a', false]);
});
