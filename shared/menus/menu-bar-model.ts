import type { CommandDeclaration } from '../commands/built-in-commands';
import { builtInCommandsOf, withheldCommands } from '../commands/withheld-commands';
import type { Manifest } from '../manifests/manifest';
import { dataOf } from '../manifests/points';
import { isMullion, type Product } from '../manifests/product';
import { commandFor } from '../manifests/roles';
import {
  MenuId,
  menuPathOf,
  separated,
  SEPARATOR,
  type CommandItem,
  type Menu,
  type MenuChoice,
  type MenuItem,
  type MenuState,
} from './menu-model';

/** A plugin's own menus come between these. */
const LEADING_MENUS: string[] = [
  MenuId.file,
  MenuId.edit,
  MenuId.selection,
  MenuId.view,
  MenuId.navigate,
];
const TRAILING_MENUS: string[] = [MenuId.window, MenuId.help];
/** These end their menus, after whatever plugins add. */
const LAST_COMMANDS = ['mullion.restart', 'mullion.quit', 'mullion.about'];
const SHOW_VIEW = 'mullion.showView';
const DEFAULT_CATEGORY = 'Other';

/** A menu that is being filled. */
interface Draft {
  id: string;
  label: string;
  entries: ({ group?: string } & ({ command: CommandDeclaration } | { submenu: Draft }))[];
}

const rankOf = (id: string): number =>
  LEADING_MENUS.includes(id)
    ? LEADING_MENUS.indexOf(id) - LEADING_MENUS.length
    : TRAILING_MENUS.indexOf(id) + 1;
const byName = (a: string, b: string): number => a.localeCompare(b);
const inOneLine = (label: string): string => label.replace(/\s+/g, ' ');

const commandsOf = (manifest: Manifest): CommandDeclaration[] =>
  [
    ...dataOf(manifest, 'commands'),
    ...dataOf(manifest, 'submenus').map((each) => ({ ...each, submenu: true })),
  ].map((each) => ({ ...each, group: `${manifest.id} ${each.group}` }));

/** The menu bar of a product with these plugins, in one state. */
export class MenuBarModel {
  /** The id of the command that opens the preferences, if a plugin has one. */
  readonly preferencesCommand: string | undefined;
  private readonly commands: CommandDeclaration[];

  constructor(
    product: Product,
    private readonly manifests: readonly Manifest[],
    private readonly state: MenuState,
  ) {
    this.preferencesCommand = commandFor(manifests, 'preferences')?.id;
    const withheld = withheldCommands(product, manifests);
    // An IDE's user looks for Open Recent even while it is empty. In another product it would only be a dead end.
    const isDeadEnd = ({ id, submenu }: CommandDeclaration): boolean =>
      Boolean(submenu) && state.choices[id]?.length === 0 && !isMullion(product);
    this.commands = [...builtInCommandsOf(product), ...manifests.flatMap(commandsOf)].filter(
      (command) =>
        !withheld.has(command.id) &&
        (!command.actionSet || state.actionSets.includes(command.actionSet)) &&
        !isDeadEnd(command),
    );
  }

  /** Of the bar's menus. They cost far less than the menus themselves. */
  titles(): Pick<Menu, 'id' | 'label'>[] {
    return this.drafts([]).map(({ id, label }) => ({ id, label }));
  }

  /** @param leftOut the ids of the commands that the platform puts elsewhere */
  menus(leftOut: readonly (string | undefined)[] = []): Menu[] {
    return this.drafts(leftOut).map((draft) => this.menuOf(draft));
  }

  /** Undefined for a command that is not offered. */
  itemOf(commandId: string | undefined): MenuItem | undefined {
    const [command] = this.named([commandId]);
    return command && this.commandItemOf(command);
  }

  private named(ids: readonly (string | undefined)[]): CommandDeclaration[] {
    return ids.flatMap((id) => this.commands.filter((command) => command.id === id));
  }

  private drafts(leftOut: readonly (string | undefined)[]): Draft[] {
    const first = [commandFor(this.manifests, 'palette')?.id];
    const last = [this.preferencesCommand, ...LAST_COMMANDS];
    const placed = [...first, ...last];
    const ordered = [
      ...this.named(first),
      // People from other editors look for it under View. Scripts know it under Window.
      ...this.named([SHOW_VIEW]).map((command) => ({ ...command, menu: MenuId.view })),
      ...this.commands.filter(({ id }) => !placed.includes(id)),
      ...this.named(last),
    ].filter(({ id }) => !leftOut.includes(id));
    const top: Draft[] = [];
    const byId = new Map<string, Draft>();
    const draftAt = (path: readonly string[]): Draft => {
      const id = path.join('/');
      const known = byId.get(id);
      if (known) return known;
      const draft: Draft = { id, label: inOneLine(path.at(-1) ?? ''), entries: [] };
      byId.set(id, draft);
      if (path.length === 1) top.push(draft);
      else draftAt(path.slice(0, -1)).entries.push({ group: 'submenus', submenu: draft });
      return draft;
    };
    for (const command of ordered) {
      const path = menuPathOf(command);
      if (path.length > 0) draftAt(path).entries.push({ group: command.group, command });
    }
    return top.sort((a, b) => rankOf(a.id) - rankOf(b.id));
  }

  private menuOf({ id, label, entries }: Draft): Menu {
    const items = separated(
      entries,
      (entry) =>
        'submenu' in entry ? this.menuOf(entry.submenu) : this.commandItemOf(entry.command),
      SEPARATOR,
    );
    return { kind: 'menu', id, label, enabled: true, items };
  }

  private commandItemOf({ id, label, menu, submenu }: CommandDeclaration): MenuItem {
    const { disabled, keys, choices } = this.state;
    const common = { label: inOneLine(label), enabled: !disabled.includes(id) };
    if (!submenu) return { kind: 'command', commandId: id, ...common, key: keys[id] };
    const items =
      id === SHOW_VIEW
        ? this.viewItems(menu === MenuId.view)
        : (choices[id] ?? []).map((choice) => choiceItemOf(id, choice));
    return {
      kind: 'menu',
      id,
      ...common,
      items: items.length > 0 ? items : [{ kind: 'note', label: 'None' }],
    };
  }

  /** @param isFlat the categories have lines between them, and no submenus */
  private viewItems(isFlat: boolean): MenuItem[] {
    const categories = new Map<string, MenuChoice[]>();
    const views = this.manifests.flatMap((manifest) => dataOf(manifest, 'views'));
    for (const { id, name, category = DEFAULT_CATEGORY } of views) {
      if (!categories.has(category)) categories.set(category, []);
      categories.get(category)?.push({ argument: id, label: name });
    }
    const menus = [...categories]
      .sort(([a], [b]) => byName(a, b))
      .map(([category, choices]): Menu => ({
        kind: 'menu',
        id: `${SHOW_VIEW}/${category}`,
        label: inOneLine(category),
        enabled: true,
        items: choices
          .sort((a, b) => byName(a.label, b.label))
          .map((choice) => choiceItemOf(SHOW_VIEW, choice)),
      }));
    return isFlat ? menus.flatMap(({ items }) => [SEPARATOR, ...items]).slice(1) : menus;
  }
}

function choiceItemOf(
  commandId: string,
  { argument, label, checked, disabled }: MenuChoice,
): CommandItem {
  return {
    kind: 'command',
    commandId,
    argument,
    label: inOneLine(label),
    enabled: !disabled,
    checked,
  };
}
