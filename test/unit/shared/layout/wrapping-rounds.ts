// A model of how widths and heights that depend on each other are settled. Each round is a page on which no
// width wraps, and the other properties say how such a page is solved.
import { stacksOf } from '../../../../shared/layout/layout-tree';
import { INFINITE, SWT } from '../../../../shared/layout/swt';
import { boundsOf, limitsOf, needs, providerFrom, solverWith } from './examples';

const MOST_ROUNDS = 8;

const wraps = ({ flags }) => (flags & SWT.WRAP) !== 0;

/** The rule for one axis, as it is for one perpendicular size. */
const fixedAt = (rule, across) => ({
  ...rule,
  flags: rule.flags & ~SWT.WRAP,
  min: limitsOf(rule, across).min,
});

/** The height that is left for a stack when everything above and below it is at its minimum. */
function mostHeight(node, id, room, minimumOf, solution) {
  const height = Math.max(room, boundsOf(solution, node.id).height);
  if (node.kind === 'stack') return height;
  const child = node.children.find((each) => stacksOf(each).some((stack) => stack.id === id));
  const others = node.horizontal
    ? 0
    : needs(node, false, minimumOf) - needs(child, false, minimumOf);
  return mostHeight(child, id, height - others, minimumOf, solution);
}

/** The height that each wrapping width assumes at first, on a page of endless width. */
function firstHeights({ tree, ids, rule, x, y }) {
  const limits = (id) => limitsOf(rule(id)[1], INFINITE);
  const solution = solverWith((id) =>
    providerFrom(rule(id).map((axis) => fixedAt(axis, INFINITE))),
  ).solve(tree, x, y);
  const heightOf = (id) => {
    if (!wraps(rule(id)[1])) return boundsOf(solution, id).height;
    if (tree.kind === 'stack') return y;
    const most = mostHeight(tree, id, y, (each) => limits(each).min, solution);
    return Math.min(most, limits(id).max);
  };
  return new Map(ids.filter((id) => wraps(rule(id)[0])).map((id) => [id, heightOf(id)]));
}

/** A part that wraps both ways keeps its assumption unless it has come out too short. */
function nextHeight(rule, assumed, { width, height }) {
  if (!wraps(rule)) return height;
  const { min } = limitsOf(rule, width);
  if (height >= min) return assumed;
  return height < assumed ? height : Math.floor((assumed * height) / min);
}

/** Returns the solution of each round, the one that should be chosen, and the reason for that choice. */
export function roundsOf(page) {
  const { tree, ids, rule, x, y } = page;
  const rounds = [];
  let assumed = firstHeights(page);
  let lastValid;
  for (;;) {
    const solution = solverWith((id) =>
      providerFrom([fixedAt(rule(id)[0], assumed.get(id) ?? INFINITE), rule(id)[1]]),
    ).solve(tree, x, y);
    rounds.push(solution);
    const next = new Map(
      [...assumed].map(([id, old]) => [id, nextHeight(rule(id)[1], old, boundsOf(solution, id))]),
    );
    if ([...next].every(([id, height]) => height === assumed.get(id)))
      return { rounds, chosen: solution, reason: rounds.length > 1 ? 'corrected' : 'guessed' };
    if (rounds.length === MOST_ROUNDS)
      return { rounds, chosen: lastValid ?? solution, reason: lastValid ? 'valid' : 'last' };
    const isWithin = (size, { min, max }) => min <= size && size <= max;
    const isValid = (id) => {
      const { width, height } = boundsOf(solution, id);
      return (
        isWithin(width, limitsOf(rule(id)[0], next.get(id) ?? INFINITE)) &&
        isWithin(height, limitsOf(rule(id)[1], width))
      );
    };
    if (ids.every(isValid)) lastValid = solution;
    assumed = next;
  }
}
