// The commands that hide and show whole stacks of views.
import {
  isDetached,
  parseViewKey,
  shownStacks,
  stackOfPart,
} from '../../shared/layout/arrangement';
import { setCollapsed, setStackState } from '../../shared/layout/operations';
import { stacksAt } from '../../shared/layout/sides';
import { SWT } from '../../shared/layout/swt';
import type { Page } from '../pages/page';
import type { Catalogue } from '../plugins/catalogue';
import { inPage, onPart, type CommandHandler } from './command';

async function toggle(
  { layout, parts, views }: Page,
  side: number,
  catalogue: Catalogue,
): Promise<void> {
  const { arrangement, state } = layout;
  const stacks = stacksAt(arrangement, side);
  const open = stacks.filter((stack) => stack.parts.length > 0);
  const ids = open.map(({ id }) => id);
  if (shownStacks(arrangement).some(({ id }) => ids.includes(id)))
    return state.update(setCollapsed(arrangement, ids, true));

  if (open.length === 0) {
    const waiting = stacks.flatMap(({ placeholders }) => placeholders).map(parseViewKey);
    const first = waiting.find(({ viewId }) => catalogue.find('views', viewId));
    if (first) await views.show(first.viewId, first.secondaryId);
    return;
  }
  const areAllMinimized = open.every(({ minimized }) => minimized);
  state.update(
    areAllMinimized
      ? ids.reduce((each, id) => setStackState(each, id, 'restored'), arrangement)
      : setCollapsed(arrangement, ids, false),
  );
  // People look at what is at the sides, and work in what is below.
  if (side === SWT.BOTTOM)
    parts.activateKey(open.find((stack) => areAllMinimized || !stack.minimized)?.selected ?? '');
}

export function viewCommands(catalogue: Catalogue) {
  const toggling = (side: number): CommandHandler =>
    inPage(
      (page) => toggle(page, side, catalogue),
      ({ layout }) => stacksAt(layout.arrangement, side).length > 0,
    );
  return {
    'mullion.toggleLeftViews': toggling(SWT.LEFT),
    'mullion.toggleBottomViews': toggling(SWT.BOTTOM),
    'mullion.toggleRightViews': toggling(SWT.RIGHT),
    'mullion.hideStack': {
      ...onPart((part, { views }) => views.putAway(part)),
      isEnabled({ page, part }) {
        const stack = page && part && stackOfPart(page.layout.arrangement, part.key);
        return (
          stack !== undefined &&
          !stack.editors &&
          !(page && isDetached(page.layout.arrangement, stack.id))
        );
      },
    },
  } satisfies Record<string, CommandHandler>;
}
