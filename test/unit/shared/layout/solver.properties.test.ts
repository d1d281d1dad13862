import fc from 'fast-check';
import { nodesOf, stacksOf } from '../../../../shared/layout/layout-tree';
import { depthOf } from '../../../../shared/layout/solver';
import { INFINITE, SWT } from '../../../../shared/layout/swt';
import {
  ALL_FLAGS,
  column,
  faultsOf,
  limitsOf,
  needs,
  pageSizes,
  providerFrom,
  row,
  ruleOf,
  rulesWith,
  SEED,
  solverWith,
  stack,
  trees,
} from './examples';
import { roundsOf } from './wrapping-rounds';

const { MIN, MAX, FILL, WRAP } = SWT;
const AXES = [
  ['width', 0],
  ['height', 1],
];

function forAll(rules, check, { shapes = trees(10), sizes = pageSizes, runs = 600 } = {}) {
  const property = fc.property(shapes, rules, sizes, (tree, drawn, [x, y]) => {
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

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Runs the check for each axis of pages with every kind of part. */
function forAllAxes(check) {
  forAll(rulesWith(ALL_FLAGS), (page) => {
    for (const [side, axis] of AXES) {
      const { nodes } = page.solution;
      check({
        ...page,
        axis,
        horizontal: axis === 0,
        length: [page.x, page.y][axis],
        sizeOf: (id) => nodes.get(id).bounds[side],
        slotOf: (id) => nodes.get(id).slot[side],
        // The properties about wrapping check that these are the provider's own limits.
        minOf: (id) => nodes.get(id)[`${side}Limits`].min,
        maxOf: (id) => nodes.get(id)[`${side}Limits`].max,
      });
    }
  });
}

/** The splits whose children share this axis, each with the room that its sashes leave. */
const seriesOf = ({ tree, horizontal, slotOf }) =>
  nodesOf(tree)
    .filter((node) => node.kind === 'split' && node.horizontal === horizontal)
    .map(({ id, children }) => ({ children, room: Math.max(0, slotOf(id) - children.length + 1) }));

/**
 * The exact shares of a room that is too small: in proportion to the minimums, but with a pixel for each stack. If
 * the room lacks even that, the shares are in proportion to the pixels that are needed.
 */
function squeezed(room, minimums, pixels, held = []) {
  if (room <= sum(pixels)) return pixels.map((each) => (each * room) / sum(pixels));
  const left = room - sum(pixels.filter((_, index) => held[index]));
  const weight = sum(minimums.filter((_, index) => !held[index]));
  const shares = minimums.map((each, index) =>
    held[index] ? pixels[index] : (each * left) / weight,
  );
  if (shares.every((share, index) => share >= pixels[index])) return shares;
  const tooSmall = shares.map((share, index) => share <= pixels[index]);
  return squeezed(room, minimums, pixels, tooSmall);
}

test('rectangles are whole pixels, inside the page, and never overlap', () => {
  const check = ({ solution, ids }) => expect(faultsOf(solution, ids)).toEqual([]);
  forAll(rulesWith(ALL_FLAGS), check);
  forAll(rulesWith(ALL_FLAGS), check, { shapes: trees(256), runs: 25 });
});

test('every minimum is met exactly when the minimums fit the page', () => {
  forAllAxes(({ tree, ids, horizontal, length, sizeOf, minOf }) =>
    expect(ids.every((id) => sizeOf(id) >= minOf(id))).toBe(
      needs(tree, horizontal, minOf) <= length,
    ),
  );
});

test('a part vanishes exactly when the page lacks a pixel for each', () => {
  forAllAxes(({ tree, ids, horizontal, length, sizeOf }) =>
    expect(ids.some((id) => sizeOf(id) === 0)).toBe(needs(tree, horizontal, () => 1) > length),
  );
});

test('a row or column keeps its children within their limits, or else shrinks them in proportion', () => {
  const reached = new Set();
  forAllAxes((page) => {
    const { horizontal, slotOf, minOf, maxOf } = page;
    for (const { children, room } of seriesOf(page)) {
      const [pixels, minimums, capacities] = [() => 1, minOf, maxOf].map((own) =>
        children.map((child) => needs(child, horizontal, own)),
      );
      const fits = sum(minimums) <= room;
      const [lowest, highest] = fits
        ? [minimums, capacities]
        : [Math.floor, Math.ceil].map((whole) => squeezed(room, minimums, pixels).map(whole));
      for (const [index, { id }] of children.entries()) {
        expect(slotOf(id)).toBeGreaterThanOrEqual(lowest[index]);
        expect(slotOf(id)).toBeLessThanOrEqual(highest[index]);
      }
      if (fits) reached.add('fits');
      else reached.add(sum(pixels) <= room ? 'squeezed' : 'too few pixels');
    }
  });
  expect(reached).toEqual(new Set(['fits', 'squeezed', 'too few pixels']));
});

test('a row or column hands out all the room that its parts can take', () => {
  forAllAxes((page) => {
    const { tree, horizontal, length, slotOf, maxOf } = page;
    expect(slotOf(tree.id)).toBe(length);
    for (const { children, room } of seriesOf(page))
      expect(sum(children.map(({ id }) => slotOf(id)))).toBe(
        Math.min(room, sum(children.map((child) => needs(child, horizontal, maxOf)))),
      );
  });
});

test('across a row or column, each child has all of its room', () => {
  forAllAxes(({ tree, horizontal, slotOf }) => {
    for (const { id, children } of nodesOf(tree).filter((node) => node.horizontal === !horizontal))
      expect(children.map((child) => slotOf(child.id))).toEqual(children.map(() => slotOf(id)));
  });
});

test('a part takes the largest size that it accepts in its slot, or the whole slot if it accepts none', () => {
  forAllAxes(({ ids, rule, axis, sizeOf, slotOf, minOf, maxOf }) => {
    for (const id of ids) {
      const { flags, step } = rule(id)[axis];
      const room = Math.min(slotOf(id), maxOf(id));
      const remainder = flags & FILL ? Math.max(0, room - minOf(id)) % step : 0;
      expect(sizeOf(id)).toBe(room - remainder);
    }
  });
});

test('the limits of a height are those for the width that the part really gets', () => {
  forAll(rulesWith(ALL_FLAGS), ({ ids, solution, rule }) => {
    for (const id of ids) {
      const { bounds, heightLimits } = solution.nodes.get(id);
      expect(heightLimits).toMatchObject(limitsOf(rule(id)[1], bounds.width));
    }
  });
});

test('while no height wraps, the limits of a width are those for the height that the part really gets', () => {
  forAll(rulesWith(ALL_FLAGS, [MIN, MAX, FILL]), ({ ids, solution, rule }) => {
    for (const id of ids) {
      const { bounds, widthLimits } = solution.nodes.get(id);
      expect(widthLimits).toMatchObject(limitsOf(rule(id)[0], bounds.height));
    }
  });
});

test('widths and heights that depend on each other settle, or else take the latest valid round, or else the last', () => {
  const reached = new Set();
  const textOf = ({ nodes }) => JSON.stringify([...nodes]);
  const check = (page) => {
    const { tree, solver, solution, x, y } = page;
    const { rounds, chosen, reason } = roundsOf(page);
    reached.add(reason);
    // The bound on calls can end a pass at an earlier round. Answers are kept, so the next pass gets further.
    expect(rounds.map(textOf)).toContain(textOf(solution));
    let calls = -1;
    let latest = solution;
    while (calls < solver.calls()) {
      calls = solver.calls();
      latest = solver.solve(tree, x, y);
    }
    expect(textOf(latest)).toBe(textOf(chosen));
  };
  forAll(rulesWith(ALL_FLAGS), check);

  // Few random pages fail to settle. It takes a width that wraps beside a height that wraps, in a tight row.
  const wrapping = (rule) => ({ ...rule, flags: rule.flags | MIN | WRAP, area: rule.area + 8000 });
  const circles = rulesWith([MAX, FILL], [FILL]).map(([first, second = first]) => [
    [wrapping(first[0]), first[1]],
    [second[0], wrapping(second[1])],
    first,
  ]);
  forAll(circles, check, {
    shapes: fc.constant(column(stack('s2'), { ...row(stack('s0', 0), stack('s1')), size: 0 })),
    sizes: fc.tuple(fc.integer({ min: 200, max: 800 }), fc.integer({ min: 50, max: 800 })),
    runs: 300,
  });
  expect(reached).toEqual(new Set(['guessed', 'corrected', 'valid', 'last']));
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
    forAll(rules, check, { shapes: trees(4) });
    forAll(rules, check, { shapes: trees(40) });
    forAll(rules, check, { shapes: trees(256, 256), runs: 30 });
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
