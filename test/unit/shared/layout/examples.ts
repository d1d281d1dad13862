// Trees and size providers for the layout's tests.
import fc from 'fast-check';
import { GuardedSizeProvider } from '../../../../shared/layout/size-provider';
import { solve } from '../../../../shared/layout/solver';
import { INFINITE, SWT } from '../../../../shared/layout/swt';

export const SEED = { seed: 20261221, numRuns: 300 };

export const stack = (id, size = 100, more = {}) => ({
  kind: 'stack',
  id,
  size,
  parts: [id],
  selected: id,
  placeholders: [],
  ...more,
});
const split =
  (horizontal) =>
  (...children) => ({
    kind: 'split',
    id: `(${children.map(({ id }) => id)})`,
    size: 100,
    horizontal,
    children,
  });
export const row = split(true);
export const column = split(false);
export const editors = (size = 100) => ({
  kind: 'editorArea',
  id: 'area',
  size,
  content: stack('editor-stack-1', 0, { editors: true, parts: [], selected: undefined }),
});

export const provider = (flags, answer) => ({
  getSizeFlags: typeof flags === 'function' ? flags : () => flags,
  computePreferredSize: answer,
});
export const free = provider(0, (_width, _available, _across, preferred) => preferred);
export const constant = provider(SWT.MIN | SWT.MAX, (width) => (width ? 100 : 300));
export const area = provider(SWT.WRAP | SWT.MIN, (_width, _available, across) =>
  Math.trunc(100000 / Math.max(100, across)),
);
export const steps = provider(
  (width) => (width ? SWT.FILL | SWT.MIN : 0),
  (width, available, _across, preferred) =>
    !width || preferred === INFINITE
      ? preferred
      : 100 * Math.max(1, Math.min(Math.round(preferred / 100), Math.floor(available / 100))),
);
export const between = (min, max) =>
  provider(SWT.MIN | SWT.MAX, (_width, _available, _across, preferred) =>
    Math.max(min, Math.min(preferred, max)),
  );

/** A solver that keeps each provider's answers from pass to pass, as a page does, and records the questions. */
export function solverWith(providers) {
  const questions = [];
  const reports = [];
  const guards = new Map();
  const guardOf = (id) => {
    const given = (typeof providers === 'function' ? providers(id) : providers[id]) ?? free;
    const recording = provider(given.getSizeFlags, (width, available, across, preferred) => {
      const answer = given.computePreferredSize(width, available, across, preferred);
      questions.push({ id, width, available, across, preferred, answer });
      return answer;
    });
    if (!guards.has(id))
      guards.set(
        id,
        new GuardedSizeProvider(recording, (message) => reports.push(`${id} ${message}`)),
      );
    return guards.get(id);
  };
  return {
    questions,
    reports,
    guardOf,
    calls: () => [...guards.values()].reduce((total, guard) => total + guard.calls, 0),
    solve: (root, x, y) => solve(root, { x, y }, guardOf),
  };
}

export const boundsOf = (solution, id) => solution.nodes.get(id).bounds;
export const widths = (solution, ...ids) => ids.map((id) => boundsOf(solution, id).width);

/** The room that a tree needs along an axis, worked out without the solver. */
export function needs(node, horizontal, own) {
  if (node.kind === 'stack') return own(node.id);
  const each = node.children.map((child) => needs(child, horizontal, own));
  return node.horizontal === horizontal ? each.reduce((a, b) => a + b + 1) : Math.max(...each);
}

/** One axis of a random provider. */
const axis = (allowed) =>
  fc.record({
    flags: fc.subarray(allowed).map((flags) => flags.reduce((all, flag) => all | flag, 0)),
    min: fc.integer({ min: 0, max: 120 }),
    spare: fc.integer({ min: 0, max: 400 }),
    step: fc.integer({ min: 1, max: 60 }),
    area: fc.integer({ min: 0, max: 20000 }),
  });

export function limitsOf({ flags, min, spare, area: least }, across) {
  const wrapped = flags & SWT.WRAP ? Math.max(min, Math.ceil(least / Math.max(40, across))) : min;
  const low = flags & SWT.MIN ? Math.max(1, wrapped) : 1;
  return { min: low, max: flags & SWT.MAX ? low + spare : INFINITE };
}

export function providerFrom([across, down]) {
  return provider(
    (width) => (width ? across : down).flags,
    (width, available, perpendicular, preferred) => {
      const rule = width ? across : down;
      const { min, max } = limitsOf(rule, perpendicular);
      if (preferred >= INFINITE) return max;
      const count = Math.min(
        Math.round((preferred - min) / rule.step),
        Math.floor((Math.min(available, max) - min) / rule.step),
      );
      return min + rule.step * Math.max(0, count);
    },
  );
}

export const ALL_FLAGS = [SWT.MIN, SWT.MAX, SWT.WRAP, SWT.FILL];
export const rulesWith = (across, down = across) =>
  fc.array(fc.tuple(axis(across), axis(down)), { minLength: 1, maxLength: 12 });
export const ruleOf = (rules, id) => rules[Number(id.match(/\d+/)[0]) % rules.length];

/** Grows a tree by splitting stacks. With `deep`, it mostly splits the newest one, down to 16 levels. */
export function trees(mostStacks, fewestStacks = 1) {
  const size = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 900 }));
  const growth = fc.array(fc.tuple(fc.nat(), fc.boolean(), size), {
    minLength: fewestStacks - 1,
    maxLength: mostStacks - 1,
    size: 'max',
  });
  return fc.tuple(growth, fc.boolean()).map(([splits, deep]) => {
    const root = stack('s0');
    const leaves = [{ node: root, depth: 1, parent: undefined }];
    for (const [index, [choice, horizontal, length]] of splits.entries()) {
      const leaf = deep && choice % 4 > 0 ? leaves.at(-1) : leaves[choice % leaves.length];
      const added = stack(`s${index + 1}`, length);
      if (leaf.parent && (leaf.depth === 16 || (!deep && leaf.parent.horizontal === horizontal))) {
        leaf.parent.children.push(added);
      } else {
        const moved = { ...leaf.node };
        leaf.parent = Object.assign(leaf.node, {
          kind: 'split',
          id: `p${index}`,
          horizontal,
          children: [moved, added],
        });
        Object.assign(leaf, { node: moved, depth: leaf.depth + 1 });
      }
      leaves.push({ node: added, depth: leaf.depth, parent: leaf.parent });
    }
    return root;
  });
}

const length = fc.oneof(
  { weight: 1, arbitrary: fc.integer({ min: 0, max: 8 }) },
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 2500 }) },
);
export const pageSizes = fc.tuple(length, length);

/** What is wrong with a solution by the first rule: whole pixels, inside the page, no overlap. */
export function faultsOf(solution, ids) {
  const boxes = [
    ...ids.map((id) => ({ id, ...boundsOf(solution, id) })),
    ...solution.sashes.map((sash) => ({ id: 'sash', ...sash.bounds })),
  ];
  const faults = [];
  for (const [index, box] of boxes.entries()) {
    const { x, y, width, height } = box;
    if (![x, y, width, height].every((value) => Number.isInteger(value) && value >= 0))
      faults.push(['not whole', box]);
    if (x + width > solution.size.x || y + height > solution.size.y) faults.push(['outside', box]);
    const meets = (other) =>
      Math.max(x, other.x) < Math.min(x + width, other.x + other.width) &&
      Math.max(y, other.y) < Math.min(y + height, other.y + other.height);
    faults.push(
      ...boxes
        .slice(index + 1)
        .filter(meets)
        .map((other) => ['overlap', box, other]),
    );
  }
  return faults;
}
