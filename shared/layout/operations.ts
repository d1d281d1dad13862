// What can be done to an arrangement. Each is a pure function, and ignores a request that makes no
// sense, such as moving a view into the editor area.
import type { Rectangle } from './geometry';
import {
  allStacks,
  findStack,
  freshId,
  isDetached,
  mapStacks,
  parseViewKey,
  stackOfPart,
  updateStack,
  type Arrangement,
} from './arrangement';
import { insertAtEdge, insertBeside, tidy, vacate } from './docking';
import { editorAreaOf, mapNodes, stacksOf, visibleTree, type Stack } from './layout-tree';
import type { Solution } from './solver';
import { adoptSolved } from './user-sizes';

export type DropTarget =
  /** `before` is the key of the part whose tab comes next; without it, the end. */
  | { kind: 'stack'; stackId: string; before?: string }
  | { kind: 'split'; stackId: string; side: number }
  /** The page's edge for views, the editor area's for editors. */
  | { kind: 'edge'; side: number }
  | { kind: 'window'; bounds: Rectangle };

/** The stack in which a view that is not open would appear, if one is set aside for it. */
export function placeholderStack(arrangement: Arrangement, key: string): Stack | undefined {
  const { viewId } = parseViewKey(key);
  const stacks = allStacks(arrangement).filter((stack) => !stack.editors);
  const sameView = (other: string): boolean => parseViewKey(other).viewId === viewId;
  return (
    stacks.find((stack) => stack.placeholders.includes(key)) ??
    stacks.find((stack) => [...stack.parts, ...stack.placeholders].some(sameView))
  );
}

/** Adds a part, without selecting it unless it is the stack's first. */
export function addPart(arrangement: Arrangement, key: string, stackId: string, before?: string) {
  return mapStacks(arrangement, (stack) => {
    const placeholders = stack.placeholders.filter((other) => other !== key);
    if (stack.id !== stackId) {
      return placeholders.length === stack.placeholders.length ? stack : { ...stack, placeholders };
    }
    const parts = stack.parts.filter((other) => other !== key);
    const index = before === undefined ? -1 : parts.indexOf(before);
    parts.splice(index < 0 ? parts.length : index, 0, key);
    return { ...stack, parts, placeholders, selected: stack.selected ?? key };
  });
}

/**
 * Closes a part. A view leaves a placeholder, so that it comes back to the same place and size.
 * @param recent keys, most recently used first, to choose the next selected part from
 */
export function closePart(arrangement: Arrangement, key: string, recent: readonly string[] = []) {
  const stack = stackOfPart(arrangement, key);
  if (!stack) return arrangement;
  const closed = updateStack(arrangement, stack.id, () => {
    const rest = without(stack, [key], recent);
    const stays = !stack.editors && !isDetached(arrangement, stack.id);
    return stays ? { ...rest, placeholders: [...rest.placeholders, key] } : rest;
  });
  return tidy(closed);
}

/** Selects a part, and undoes whatever hides its stack, short of its being minimised. */
export function revealPart(arrangement: Arrangement, key: string): Arrangement {
  const stack = stackOfPart(arrangement, key);
  if (!stack) return arrangement;
  let next = updateStack(arrangement, stack.id, () => ({
    ...stack,
    selected: key,
    collapsed: undefined,
  }));
  if (isDetached(next, stack.id) || stack.minimized) return next;
  if (stack.editors) next = setEditorAreaVisible(next, true);
  return next.maximized === stack.id ? next : { ...next, maximized: undefined };
}

export function setEditorAreaVisible(arrangement: Arrangement, visible: boolean): Arrangement {
  const root = mapNodes(arrangement.root, (node) =>
    node.kind === 'editorArea' && !node.hidden !== visible ? { ...node, hidden: !visible } : node,
  );
  return tidy({ ...arrangement, root });
}

/** Hides stacks of views in the page, or shows them again. A minimised one has its own way. */
export function setCollapsed(
  arrangement: Arrangement,
  stackIds: readonly string[],
  isCollapsed: boolean,
): Arrangement {
  const collapsed = isCollapsed || undefined;
  const next = mapStacks(arrangement, (stack) =>
    stackIds.includes(stack.id) &&
    !stack.minimized &&
    supportsState(arrangement, stack.id, 'minimized')
      ? { ...stack, collapsed }
      : stack,
  );
  return tidy(isCollapsed ? next : { ...next, maximized: undefined });
}

export type StackState = 'minimized' | 'maximized' | 'restored';

export function supportsState(
  arrangement: Arrangement,
  stackId: string,
  state: StackState,
): boolean {
  const stack = findStack(arrangement, stackId);
  if (state === 'restored') return true;
  if (!stack?.parts.length || isDetached(arrangement, stackId)) return false;
  return state === 'maximized' || !stack.editors;
}

