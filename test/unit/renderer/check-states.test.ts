import fc from 'fast-check';
import { createContent } from '../../../renderer/widgets/table/content';
import { TreeChecks } from '../../../renderer/widgets/tree-checks';

/** A key is the path to its item: `ab` is the second child of the first top-level item. */
const childrenOf = (key = '') => (key.length < 3 ? [...'abc'].map((letter) => key + letter) : []);
const keysUnder = (key = '') => childrenOf(key).flatMap((child) => [child, ...keysUnder(child)]);
const leavesOf = (key) => [key, ...keysUnder(key)].filter((each) => each.length === 3);

function treeChecks(hasChildren = (key) => key.length < 3) {
  const checks = new TreeChecks<string>({ getKey: (key) => key, hasChildren });
  const changed = jest.fn();
  checks.changed.add(changed);
  return { checks, changed };
}

describe('the check states of a tree', () => {
  test('agree with a set of checked leaves, whatever is loaded when', () => {
    const key = fc.constantFrom(...keysUnder());
    const step = fc.oneof(
      { weight: 6, arbitrary: fc.record({ load: fc.nat() }) },
      { weight: 6, arbitrary: fc.record({ picks: fc.array(fc.nat()), checked: fc.boolean() }) },
      { weight: 1, arbitrary: fc.record({ all: fc.boolean() }) },
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), key, (steps, probe) => {
        const { checks, changed } = treeChecks();
        const loaded = new Set(childrenOf());
        const leaves = new Set();
        const pick = (number) => [...loaded][number % loaded.size];
        const mark = (keys, checked) =>
          keys
            .flatMap(leavesOf)
            .forEach((leaf) => (checked ? leaves.add(leaf) : leaves.delete(leaf)));
        const expected = (each) => {
          const count = leavesOf(each).filter((leaf) => leaves.has(leaf)).length;
          if (count === 0) return 'unchecked';
          return count === leavesOf(each).length ? 'checked' : 'mixed';
        };
        checks.setChildren(undefined, childrenOf());
        for (const { load, picks, checked, all } of steps) {
          const before = [...leaves].sort().join();
          changed.mockClear();
          if (load !== undefined) {
            const parent = pick(load);
            checks.setChildren(parent, childrenOf(parent));
            for (const child of childrenOf(parent)) loaded.add(child);
          } else if (picks) {
            checks.set(picks.map(pick), checked);
            mark(picks.map(pick), checked);
          } else {
            checks.setAll(all);
            mark(childrenOf(), all);
          }
          expect([...loaded].map((each) => checks.stateOf(each))).toEqual(
            [...loaded].map(expected),
          );
          expect(changed).toHaveBeenCalledTimes(before === [...leaves].sort().join() ? 0 : 1);
        }
        expect(checks.checkedItems().flatMap(leavesOf)).toEqual([...leaves].sort());
        const covering = checks.checkedItems().filter((each) => probe.startsWith(each));
        expect(covering.length).toBe(expected(probe) === 'checked' ? 1 : 0);
      }),
      { seed: 11, numRuns: 100 },
    );
  });

  test('a new child follows its parent, but a new top-level item does not follow its siblings', () => {
    const { checks } = treeChecks();
    checks.setChildren(undefined, ['a']);
    checks.setChildren('a', ['aa', 'ab']);
    checks.set(['aa', 'ab'], true);
    checks.setChildren('a', ['aa', 'ab', 'ac']);
    checks.setChildren(undefined, ['a', 'b']);
    expect([checks.stateOf('ac'), checks.checkedItems()]).toEqual(['checked', ['a']]);
  });

  test('an item that goes and comes back has its state again, and both are announced', () => {
    const { checks, changed } = treeChecks();
    checks.setChildren(undefined, ['a']);
    checks.setChildren('a', ['aa', 'ab']);
    checks.set(['aa'], true);
    checks.setChildren('a', ['ab']);
    expect([checks.stateOf('a'), checks.checkedItems()]).toEqual(['unchecked', []]);
    checks.setChildren('a', ['aa', 'ab']);
    expect([checks.stateOf('a'), checks.checkedItems()]).toEqual(['mixed', ['aa']]);
    expect(changed).toHaveBeenCalledTimes(3);
  });

  test('a key that is not loaded gets its state later, unless its parent was set since', () => {
    const { checks } = treeChecks();
    checks.set(['aa', 'ba'], true);
    checks.setChildren(undefined, ['a', 'b']);
    checks.set(['b'], false);
    for (const parent of 'ab') checks.setChildren(parent, childrenOf(parent));
    expect(checks.checkedItems()).toEqual(['aa']);
  });

  test('an item takes its state along when it moves, and never ends up under itself', () => {
    const { checks } = treeChecks(() => true);
    checks.setChildren(undefined, ['a', 'b']);
    checks.setChildren('a', ['x', 'y']);
    checks.set(['x'], true);
    checks.setChildren('b', ['x', 'z']);
    expect([...'ab'].map((key) => checks.stateOf(key))).toEqual(['unchecked', 'mixed']);
    checks.setChildren('x', ['b']);
    expect(checks.checkedItems()).toEqual(['x']);
  });
});

describe('the check states of a list', () => {
  async function listOf(keys) {
    const list = { keys };
    const options = { checkboxes: true, getItems: () => [...list.keys], getKey: (key) => key };
    const { rows, checks } = createContent<string>(options, () => {});
    const changed = jest.fn();
    checks.changed.add(changed);
    await rows.load();
    return { list, rows, checks, changed };
  }

  test('follow their keys through a refresh, a filter and a sort', async () => {
    const { list, rows, checks, changed } = await listOf('abcd');
    checks.set(['b', 'x'], true);
    list.keys = 'dcba';
    rows.setOrdering({ column: 0, descending: false, keyOf: (key) => key });
    await rows.load();
    expect([0, 1, 2, 3].map((row) => checks.isChecked(row))).toEqual([false, true, false, false]);
    expect(changed).toHaveBeenCalledTimes(1);
    list.keys = 'xab';
    rows.setFilter((key) => key === 'a');
    await rows.load();
    expect([checks.keys(), checks.overall()]).toEqual([{ only: ['x', 'b'] }, 'unchecked']);
    expect(changed).toHaveBeenCalledTimes(2);
  });

  test('the header checks only the rows that show, while setAll also covers later ones', async () => {
    const { list, rows, checks } = await listOf('abc');
    rows.setFilter((key) => key !== 'b');
    await rows.arrange();
    checks.setShown(true);
    list.keys = 'abcd';
    await rows.load();
    expect([checks.checkedItems(), checks.overall()]).toEqual([['a', 'c'], 'mixed']);
    checks.setAll(true);
    list.keys = 'abcde';
    await rows.load();
    expect(checks.checkedItems().join('')).toBe('abcde');
  });
});
