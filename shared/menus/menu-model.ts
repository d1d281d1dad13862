import type { CommandDeclaration } from '../commands/built-in-commands';
import { builtInCommandsOf, withheldCommands } from '../commands/withheld-commands';
import { currentLanguage, textOf, WORKBENCH } from '../l10n/language';
import { Locale } from '../l10n/locale';
import { english, t, translateGroup } from '../l10n/translate';
import type { Manifest } from '../manifests/manifest';
import { allEntries, dataOf, entriesOf } from '../manifests/points';
import { isMullion, type Product } from '../manifests/product';
import { commandFor } from '../manifests/roles';
import { layOutMenuBar, type MenuOutline } from './menu-bar-layout';
import {
  MenuId,
  menuLabelsOf,
  separated,
  SEPARATOR,
  type CommandItem,
  type GroupedItem,
  type Menu,
  type MenuChoice,
  type MenuItem,
  type MenuState,
  type PaletteItem,
} from './menu-items';

/** These commands end their menus, after whatever plugins add. */
const LAST_COMMANDS = ['mullion.restart', 'mullion.quit', 'mullion.about'];
const SHOW_VIEW = 'mullion.showView';
const DEFAULT_CATEGORY = english('Other', 'category');

type MenuCommand = CommandDeclaration & { contextMenus?: readonly string[]; inPalette?: boolean };

const inOneLine = (label: string): string => label.replace(/\s+/g, ' ');

/** The group of a plugin's command includes the plugin's id, so that a line separates two plugins' commands. */
function commandsOf(manifest: Manifest): MenuCommand[] {
  return (['commands', 'submenus'] as const).flatMap((kind) =>
    entriesOf(manifest, kind).map(({ data, english }) => ({
      ...data,
      english,
      submenu: kind === 'submenus',
      group: data.group === undefined ? manifest.id : `${manifest.id} ${data.group}`,
    })),
  );
}

/** The English of the names that the items of submenus may have, such as those of views and themes. */
function englishNamesIn(manifests: readonly Manifest[]): Map<string, string> {
  const own = Object.entries(currentLanguage().wordings.get(WORKBENCH)?.translated ?? {});
  const declared = manifests
    .flatMap(allEntries)
    .filter(({ point, english }) => english && !/commands$/.test(point));
  return new Map([
    ...own.map(([key, text]) => [text, textOf(key)] as const),
    ...declared.map(
      ({ data, english = '' }) => [String(data.name ?? data.label), english] as const,
    ),
  ]);
}

/**
 * The menus of a product with these plugins, in one state of one window. The native menu bar, the drawn menu bar,
 * the context menus and the command palette are all renderings of it.
 */
export class MenuModel {
  /** The id of the command that opens the preferences, if a plugin has one. */
  readonly preferencesCommand: string | undefined;
  /** The commands that the product offers in this state, enabled or not. */
  private readonly commands: MenuCommand[];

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

  /** The titles of the menu bar, which cost far less to work out than its menus. */
  titles(): Pick<Menu, 'id' | 'label'>[] {
    const oneOfEach = new Map(this.ordered().map((command) => [command.menu, command]));
    return layOutMenuBar([...oneOfEach.values()]).map(({ id, label }) => ({
      id,
      label: inOneLine(label),
    }));
  }

  /**
   * The menus of the menu bar.
   * @param leftOut the ids of the commands that the platform puts elsewhere
   */
  menus(leftOut: readonly (string | undefined)[] = []): Menu[] {
    const commands = this.ordered().filter(({ id }) => !leftOut.includes(id));
    return layOutMenuBar(commands).map((outline) => this.menuOf(outline));
  }

  /** The items that manifests add to the context menus of the part with this id. */
  contextMenu(partId: string): (GroupedItem & { item: CommandItem })[] {
    return this.commands
      .filter(({ contextMenus }) => contextMenus?.includes(partId))
      .map((command) => ({ group: command.group, item: this.commandItemOf(command) }));
  }

