import type { MenuItemConstructorOptions } from 'electron';
import type { CommandDeclaration } from '../../shared/commands/built-in-commands';
import { EDIT_ACTIONS } from '../../shared/ipc/windows';
import type { MenuChoice, MenuState } from '../../shared/ipc/menus';
import type { Manifest } from '../../shared/manifests/manifest';
import { dataOf } from '../../shared/manifests/points';
import { isMullion, type Product } from '../../shared/manifests/product';
import { builtInCommandsOf, withheldCommands } from '../../shared/commands/withheld-commands';

type Item = MenuItemConstructorOptions;
export type ClickFor = (id: string, argument?: string) => Item['click'];

interface Level {
  items: Item[];
  submenus: Map<string, Level>;
  lastGroup?: string;
}

const LEADING_MENUS = ['File', 'Edit', 'Selection', 'View', 'Navigate'];
const TRAILING_MENUS = ['Window', 'Help'];
/** These end their menus, after whatever plugins add. */
const LAST_COMMANDS = ['mullion.preferences', 'mullion.restart', 'mullion.quit', 'mullion.about'];
/** These begin theirs. */
const FIRST_COMMANDS = ['mullion.commandPalette'];
const APPLICATION_COMMANDS = ['mullion.about', 'mullion.preferences', 'mullion.quit'];
const DEFAULT_CATEGORY = 'Other';

/** A lone ampersand would vanish, and underline the next letter. */
const literal = (label: string): string => label.replaceAll('&', '&&').replace(/\s+/g, ' ');
const byName = (a: string, b: string): number => a.localeCompare(b);

const itemsIn = (manifest: Manifest): CommandDeclaration[] =>
  [
    ...dataOf(manifest, 'commands'),
    ...dataOf(manifest, 'submenus').map((each) => ({ ...each, submenu: true })),
  ].map((each) => ({ ...each, group: `${manifest.id} ${each.group}` }));

function offeredIn(product: Product, manifests: readonly Manifest[]): CommandDeclaration[] {
  const withheld = withheldCommands(product, manifests);
  return [...builtInCommandsOf(product), ...manifests.flatMap(itemsIn)].filter(
    ({ id }) => !withheld.has(id),
  );
}

const rankOf = (name = ''): number =>
  LEADING_MENUS.includes(name)
    ? LEADING_MENUS.indexOf(name) - LEADING_MENUS.length
    : TRAILING_MENUS.indexOf(name) + 1;

/** @param isNativeInFront a dialog of the system's, or the developer tools, has the focus */
export function menuTemplate(
  product: Product,
  manifests: readonly Manifest[],
  state: MenuState,
  clickFor: ClickFor,
  mac: boolean,
  isNativeInFront = false,
): Item[] {
  // An IDE's user looks for Open Recent even while it is empty. In another product it would only be a dead end.
  const isDeadEnd = ({ id, submenu }: CommandDeclaration): boolean =>
    Boolean(submenu) && state.choices[id]?.length === 0 && !isMullion(product);
  const all = offeredIn(product, manifests).filter(
    (command) =>
      (!command.actionSet || state.actionSets.includes(command.actionSet)) && !isDeadEnd(command),
  );
  const named = (ids: readonly string[]): CommandDeclaration[] =>
    ids.flatMap((id) => all.filter((command) => command.id === id));
  const commands = [
    ...named(FIRST_COMMANDS),
    // Where people from other editors look for it. Scripts know it under Window.
    ...named(['mullion.showView']).map((command) => ({ ...command, menu: 'View' })),
    ...all.filter(({ id }) => ![...FIRST_COMMANDS, ...LAST_COMMANDS].includes(id)),
    ...named(LAST_COMMANDS.filter((id) => !(mac && APPLICATION_COMMANDS.includes(id)))),
  ];

  const bar: Level = { items: [], submenus: new Map() };
  for (const command of commands) {
    const names = (command.menu ?? '').split('/').flatMap((name) => name.trim() || []);
    if (names.length === 0) continue;
    const level = names.reduce((parent, name) => submenuOf(parent, name, parent === bar), bar);
    append(level, itemOf(command, manifests, state, clickFor, mac), command.group);
  }
  const menus = bar.items.sort((a, b) => rankOf(a.label) - rankOf(b.label));
  if (!mac) return menus;
  const [about = [], preferences = [], quit = []] = APPLICATION_COMMANDS.map((id) =>
    named([id]).map((command) => itemOf(command, manifests, state, clickFor, mac)),
  );
  const line: Item = { type: 'separator' };
  const system: Item[] = [
    { role: 'services' },
    line,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
  ];
  return [
    {
      label: literal(product.name),
      submenu: [about, preferences, system, quit]
        .filter((group) => group.length > 0)
        .flatMap((group, index) => (index > 0 ? [line, ...group] : group)),
    },
    ...menus.map((menu) => forMac(menu, isNativeInFront)),
  ];
}

