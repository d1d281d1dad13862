import fc from 'fast-check';
import { allStacks, shownTree, stackOfPart } from '../../../../shared/layout/arrangement';
import { arrangementOf } from '../../../../shared/layout/declared-layout';
import { editorAreaOf, stacksOf, visibleTree } from '../../../../shared/layout/layout-tree';
import {
  addPart,
  closePart,
  dockTarget,
  moveParts,
  placeholderStack,
  revealPart,
  setEditorAreaVisible,
  setStackState,
} from '../../../../shared/layout/operations';
import {
  applyPerspectiveExtension,
  withEditorsOf,
  withoutEditors,
} from '../../../../shared/layout/sharing';
import { dragSash, weightsToPixels } from '../../../../shared/layout/user-sizes';
import { FORMATS } from '../../../../shared/stored/stored-formats';
import { SWT } from '../../../../shared/layout/swt';
import {
  ALL_FLAGS,
  boundsOf,
  faultsOf,
  pageSizes,
  providerFrom,
  ruleOf,
  rulesWith,
  SEED,
  solverWith,
} from './examples';

const SIDES = [SWT.LEFT, SWT.RIGHT, SWT.TOP, SWT.BOTTOM];
const LAYOUT = {
  row: [
    { views: ['a', 'b', 'c'] },
    { size: 3, column: [{ editorArea: true, size: 3 }, { views: ['d', 'e'] }] },
    { views: ['f'], size: 0 },
  ],
};

/** An arrangement with the solver and the size of a page. */
class Page {
  size = [1600, 1000];

  constructor(readonly solver) {
    const start = [':1', ':2', ':3'].reduce(
      (each, key) => addPart(each, key, 'editor-stack-1'),
      arrangementOf(LAYOUT),
    );
    this.arrangement = { ...start, root: weightsToPixels(start.root, { x: 1600, y: 1000 }) };
  }

  arrangement;
  keys = (arrangement = this.arrangement) => allStacks(arrangement).flatMap((stack) => stack.parts);
  whole = (root = this.arrangement.root) => this.solver.solve(visibleTree(root), ...this.size);
  shown = (arrangement = this.arrangement) =>
    this.solver.solve(shownTree(arrangement), ...this.size);

  pixels(arrangement = this.arrangement) {
    const tree = shownTree(arrangement);
    const solution = this.shown(arrangement);
    return Object.fromEntries(
      (tree ? stacksOf(tree) : []).map(({ id }) => [id, boundsOf(solution, id)]),
    );
  }

  apply([kind, first, second, third, size]) {
    const { arrangement } = this;
    const pick = (items, number) => items[number % items.length];
    const key = pick(this.keys(), first);
    const stack = pick(allStacks(arrangement), second);
    const side = pick(SIDES, third);
    const move = (target, keys = [key]) => moveParts(arrangement, keys, target, this.whole());
    const sash = pick(this.whole().sashes, first);
    const operations = {
      move: () => move({ kind: 'stack', stackId: stack.id, before: pick(stack.parts, third) }),
      split: () => move({ kind: 'split', stackId: stack.id, side }),
      edge: () => move({ kind: 'edge', side }, stack.parts),
      detach: () => move({ kind: 'window', bounds: { x: 0, y: 0, width: 300, height: 300 } }),
      dock: () => move(dockTarget(arrangement, stack.id, side), stack.parts),
      close: () => closePart(arrangement, key),
      show: () =>
        revealPart(
          applyPerspectiveExtension(arrangement, {
            view: `v${first % 9}`,
            relative: key?.replace(':', ''),
          }),
          `v${first % 9}`,
        ),
      state: () =>
        setStackState(arrangement, stack.id, pick(['minimized', 'maximized', 'restored'], third)),
      area: () => setEditorAreaVisible(arrangement, third % 3 > 0),
      drag: () =>
        sash
          ? {
              ...arrangement,
              root: dragSash(arrangement.root, this.whole(), sash, (third % 900) - 450, this.whole),
            }
          : arrangement,
      resize: () => {
        this.size = size;
        return arrangement;
      },
    };
    const next = operations[kind]();
    this.arrangement = {
      ...next,
      root: weightsToPixels(next.root, { x: this.size[0], y: this.size[1] }),
    };
  }
}

const KINDS = [
  'move',
  'split',
  'split',
  'edge',
  'detach',
  'dock',
  'close',
  'show',
  'state',
  'area',
  'drag',
];
const operation = (kinds) =>
  fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), fc.nat(), pageSizes);