  /** Everything that can run now, as a flat list: the commands, and the items of those that are submenus. */
  palette(): PaletteItem[] {
    const { disabled, keys } = this.state;
    const englishNames = englishNamesIn(this.manifests);
    return this.commands.flatMap((command): PaletteItem[] => {
      const { id, label, english, keywords, submenu } = command;
      if (disabled.includes(id) || command.inPalette === false) return [];
      const menu = menuLabelsOf(command);
      if (!submenu) return [{ id, label, english, menu, keywords, key: keys[id] }];
      return this.choicesOf(id)
        .filter((choice) => !choice.disabled)
        .map((choice) => ({
          id,
          argument: choice.argument,
          label: choice.label,
          english: english && `${english}: ${englishNames.get(choice.label) ?? choice.label}`,
          menu: [...menu, label],
          keywords,
        }));
    });
  }

  /** Returns undefined for a command that the product does not offer. */
  itemOf(commandId: string | undefined): MenuItem | undefined {
    const [command] = this.withIds([commandId]);
    return command && this.menuItemOf(command);
  }

  private withIds(ids: readonly (string | undefined)[]): CommandDeclaration[] {
    return ids.flatMap((id) => this.commands.filter((command) => command.id === id));
  }

  private ordered(): CommandDeclaration[] {
    const first = [commandFor(this.manifests, 'palette')?.id];
    const last = [this.preferencesCommand, ...LAST_COMMANDS];
    const placed = [...first, ...last];
    return [
      ...this.withIds(first),
      // People who come from other editors look for Show View under View. Scripts know it under Window.
      ...this.withIds([SHOW_VIEW]).map((command) => ({ ...command, menu: MenuId.view })),
      ...this.commands.filter(({ id }) => !placed.includes(id)),
      ...this.withIds(last),
    ];
  }

  private menuOf({ id, label, entries }: MenuOutline): Menu {
    const items = entries.map((entry) => ({
      group: entry.group,
      item: 'submenu' in entry ? this.menuOf(entry.submenu) : this.menuItemOf(entry.command),
    }));
    return { kind: 'menu', id, label: inOneLine(label), enabled: true, items: separated(items) };
  }

  private menuItemOf(command: CommandDeclaration): MenuItem {
    const item = this.commandItemOf(command);
    if (!command.submenu) return item;
    const { id, menu } = command;
    const items =
      id === SHOW_VIEW
        ? this.viewItems(menu === MenuId.view)
        : this.choicesOf(id).map((choice) => choiceItemOf(id, choice));
    return {
      kind: 'menu',
      id,
      label: item.label,
      enabled: item.enabled,
      items:
        items.length > 0 ? items : [{ kind: 'note', label: t('None', {}, 'menu without items') }],
    };
  }

  private commandItemOf({ id, label }: CommandDeclaration): CommandItem {
    const { disabled, keys } = this.state;
    const enabled = !disabled.includes(id);
    return { kind: 'command', commandId: id, label: inOneLine(label), enabled, key: keys[id] };
  }

  private choicesOf(id: string): MenuChoice[] {
    return id === SHOW_VIEW ? this.views() : (this.state.choices[id] ?? []);
  }

  private views(): (MenuChoice & { category: string })[] {
    return this.manifests
      .flatMap((manifest) => dataOf(manifest, 'views'))
      .map(({ id, name, category = DEFAULT_CATEGORY }) => ({
        argument: id,
        label: name,
        category,
      }));
  }

  /** @param isFlat whether the categories are separated by lines, instead of being submenus */
  private viewItems(isFlat: boolean): MenuItem[] {
    const views = this.views().sort((a, b) => Locale.compare(a.label, b.label));
    const nameOf = (category: string): string => translateGroup(category, 'category');
    const categories = [...new Set(views.map(({ category }) => category))].sort((a, b) =>
      Locale.compare(nameOf(a), nameOf(b)),
    );
    const menus = categories.map((category): Menu => ({
      kind: 'menu',
      id: `${SHOW_VIEW}/${category}`,
      label: inOneLine(nameOf(category)),
      enabled: true,
      items: views
        .filter((view) => view.category === category)
        .map((view) => choiceItemOf(SHOW_VIEW, view)),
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