/**
 * A Mac's own text fields copy and paste only through items with these roles. Such an item runs no
 * command, so the workbench's windows, whose parts have their own Undo and Copy, must not have them.
 */
function forMac(menu: Item, isNativeInFront: boolean): Item {
  if (menu.label === 'Edit' && isNativeInFront)
    return { label: menu.label, submenu: EDIT_ACTIONS.map((role) => ({ role })) };
  if (menu.label === 'Help') return { ...menu, role: 'help' };
  if (menu.label !== 'Window') return menu;
  const line: Item = { type: 'separator' };
  const own = menu.submenu as Item[];
  const submenu: Item[] = [
    { role: 'minimize' },
    { role: 'zoom' },
    line,
    ...own,
    line,
    { role: 'front' },
  ];
  return { ...menu, role: 'window', submenu };
}

/** The menus that show whatever the action sets are. */
export function menuTitles(product: Product, manifests: readonly Manifest[]): string[] {
  const names = offeredIn(product, manifests).flatMap(
    ({ menu, actionSet }) => (!actionSet && menu?.split('/')[0]?.trim()) || [],
  );
  return [...new Set(names)].sort((a, b) => rankOf(a) - rankOf(b)).map(literal);
}

function submenuOf(parent: Level, name: string, isBar: boolean): Level {
  let level = parent.submenus.get(name);
  if (!level) {
    level = { items: [], submenus: new Map() };
    parent.submenus.set(name, level);
    append(parent, { label: literal(name), submenu: level.items }, isBar ? undefined : 'submenus');
  }
  return level;
}

function append(level: Level, item: Item, group: string | undefined): void {
  if (level.items.length > 0 && group !== level.lastGroup) level.items.push({ type: 'separator' });
  level.items.push(item);
  level.lastGroup = group;
}

function itemOf(
  command: CommandDeclaration,
  manifests: readonly Manifest[],
  state: MenuState,
  clickFor: ClickFor,
  mac: boolean,
): Item {
  const { id } = command;
  const item = { id, label: literal(command.label), enabled: !state.disabled.includes(id) };
  if (!command.submenu) {
    // The renderer handles the keys, so that they work in every window. The menu only shows them.
    const key = state.keys[id];
    return {
      ...item,
      // An accelerator has one stroke.
      ...(key?.includes(' ')
        ? { sublabel: key.replaceAll('Meta+', mac ? 'Cmd+' : 'Super+') }
        : { accelerator: acceleratorOf(key, mac) }),
      registerAccelerator: false,
      click: clickFor(id),
    };
  }
  const choice = ({ argument, label, checked, disabled }: MenuChoice): Item => ({
    label: literal(label),
    enabled: !disabled,
    ...(checked === undefined ? {} : { type: 'checkbox', checked }),
    click: clickFor(id, argument),
  });
  const submenu =
    id === 'mullion.showView'
      ? viewItems(manifests, choice, command.menu === 'View')
      : (state.choices[id] ?? []).map(choice);
  return { ...item, submenu: submenu.length > 0 ? submenu : [{ label: 'None', enabled: false }] };
}

/** @param isFlat the categories have lines between them, and no submenus */
function viewItems(
  manifests: readonly Manifest[],
  choice: (choice: MenuChoice) => Item,
  isFlat: boolean,
): Item[] {
  const categories = new Map<string, MenuChoice[]>();
  for (const { id, name, category = DEFAULT_CATEGORY } of manifests.flatMap((manifest) =>
    dataOf(manifest, 'views'),
  )) {
    if (!categories.has(category)) categories.set(category, []);
    categories.get(category)?.push({ argument: id, label: name });
  }
  const menus = [...categories]
    .sort(([a], [b]) => byName(a, b))
    .map(([category, views]) => ({
      label: literal(category),
      submenu: views.sort((a, b) => byName(a.label, b.label)).map(choice),
    }));
  return isFlat
    ? menus.flatMap(({ submenu }): Item[] => [{ type: 'separator' }, ...submenu]).slice(1)
    : menus;
}

function acceleratorOf(key: string | undefined, mac: boolean): string | undefined {
  // A Mac's menu takes the key whatever it is told, and with Option alone that may be a letter such as ż.
  if (mac && /^Alt\+(Shift\+)?.$/.test(key ?? '')) return undefined;
  return key?.replace('Meta+', mac ? 'Command+' : 'Super+');
}