function afterAny(check, { flags = ALL_FLAGS, kinds = [...KINDS, 'resize'], most = 25 } = {}) {
  const property = fc.property(
    fc.array(operation(kinds), { maxLength: most, size: 'max' }),
    rulesWith(flags),
    fc.nat(),
    (operations, rules, choice) => {
      const page = new Page(solverWith((id) => providerFrom(ruleOf(rules, id))));
      for (const each of operations) page.apply(each);
      check(page, choice);
    },
  );
  fc.assert(property, SEED);
}

test('any sequence of operations leaves an arrangement that can be shown and stored', () => {
  afterAny(({ arrangement, shown }) => {
    const tree = shownTree(arrangement);
    expect(faultsOf(shown(), tree ? stacksOf(tree).map(({ id }) => id) : [])).toEqual([]);
    for (const stack of allStacks(arrangement)) {
      expect(
        stack.parts.length === 0
          ? stack.selected === undefined
          : stack.parts.includes(stack.selected),
      ).toBe(true);
      expect(stack.parts.filter((key) => key.startsWith(':') !== Boolean(stack.editors))).toEqual(
        [],
      );
    }
    const inArea = stacksOf(editorAreaOf(arrangement.root));
    expect(stacksOf(arrangement.root).filter((stack) => stack.editors)).toEqual(inArea);
    const stored = JSON.parse(
      JSON.stringify({
        perspectives: [{ id: 'p', label: 'P', arrangement, actionSets: [], extensions: [] }],
      }),
    );
    expect(FORMATS.perspectives.schema.parse(stored)).toEqual(stored);
  });
});

test('moving never loses or doubles a part', () => {
  const kinds = KINDS.filter((kind) => kind !== 'close' && kind !== 'show');
  afterAny(
    (page) => expect(page.keys().sort()).toEqual([':1', ':2', ':3', 'a', 'b', 'c', 'd', 'e', 'f']),
    { kinds },
  );
});

test('shrinking and regrowing gives the same pixels back', () => {
  afterAny((page, choice) => {
    const before = page.pixels();
    const size = page.size;
    page.size = [choice % 300, choice % 7];
    page.pixels();
    page.size = size;
    expect(page.pixels()).toEqual(before);
  });
});

test('hiding and showing a view gives the same pixels back', () => {
  afterAny((page, choice) => {
    const arrangement = { ...page.arrangement, maximized: undefined };
    const keys = stacksOf(arrangement.root).flatMap((stack) =>
      stack.editors || stack.minimized ? [] : stack.parts,
    );
    fc.pre(keys.length > 0);
    const key = keys[choice % keys.length];
    const hidden = closePart(arrangement, key);
    expect(page.pixels(addPart(hidden, key, placeholderStack(hidden, key).id))).toEqual(
      page.pixels(arrangement),
    );
  });
});

test.each(['maximized', 'minimized'])(
  'restoring a %s stack gives the same pixels back',
  (state) => {
    afterAny((page, choice) => {
      const arrangement = { ...page.arrangement, maximized: undefined };
      const ids = Object.keys(page.pixels(arrangement));
      fc.pre(ids.length > 0);
      const id = ids[choice % ids.length];
      expect(
        page.pixels(setStackState(setStackState(arrangement, id, state), id, 'restored')),
      ).toEqual(page.pixels(arrangement));
    });
  },
);

test('the editors go to another perspective and back unchanged', () => {
  afterAny((page) => {
    const other = withEditorsOf(arrangementOf({ views: ['x'] }), page.arrangement);
    const back = withEditorsOf(withoutEditors(page.arrangement), other);
    expect(page.pixels({ ...back, maximized: undefined })).toEqual(
      page.pixels({ ...page.arrangement, maximized: undefined }),
    );
    expect(page.keys(back).sort()).toEqual(page.keys().sort());
  });
});

test('stacks that a split does not touch keep their size', () => {
  afterAny(
    (page, choice) => {
      const before = page.pixels();
      const views = stacksOf(page.arrangement.root).filter(
        (stack) => !stack.editors && before[stack.id],
      );
      const source = views.find((stack) => stack.parts.length > 1);
      const target = views[choice % views.length];
      fc.pre(
        source !== undefined && Math.min(before[target.id].width, before[target.id].height) > 4,
      );
      const moved = moveParts(
        page.arrangement,
        [source.parts[0]],
        { kind: 'split', stackId: target.id, side: SIDES[choice % 4] },
        page.whole(),
      );
      const {
        [target.id]: _target,
        [stackOfPart(moved, source.parts[0]).id]: _added,
        ...after
      } = page.pixels(moved);
      expect({ ...after, [target.id]: before[target.id] }).toEqual(before);
    },
    { flags: [], kinds: ['move', 'split', 'edge', 'drag', 'show'], most: 8 },
  );
});