export function setStackState(arrangement: Arrangement, stackId: string, state: StackState) {
  if (!supportsState(arrangement, stackId, state)) return arrangement;
  const minimized = state === 'minimized' || undefined;
  const next = updateStack(arrangement, stackId, (stack) => ({
    ...stack,
    minimized,
    collapsed: undefined,
  }));
  if (state === 'maximized') return tidy({ ...next, maximized: stackId });
  const other = next.maximized !== stackId && state === 'minimized' ? next.maximized : undefined;
  return tidy({ ...next, maximized: other });
}

/** Whether moving these parts, all of one stack, would be allowed and would change anything. */
export function canMove(arrangement: Arrangement, keys: readonly string[], target: DropTarget) {
  const source = stackOfPart(arrangement, keys[0] ?? '');
  if (!source || !keys.every((key) => source.parts.includes(key))) return false;
  const whole = keys.length === source.parts.length;
  if (target.kind === 'window') return true;
  if (target.kind === 'edge') {
    const area = editorAreaOf(arrangement.root);
    return !(whole && area?.content.id === source.id);
  }
  const stack = findStack(arrangement, target.stackId);
  if (!stack) return false;
  if (target.kind === 'stack') return !stack.editors === !source.editors;
  if (stack.minimized || stack.collapsed || isDetached(arrangement, stack.id)) return false;
  if (stack === source) return !whole;
  // A view that is dropped beside an editor docks beside the whole editor area.
  return source.editors ? Boolean(stack.editors) && stack.parts.length > 0 : true;
}

/**
 * Moves parts of one stack. Stacks that the move does not touch keep their size.
 * @param solution the arrangement's solution with nothing maximised
 */
export function moveParts(
  arrangement: Arrangement,
  keys: readonly string[],
  target: DropTarget,
  solution: Solution,
): Arrangement {
  const source = stackOfPart(arrangement, keys[0] ?? '');
  if (!source || !canMove(arrangement, keys, target)) return arrangement;
  const selected = keys.find((key) => key === source.selected) ?? keys[0] ?? '';

  if (target.kind === 'stack' && target.stackId === source.id) {
    const following = source.parts.slice(source.parts.indexOf(target.before ?? ''));
    const before = target.before && following.find((key) => !keys.includes(key));
    const moved = keys.reduce((each, key) => addPart(each, key, source.id, before), arrangement);
    return revealPart(moved, selected);
  }

  const reshapes =
    target.kind === 'split' || target.kind === 'edge' || keys.length === source.parts.length;
  let next = reshapes
    ? { ...arrangement, root: adoptSolved(arrangement.root, solution) }
    : arrangement;
  next = updateStack(next, source.id, (stack) => without(stack, keys, []));

  const { editors, presentation } = source;
  const id = freshId(next, 'stack', editors);
  const stack: Stack = {
    kind: 'stack',
    id,
    size: 0,
    parts: keys,
    selected,
    placeholders: [],
    editors,
    presentation,
  };
  if (target.kind === 'stack') {
    next = keys.reduce((each, key) => addPart(each, key, target.stackId, target.before), next);
  } else if (target.kind === 'window') {
    const home = next.detached.find((entry) => entry.stack.id === source.id)?.home ?? source.id;
    next = { ...next, detached: [...next.detached, { stack, bounds: target.bounds, home }] };
  } else if (target.kind === 'edge') {
    next = insertAtEdge(next, stack, target.side, solution);
  } else {
    const besideEditors = !editors && findStack(next, target.stackId)?.editors;
    const anchor = (besideEditors ? editorAreaOf(next.root)?.id : undefined) ?? target.stackId;
    next = insertBeside(next, stack, anchor, target.side, solution);
  }
  if (keys.length === source.parts.length && solution.nodes.has(source.id)) {
    next = { ...next, root: vacate(next.root, source.id) };
  }
  return revealPart(tidy(next), selected);
}

/** Where a detached stack's parts go back to: where they came from, or else a sensible place. */
export function dockTarget(arrangement: Arrangement, stackId: string, edge: number): DropTarget {
  const entry = arrangement.detached.find(({ stack }) => stack.id === stackId);
  const alike = stacksOf(arrangement.root).filter(
    (stack) => !stack.editors === !entry?.stack.editors,
  );
  const home = alike.find((stack) => stack.id === entry?.home);
  const stack = home ?? alike.find((each) => each.editors ?? visibleTree(each));
  return stack ? { kind: 'stack', stackId: stack.id } : { kind: 'edge', side: edge };
}

function without(stack: Stack, keys: readonly string[], recent: readonly string[]): Stack {
  const parts = stack.parts.filter((key) => !keys.includes(key));
  if (stack.selected === undefined || !keys.includes(stack.selected)) return { ...stack, parts };
  const neighbour = parts[Math.min(stack.parts.indexOf(stack.selected), parts.length - 1)];
  return { ...stack, parts, selected: recent.find((key) => parts.includes(key)) ?? neighbour };
}
