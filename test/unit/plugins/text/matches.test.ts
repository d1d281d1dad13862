import { Text } from '@codemirror/state';
import { Matches } from '../../../../plugins/text/matches';
import { TextPattern } from '../../../../shared/patterns/text-pattern';

const text = Array.from({ length: 30_000 }, (_, line) => `line ${line}`).join('\n');

function matchesOf(term) {
  const query = { term, regex: true, matchCase: true, wholeWord: false };
  const find = jest.fn(async (asked, pieces) => {
    const found = [...new TextPattern(asked).matchesIn([...pieces].join(''))];
    const [starts, ends] = ['from', 'to'].map((key) => Uint32Array.from(found, (one) => one[key]));
    return { starts, ends, inserts: found.map(({ insert }) => insert) };
  });
  const changes = [...new TextPattern({ ...query, replacement: '<$&>' }).matchesIn(text)];
  const all = changes.map(({ from, to }) => ({ from, to }));
  return { matches: new Matches(Text.of(text.split('\n')), query, { find }), find, changes, all };
}

test.each(['^', '$', '777$', '\\d\\nl'])(
  'a text in blocks has the same matches of %s',
  async (term) => {
    const { matches, changes, all } = matchesOf(term);
    expect(await matches.within({ from: 0, to: Infinity }, Infinity)).toEqual(all);
    expect(await matches.within({ from: all[5].to, to: all[20].from }, 9)).toEqual(
      all.slice(5, 14),
    );
    for (let place = 0; place < text.length; place += 10_001) {
      expect(await matches.next(place)).toEqual(all.find(({ from }) => from >= place) ?? all[0]);
      expect(await matches.previous(place)).toEqual(
        all.findLast(({ from }) => from < place) ?? all.at(-1),
      );
    }
    expect(await matches.next(text.length + 1)).toEqual(all[0]);
    expect(await matches.changes('<$&>')).toEqual(changes);
    expect(await matches.changes('<$&>', all.at(-2))).toEqual([changes.at(-2)]);
  },
);

test('only the block that is needed is searched, and only once', async () => {
  const { matches, find } = matchesOf('e');
  await matches.next(text.length - 100);
  await matches.previous(text.length - 100);
  expect(find).toHaveBeenCalledTimes(1);
});
