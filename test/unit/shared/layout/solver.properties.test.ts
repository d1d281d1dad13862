import fc from 'fast-check';
import { nodesOf, stacksOf } from '../../../../shared/layout/layout-tree';
import { depthOf } from '../../../../shared/layout/solver';
import { INFINITE, SWT } from '../../../../shared/layout/swt';
import {
  ALL_FLAGS,
  boundsOf,
  faultsOf,
  limitsOf,
  pageSizes,
  providerFrom,
  ruleOf,
  rulesWith,
  SEED,
  solverWith,
  trees,
} from './examples';

const { MIN, MAX, FILL, WRAP } = SWT;
const AXES = [
  ['width', 'height', 0],
  ['height', 'width', 1],
];

function forAll(rules, check, { stacks = 10, fewest = 1, runs = 600 } = {}) {
  const property = fc.property(trees(stacks, fewest), rules, pageSizes, (tree, drawn, [x, y]) => {
    const solver = solverWith((id) => providerFrom(ruleOf(drawn, id)));
    const ids = stacksOf(tree).map(({ id }) => id);
    check({
      tree,
      ids,
      solver,
      x,
      y,
      solution: solver.solve(tree, x, y),
      rule: (id) => ruleOf(drawn, id),
    });
  });
  fc.assert(property, { ...SEED, numRuns: runs });
}

/** The room that a tree needs along an axis, worked out without the solver. */
function needs(node, horizontal, own) {
  if (node.kind === 'stack') return own(node.id);
  const each = node.children.map((child) => needs(child, horizontal, own));
  return node.horizontal === horizontal ? each.reduce((a, b) => a + b + 1) : Math.max(...each);
}

test('rectangles are whole pixels, inside the page, and never overlap', () => {
  const check = ({ solution, ids }) => expect(faultsOf(solution, ids)).toEqual([]);
  forAll(rulesWith(ALL_FLAGS), check);
  forAll(rulesWith(ALL_FLAGS), check, { stacks: 256, runs: 25 });
});

test('whenever the minimums fit each is met, and no maximum is passed', () => {
  forAll(rulesWith([MIN, MAX, FILL]), ({ tree, ids, solution, rule, x, y }) => {
    for (const [side, , axis] of AXES) {
      const limits = (id) => limitsOf(rule(id)[axis], INFINITE);
      const fits = needs(tree, axis === 0, (id) => limits(id).min) <= [x, y][axis];
      for (const id of ids) {
        expect(boundsOf(solution, id)[side]).toBeLessThanOrEqual(limits(id).max);
        if (fits) expect(boundsOf(solution, id)[side]).toBeGreaterThanOrEqual(limits(id).min);
      }
    }
  });
});

test('no part vanishes while the page has a pixel for each', () => {
  forAll(rulesWith(ALL_FLAGS), ({ tree, ids, solution, x, y }) => {
    for (const [side, , axis] of AXES) {
      if (needs(tree, axis === 0, () => 1) <= [x, y][axis])
        expect(ids.filter((id) => boundsOf(solution, id)[side] < 1)).toEqual([]);
    }
  });
});

test('a row or column leaves room blank only when none of its parts can take it', () => {
  forAll(rulesWith([MIN, MAX]), ({ tree, solution, rule }) => {
    for (const split of nodesOf(tree).filter((node) => node.kind === 'split')) {
      const [side, , axis] = AXES[split.horizontal ? 0 : 1];
      const used = split.children.reduce(
        (total, { id }) => total + 1 + solution.nodes.get(id).slot[side],
        -1,
      );
      if (used >= solution.nodes.get(split.id).slot[side]) continue;
      for (const child of split.children) {
        const capacity = needs(
          child,
          split.horizontal,
          (id) => limitsOf(rule(id)[axis], INFINITE).max,
        );
        expect(solution.nodes.get(child.id).slot[side]).toBe(capacity);
      }
    }
  });
});

test('with FILL, the size given is one that the provider returned', () => {
  forAll(rulesWith(ALL_FLAGS), ({ ids, solution, solver, rule }) => {
    for (const [side, , axis] of AXES) {
      for (const id of ids.filter((each) => rule(each)[axis].flags & FILL)) {
        const size = boundsOf(solution, id)[side];
        const answers = solver.questions
          .filter((each) => each.id === id && each.width === (axis === 0))
          .map((each) => each.answer);
        const isSqueezed = size < solution.nodes.get(id)[`${side}Limits`].min;
        if (!isSqueezed) expect(answers).toContain(size);
      }
    }
  });
});

test('a height that wraps holds for the width that the part really gets', () => {
  forAll(rulesWith(ALL_FLAGS), ({ tree, ids, solution, rule, y }) => {
    const limits = (id) => limitsOf(rule(id)[1], boundsOf(solution, id).width);
    const fits = needs(tree, false, (id) => limits(id).min) <= y;
    for (const id of ids) {
      expect(boundsOf(solution, id).height).toBeLessThanOrEqual(limits(id).max);
      if (fits) expect(boundsOf(solution, id).height).toBeGreaterThanOrEqual(limits(id).min);
    }
  });
});

test('a width that wraps holds for the height that the part really gets', () => {
  forAll(rulesWith(ALL_FLAGS, [MIN, MAX, FILL]), ({ tree, ids, solution, rule, x }) => {
    const limits = (id) => limitsOf(rule(id)[0], boundsOf(solution, id).height);
    const fits = needs(tree, true, (id) => limits(id).min) <= x;
    for (const id of ids) {
      expect(boundsOf(solution, id).width).toBeLessThanOrEqual(limits(id).max);
      if (fits) expect(boundsOf(solution, id).width).toBeGreaterThanOrEqual(limits(id).min);
    }
  });
});

test('flags bound the questions', () => {
  forAll(rulesWith(ALL_FLAGS), ({ solver, rule }) => {
    const isForbidden = ({ id, width, available, across, preferred }) => {
      const { flags } = rule(id)[width ? 0 : 1];
      const isLimit =
        available === INFINITE &&
        ((preferred === 0 && flags & MIN) || (preferred === INFINITE && flags & MAX));
      return (
        (!(flags & WRAP) && across !== INFINITE) ||
        (!(flags & FILL) && !isLimit) ||
        preferred > available
      );
    };
    expect(solver.questions.filter(isForbidden)).toEqual([]);
  });
});

test('a pass makes at most 8 × parts × depth calls, to 16 levels and 256 parts', () => {
  const reached = { depth: 0, parts: 0 };
  const check = ({ tree, ids, solver }) => {
    Object.assign(reached, {
      depth: Math.max(reached.depth, depthOf(tree)),
      parts: Math.max(reached.parts, ids.length),
    });
    expect(solver.calls()).toBeLessThanOrEqual(8 * ids.length * depthOf(tree));
  };
  const everyFlag = rulesWith([]).map((rules) =>
    rules.map((axes) => axes.map((axis) => ({ ...axis, flags: MIN | MAX | FILL | WRAP }))),
  );
  for (const rules of [rulesWith(ALL_FLAGS), everyFlag]) {
    forAll(rules, check, { stacks: 4 });
    forAll(rules, check, { stacks: 40 });
    forAll(rules, check, { stacks: 256, fewest: 256, runs: 30 });
  }
  expect(reached).toEqual({ depth: 16, parts: 256 });
});

test('a resize asks nothing when no part has FILL or WRAP', () => {
  forAll(rulesWith([MIN, MAX]), ({ tree, solver, x, y }) => {
    const before = solver.calls();
    solver.solve(tree, x + 137, Math.floor(y / 2));
    expect(solver.calls()).toBe(before);
  });
});
