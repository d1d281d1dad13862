import type { CommandDeclaration } from '../../shared/commands/built-in-commands';
import type { MenuChoice } from '../../shared/menus/menu-items';
import type { HostWindow } from '../native-windows/host-window';
import type { Page } from '../pages/page';
import type { PartReference } from '../pages/part-reference';
import type { WorkbenchWindow } from '../workbench/workbench-window';

/** Where a command was given. */
export interface CommandContext {
  /** The native window, which may be a detached one. */
  host: HostWindow;
  window: WorkbenchWindow;
  page: Page | undefined;
  part: PartReference | undefined;
}

export interface CommandHandler {
  run(context: CommandContext, argument?: string): unknown;
  isEnabled?(context: CommandContext): boolean;
  /** The items of a command that is a submenu. */
  choices?(context: CommandContext): MenuChoice[];
  /** It may run while a dialog is open. */
  inDialogs?: boolean;
}

export interface Command extends CommandHandler, CommandDeclaration {
  pluginId: string;
}

export function commandContextOf(window: WorkbenchWindow, host = window.host): CommandContext {
  const page = window.activePage;
  const isHere = (part: PartReference | undefined): boolean =>
    part?.pane.getElement().ownerDocument === host.view.document;
  const recent = page?.parts.recentReferences() ?? [];
  // A key that is pressed in one window must not act on a part in another.
  const part = isHere(page?.parts.active)
    ? page?.parts.active
    : recent.find((each) => each.pane.visible && isHere(each));
  return { host, window, page, part };
}

export function inPage(
  run: (page: Page, argument: string) => unknown,
  isEnabled: (page: Page) => boolean = () => true,
): CommandHandler {
  return {
    run: ({ page }, argument = '') => (page ? run(page, argument) : undefined),
    isEnabled: ({ page }) => page !== undefined && isEnabled(page),
  };
}

export function onPart(run: (part: PartReference, page: Page) => unknown): CommandHandler {
  return {
    run: ({ page, part }) => (page && part ? run(part, page) : undefined),
    isEnabled: ({ part }) => part !== undefined,
  };
}
