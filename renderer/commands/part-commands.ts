// The commands that go from part to part, and that move the active one.
import { tabbable } from 'tabbable';
import { t } from '../../shared/l10n/translate';
import { allStacks, shownStacks } from '../../shared/layout/arrangement';
import type { StackPresentation } from '../contracts/presentation';
import type { Page } from '../pages/page';
import { hasFocusWithin } from '../platform/dom';
import { isEnabled } from '../widgets/action';
import { showQuickPick } from '../widgets/quick-pick';
import { inPage, onPart, type CommandHandler, type CommandContext } from './command';

function after<T>(items: readonly T[], current: T | undefined, step: 1 | -1): T | undefined {
  const index = current === undefined ? -1 : items.indexOf(current);
  return index < 0 ? items.at(step > 0 ? 0 : -1) : items.at((index + step) % items.length);
}

function cycle(
  keysOf: (page: Page) => string[],
  currentOf: (page: Page) => string | undefined,
  step: 1 | -1,
): CommandHandler {
  return inPage(
    (page) => page.parts.activateKey(after(keysOf(page), currentOf(page), step) ?? ''),
    (page) => keysOf(page).length > 0,
  );
}

const editorKeys = ({ layout }: Page): string[] =>
  allStacks(layout.arrangement).flatMap((stack) => (stack.editors ? stack.parts : []));
const frontKeys = ({ layout }: Page): string[] => {
  const minimized = allStacks(layout.arrangement).filter((stack) => stack.minimized);
  return [...shownStacks(layout.arrangement), ...minimized].flatMap(
    (stack) => stack.selected ?? [],
  );
};

const presenting = (show: (presentation: StackPresentation) => void): CommandHandler =>
  onPart(({ key }, { layout }) => layout.viewOf(key)?.call(show));

/** Does what the item with this id in the tab's menu does. */
function systemAction(id: string): CommandHandler {
  const find = ({ page, part }: CommandContext) =>
    page && part && page.tabs.menuOf(part.key).find((each) => each.id === `mullion.${id}`);
  return {
    run(context) {
      const action = find(context);
      return action && isEnabled(action) && action.run();
    },
    isEnabled: ({ part }) => part !== undefined,
  };
}

/** The same for the active editor, also while the user is in a view. */
function editorAction(id: string): CommandHandler {
  const find = ({ parts, tabs }: Page) =>
    parts.activeEditor &&
    tabs.actionsOfEditor(parts.activeEditor).find((each) => each.id === `mullion.${id}`);
  return inPage(
    (page) => find(page)?.run(),
    (page) => find(page) !== undefined,
  );
}

/** The editors in the order of their last use. Letting go of Ctrl chooses. */
function recentEditors(cycleFrom: 1 | -1): CommandHandler {
  return {
    isEnabled: ({ page }) => page?.parts.activeEditor !== undefined,
    async run({ host, page }) {
      if (!page) return;
      const { parts } = page;
      const used = parts.recentReferences().filter(({ kind }) => kind === 'editor');
      const items = [...new Set([...used, ...parts.all('editor')])].map(({ key, pane }) => ({
        key,
        label: pane.getName(),
        detail: pane.getQualifier(),
        image: pane.getTitleImage(),
      }));
      const chosen = await showQuickPick(host.shell.element, t('Recent editors'), items, {
        centered: true,
        cycleFrom,
      });
      if (chosen) parts.activateKey(chosen.key);
    },
  };
}

/** Goes round what lies outside the page, which Tab cannot reach from an editor that uses that key. */
function focusTrim({ host, part, page }: CommandContext): void {
  const { document } = host.view;
  const areas = [
    '.m-notifications',
    '.m-window-bar',
    '.m-page:not([hidden]) > .m-view-bar',
    '.m-status-line',
  ].flatMap((name) =>
    [...document.querySelectorAll<HTMLElement>(name)].filter((area) => tabbable(area).length > 0),
  );
  const next = areas[areas.findIndex(hasFocusWithin) + 1];
  if (next) tabbable(next)[0]?.focus();
  else if (part) page?.parts.activateKey(part.key);
}

export const PART_COMMANDS = {
  'mullion.nextEditor': cycle(editorKeys, (page) => page.parts.activeEditor?.key, 1),
  'mullion.previousEditor': cycle(editorKeys, (page) => page.parts.activeEditor?.key, -1),
  'mullion.activateEditor': inPage(
    ({ parts }) => parts.activateKey(parts.activeEditor?.key ?? ''),
    // Inside the editor, its key is free for another command.
    ({ parts: { activeEditor, active } }) =>
      activeEditor !== undefined &&
      !(activeEditor === active && hasFocusWithin(activeEditor.pane.getElement())),
  ),
  'mullion.recentEditor': recentEditors(1),
  'mullion.leastRecentEditor': recentEditors(-1),
  'mullion.focusTrim': { run: focusTrim },
  'mullion.nextPart': cycle(frontKeys, (page) => page.parts.active?.key, 1),
  'mullion.previousPart': cycle(frontKeys, (page) => page.parts.active?.key, -1),
  'mullion.nextSash': inPage(({ layout }) => {
    const sashes = layout.sashElements();
    after(
      sashes,
      sashes.find((each) => each === each.ownerDocument.activeElement),
      1,
    )?.focus();
  }),
  'mullion.showPartList': presenting((presentation) => presentation.showPartList()),
  'mullion.showSystemMenu': presenting((presentation) => presentation.showSystemMenu()),
  'mullion.showPaneMenu': presenting((presentation) => presentation.showPaneMenu()),
  'mullion.maximize': systemAction('maximize'),
  'mullion.minimize': systemAction('minimize'),
  'mullion.detach': systemAction('detach'),
  'mullion.closeOthers': systemAction('closeOthers'),
  'mullion.closeToTheRight': systemAction('closeToTheRight'),
  'mullion.keepOpen': editorAction('keepOpen'),
  'mullion.pin': editorAction('pin'),
  'mullion.copyPath': editorAction('copyPath'),
  'mullion.copyRelativePath': editorAction('copyRelativePath'),
  'mullion.back': inPage(
    ({ history }) => history.go(-1),
    ({ history }) => history.canGo(-1),
  ),
  'mullion.forward': inPage(
    ({ history }) => history.go(1),
    ({ history }) => history.canGo(1),
  ),
  'mullion.splitLeft': systemAction('splitLeft'),
  'mullion.splitRight': systemAction('splitRight'),
  'mullion.splitUp': systemAction('splitUp'),
  'mullion.splitDown': systemAction('splitDown'),
  'mullion.moveLeft': systemAction('moveLeft'),
  'mullion.moveRight': systemAction('moveRight'),
  'mullion.moveUp': systemAction('moveUp'),
  'mullion.moveDown': systemAction('moveDown'),
  'mullion.moveTabBack': onPart(({ key }, { layout }) => layout.moves.shiftTab(key, false)),
  'mullion.moveTabForward': onPart(({ key }, { layout }) => layout.moves.shiftTab(key, true)),
} satisfies Record<string, CommandHandler>;
