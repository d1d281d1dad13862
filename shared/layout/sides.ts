// The stacks of views on each side of the editors.
import type { Arrangement } from './arrangement';
import { stacksOf, type Stack } from './layout-tree';
import { edgeOf } from './picture';

/** In reading order, also those that are hidden or hold only placeholders. Those above the editors count as below. */
export function stacksAt({ root }: Arrangement, side: number): Stack[] {
  return stacksOf(root).filter((stack) => !stack.editors && edgeOf(root, stack.id) === side);
}
