// Renders the model of the menu bar as Electron's template.
import type { MenuItemConstructorOptions } from 'electron';
import { EDIT_ACTIONS } from '../../shared/ipc/windows';
import { translateKey } from '../../shared/commands/key-names';
import { t } from '../../shared/l10n/translate';
import { mnemonicsOf, showsInBrackets } from '../../shared/menus/mnemonics';
import type { MenuModel } from '../../shared/menus/menu-model';
import { MenuId, type Menu, type MenuItem } from '../../shared/menus/menu-items';

type NativeMenuItem = MenuItemConstructorOptions;

export interface TemplateOptions {
  productName: string;
  mac: boolean;
  /** Only on Windows does the user see this bar and open it with Alt. */
  hasMnemonics?: boolean;
  /** A dialog of the system's, or the developer tools, has the focus. */
  isNativeInFront?: boolean;
  clickFor(commandId: string, argument: string | undefined): NativeMenuItem['click'];
}

/** On macOS, these are in the application's menu. */
const applicationCommandsOf = ({ preferencesCommand }: MenuModel) => [
  'mullion.about',
  preferencesCommand,
  'mullion.quit',
];
const LINE: NativeMenuItem = { type: 'separator' };

/** A lone ampersand would vanish, and underline the next letter. */
export const nativeLabelOf = (label: string): string => label.replaceAll('&', '&&');

/** The titles of the bar, each with an ampersand before the letter that opens its menu. */
export function titlesWithMnemonics(titles: readonly Pick<Menu, 'id' | 'label'>[]): string[] {
  return mnemonicsOf(titles).map((mnemonic, index) => {
    const label = titles[index]?.label ?? '';
    const at = mnemonic?.index ?? -1;
    if (at >= 0) return `${nativeLabelOf(label.slice(0, at))}&${nativeLabelOf(label.slice(at))}`;
    const letter = showsInBrackets(label, mnemonic) ? `(&${mnemonic.letter.toUpperCase()})` : '';
    return nativeLabelOf(label) + letter;
  });
}

export function menuTemplate(model: MenuModel, options: TemplateOptions): NativeMenuItem[] {
  if (!options.mac) {
    const all = model.menus();
    const titles = options.hasMnemonics ? titlesWithMnemonics(all) : [];
    return all.map((menu, index) => ({
      ...templateOf(menu, options),
      label: titles[index] ?? nativeLabelOf(menu.label),
    }));
  }
  const menus = model.menus(applicationCommandsOf(model)).map((menu) => macMenuOf(menu, options));
  return [applicationMenuOf(model, options), ...menus];
}

function templateOf(item: MenuItem, options: TemplateOptions): NativeMenuItem {
  if (item.kind === 'separator') return LINE;
  const label = nativeLabelOf(item.label);
  if (item.kind === 'note') return { label, enabled: false };
  if (item.kind === 'menu') {
    const submenu = item.items.map((each) => templateOf(each, options));
    return { id: item.id, label, enabled: item.enabled, submenu };
  }
  const { commandId, argument, enabled, checked, key } = item;
  const common = { label, enabled, click: options.clickFor(commandId, argument) };
  if (argument !== undefined)
    return checked === undefined ? common : { ...common, type: 'checkbox', checked };
  // The renderer handles the keys, so that they work in every window. The menu only shows them.
  return { ...common, id: commandId, ...keyOf(key, options.mac), registerAccelerator: false };
}

function keyOf(key: string | undefined, mac: boolean): NativeMenuItem {
  // An accelerator has one stroke.
  if (key?.includes(' '))
    return { sublabel: translateKey(key.replaceAll('Meta+', mac ? 'Cmd+' : 'Super+')) };
  // A Mac's menu takes the key whatever it is told, and with Option alone that may be a letter such as ż.
  if (mac && /^Alt\+(Shift\+)?.$/.test(key ?? '')) return {};
  return { accelerator: key?.replace('Meta+', mac ? 'Command+' : 'Super+') };
}

function applicationMenuOf(model: MenuModel, options: TemplateOptions): NativeMenuItem {
  const [about = [], preferences = [], quit = []] = applicationCommandsOf(model).map((id) => {
    const item = model.itemOf(id);
    return item ? [templateOf(item, options)] : [];
  });
  const system: NativeMenuItem[] = [
    { role: 'services', label: t('Services') },
    LINE,
    { role: 'hide', label: nativeLabelOf(t('Hide {name}', { name: options.productName })) },
    { role: 'hideOthers', label: t('Hide Others') },
    { role: 'unhide', label: t('Show All', {}, 'apps') },
  ];
  return {
    label: nativeLabelOf(options.productName),
    submenu: [about, preferences, system, quit]
      .filter((group) => group.length > 0)
      .flatMap((group, index) => (index > 0 ? [LINE, ...group] : group)),
  };
}

function macMenuOf(menu: Menu, options: TemplateOptions): NativeMenuItem {
  const template = templateOf(menu, options);
  const labelOf = (id: string): string | undefined =>
    menu.items.flatMap((each) =>
      each.kind === 'command' && each.commandId === id ? each.label : [],
    )[0];
  // A Mac's own text fields copy and paste only through items with these roles. Such an item runs no
  // command, so the workbench's windows, whose parts have their own Undo and Copy, must not have them.
  if (menu.id === MenuId.edit && options.isNativeInFront)
    return {
      ...template,
      submenu: EDIT_ACTIONS.map((role) => ({ role, label: labelOf(`mullion.${role}`) })),
    };
  if (menu.id === MenuId.help) return { ...template, role: 'help' };
  if (menu.id !== MenuId.window) return template;
  const own = template.submenu as NativeMenuItem[];
  const submenu: NativeMenuItem[] = [
    { role: 'minimize', label: t('Minimize', {}, 'window') },
    { role: 'zoom', label: t('Zoom', {}, 'window') },
    LINE,
    ...own,
    LINE,
    { role: 'front', label: t('Bring All to Front') },
  ];
  return { ...template, role: 'window', submenu };
}
