// Renders the model of the menu bar as Electron's template.
import type { MenuItemConstructorOptions } from 'electron';
import { EDIT_ACTIONS } from '../../shared/ipc/windows';
import type { MenuModel } from '../../shared/menus/menu-model';
import { MenuId, type Menu, type MenuItem } from '../../shared/menus/menu-items';

type NativeMenuItem = MenuItemConstructorOptions;

export interface TemplateOptions {
  productName: string;
  mac: boolean;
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

export function menuTemplate(model: MenuModel, options: TemplateOptions): NativeMenuItem[] {
  if (!options.mac) return model.menus().map((menu) => templateOf(menu, options));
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
  if (key?.includes(' ')) return { sublabel: key.replaceAll('Meta+', mac ? 'Cmd+' : 'Super+') };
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
    { role: 'services' },
    LINE,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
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
  // A Mac's own text fields copy and paste only through items with these roles. Such an item runs no
  // command, so the workbench's windows, whose parts have their own Undo and Copy, must not have them.
  if (menu.id === MenuId.edit && options.isNativeInFront)
    return { ...template, submenu: EDIT_ACTIONS.map((role) => ({ role })) };
  if (menu.id === MenuId.help) return { ...template, role: 'help' };
  if (menu.id !== MenuId.window) return template;
  const own = template.submenu as NativeMenuItem[];
  const submenu: NativeMenuItem[] = [
    { role: 'minimize' },
    { role: 'zoom' },
    LINE,
    ...own,
    LINE,
    { role: 'front' },
  ];
  return { ...template, role: 'window', submenu };
}
