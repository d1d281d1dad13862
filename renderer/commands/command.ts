import type { Arguments } from '../../shared/commands/arguments';
import type { CommandDeclaration } from '../../shared/commands/built-in-commands';
import type { MenuChoice } from '../../shared/menus/menu-items';
import type { CommandCallOptions } from '../contracts/command-calls';
import type { ISelection } from '../contracts/site-interfaces';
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
  /** The target of the context menu from which the command was chosen. */
  selection?: ISelection;
  /** Those of the key binding that was pressed. */
  args?: Arguments;
}

export interface CallOptions extends CommandCallOptions {
  /** The folder from which relative paths count, if not the page's. */
  base?: string;
  /** The command has taken its signal, and so can probably be cancelled. */
  onCancellable?(): void;
}

export interface CommandHandler {
  run(context: CommandContext, argument?: string): unknown;
  /** Runs it with these arguments and gives its result. Only plugins' commands have this. */
  call?(context: CommandContext, args: unknown, options: CallOptions): Promise<unknown>;
  isEnabled?(context: CommandContext): boolean;
  /** The items of a command that is a submenu. */
  choices?(context: CommandContext): MenuChoice[];
  /** It may run while a dialog is open. */
  inDialogs?: boolean;
}

export interface Command extends CommandHandler, CommandDeclaration {
  pluginId: string;
  /** Only on the copy of a command that stands for a further key binding. */
  args?: Arguments;
  /** On such a copy of a submenu, the item to run. */
  item?: string;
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

/** For a page that need not be its window's active one. */
export function commandContextIn(window: WorkbenchWindow, page: Page): CommandContext {
  if (page === window.activePage) return commandContextOf(window);
  return { host: window.host, window, page, part: page.parts.active };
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
