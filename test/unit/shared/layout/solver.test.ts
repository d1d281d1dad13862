import { dragSash, weightsToPixels } from '../../../../shared/layout/user-sizes';
import { INFINITE, SWT } from '../../../../shared/layout/swt';
import {
  area,
  between,
  boundsOf,
  column,
  constant,
  editors,
  provider,
  row,
  solverWith,
  stack,
  steps,
  widths,
} from './examples';

test('a constant part gets its size, and its neighbour the rest', () => {
  const solution = solverWith({ a: constant }).solve(row(stack('a', 500), stack('b')), 1000, 600);
  expect(boundsOf(solution, 'a')).toEqual({ x: 0, y: 0, width: 100, height: 300 });
  expect(boundsOf(solution, 'b')).toEqual({ x: 101, y: 0, width: 899, height: 600 });
});

test('room is left blank only when no part can take it', () => {
  const solver = solverWith({ a: between(0, 100), b: between(0, 200), c: between(0, 900) });
  const tree = row(stack('a'), stack('b'), stack('c'));
  expect(widths(solver.solve(tree, 1000, 50), 'a', 'b', 'c')).toEqual([100, 200, 698]);
  expect(widths(solver.solve(tree, 2000, 50), 'a', 'b', 'c')).toEqual([100, 200, 900]);
});

test('minimums that do not fit shrink in proportion', () => {
  const solver = solverWith({ a: between(600, INFINITE), b: between(200, INFINITE) });
  expect(widths(solver.solve(row(stack('a'), stack('b')), 401, 900), 'a', 'b')).toEqual([300, 100]);
});

test('a part with steps gets one, and its neighbour the remainder', () => {
  const solver = solverWith({ a: steps });
  expect(widths(solver.solve(row(stack('a', 260), stack('b', 739)), 1000, 50), 'a', 'b')).toEqual([
    300, 699,
  ]);
  expect(widths(solver.solve(stack('a'), 950, 50), 'a')).toEqual([900]);
});

test('a part that wraps both ways has its width settled against all the height it could get', () => {
  const solver = solverWith({ a: area, c: between(99, INFINITE) });
  const solution = solver.solve(
    row({ ...column(stack('a', 0), stack('c', 500)), size: 0 }, stack('b', 900)),
    1000,
    600,
  );
  expect(boundsOf(solution, 'a')).toEqual({ x: 0, y: 0, width: 200, height: 500 });
});

test('widths and heights that swing back and forth end at sizes that meet every minimum', () => {
  const wrapping = (isWidth, least) =>
    provider(
      (width) => (width === isWidth ? SWT.WRAP | SWT.MIN : 0),
      (_width, _available, across) => Math.ceil(least / Math.max(40, across)),
    );
  // A wider `a` makes `b` narrower and so taller. That makes their row taller, and so `a` narrower.
  const solver = solverWith({ a: wrapping(true, 15000), b: wrapping(false, 10000) });
  const tree = column(stack('top'), { ...row(stack('a', 0), stack('b')), size: 0 });
  for (let pageWidth = 480; pageWidth <= 620; pageWidth += 10) {
    const solution = solver.solve(tree, pageWidth, 1000);
    const [a, b] = ['a', 'b'].map((id) => boundsOf(solution, id));
    expect(a.width * Math.max(40, a.height)).toBeGreaterThanOrEqual(15000);
    expect(b.height * b.width).toBeGreaterThanOrEqual(10000);
  }
});

test('the editor area takes a change of size first, but keeps room to work in', () => {
  const solver = solverWith({ 'editor-stack-1': between(100, INFINITE) });
  const tree = weightsToPixels(
    { ...row(stack('a', 1), editors(3), stack('b', 1)), weighted: true },
    { x: 1002, y: 500 },
  );
  expect(widths(solver.solve(tree, 1002, 500), 'a', 'area', 'b')).toEqual([200, 600, 200]);
  expect(widths(solver.solve(tree, 1502, 500), 'a', 'area', 'b')).toEqual([200, 1100, 200]);
  expect(widths(solver.solve(tree, 902, 500), 'a', 'area', 'b')).toEqual([200, 500, 200]);
  expect(widths(solver.solve(tree, 802, 500), 'a', 'area', 'b')).toEqual([180, 440, 180]);
  expect(widths(solver.solve(tree, 302, 500), 'a', 'area', 'b')).toEqual([63, 174, 63]);
});

test('weights of zero share equally', () => {
  const tree = weightsToPixels(
    { ...row(stack('a', 0), stack('b', 0)), weighted: true },
    { x: 201, y: 9 },
  );
  expect(widths(solverWith({}).solve(tree, 201, 9), 'a', 'b')).toEqual([100, 100]);
});

test('a dragged sash pushes on past a neighbour at its limit', () => {
  const solver = solverWith({ b: between(80, INFINITE), c: between(50, INFINITE) });
  const tree = row(stack('a', 200), stack('b', 200), stack('c', 200));
  const solve = (root) => solver.solve(root, 602, 100);
  const dragged = (delta) =>
    widths(solve(dragSash(tree, solve(tree), solve(tree).sashes[0], delta, solve)), 'a', 'b', 'c');
  expect(dragged(100)).toEqual([300, 100, 200]);
  expect(dragged(170)).toEqual([370, 80, 150]);
  expect(dragged(9000)).toEqual([470, 80, 50]);
});

test('answers are kept until they are flushed', () => {
  let minimum = 300;
  const solver = solverWith({ a: provider(SWT.MIN, () => minimum) });
  const width = () => widths(solver.solve(row(stack('a', 0), stack('b')), 1000, 1000), 'a')[0];
  expect(width()).toBe(300);
  minimum = 400;
  expect(width()).toBe(300);
  solver.guardOf('a').flush();
  expect(width()).toBe(400);
});

const ALL = SWT.MIN | SWT.MAX | SWT.FILL | SWT.WRAP;
const fail = () => {
  throw new Error('broken');
};

test.each([
  ['throws', provider(ALL, fail)],
  ['throws for its flags', provider(fail, fail)],
  ['answers NaN', provider(ALL, () => NaN)],
  ['answers below zero', provider(ALL, () => -5)],
  ['answers nothing', provider(ALL, () => undefined)],
  ['has an infinite minimum', provider(SWT.MIN, () => Infinity)],
  [
    'has its minimum above its maximum',
    provider(SWT.MIN | SWT.MAX, (_w, _a, _p, preferred) => (preferred === 0 ? 200 : 100)),
  ],
])('a provider that %s is reported once, and the pass goes on', (_name, broken) => {
  const solver = solverWith({ a: broken });
  for (const size of [801, 901]) {
    const [a, b] = widths(solver.solve(row(stack('a'), stack('b')), size, size), 'a', 'b');
    expect(a).toBeGreaterThan(0);
    expect(a + 1 + b).toBe(size);
  }
  expect(solver.reports).toHaveLength(1);
});

test('fractions are rounded', () => {
  const solver = solverWith({ a: provider(SWT.MIN | SWT.MAX, () => 100.6) });
  expect(widths(solver.solve(row(stack('a'), stack('b')), 500.9, 500), 'a', 'b')).toEqual([
    101, 398,
  ]);
  expect(solver.reports).toEqual([]);
});
