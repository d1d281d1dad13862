import { THEME } from '../../shared/preferences/preference-ids';
import { isColorVariable, THEME_VARIABLES } from '../../shared/preferences/themes';
import type { IPreferenceStore } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { isLinux } from '../platform/system';
import type { Catalogue } from '../plugins/catalogue';

/** Gives every window the theme of the preferences, now and as they or the plugins change. */
export function followAppearance(
  first: Window,
  preferences: IPreferenceStore,
  windows: HostWindows,
  catalogue: Catalogue,
): void {
  const systemIsDark = first.matchMedia('(prefers-color-scheme: dark)');
  const systemWantsContrast = first.matchMedia('(prefers-contrast: more)');
  const system = isLinux ? 'linux' : 'other';
  const paint = (): void => {
    const id = preferences.getString(THEME);
    const { base: chosen = id, colors = {} } = catalogue.find('themes', id) ?? {};
    const usual = systemIsDark.matches ? 'dark' : 'light';
    const systemTheme = systemWantsContrast.matches ? 'high-contrast' : usual;
    const theme = chosen === 'system' ? systemTheme : chosen;
    for (const view of [first, ...windows.all().map((each) => each.view)]) {
      const { dataset, style } = view.document.documentElement;
      for (const name of THEME_VARIABLES) style.setProperty(name, usable(name, colors[name]));
      // It is set even if it is the same, so that whoever observes it learns of other colours.
      Object.assign(dataset, { theme, system });
    }
  };
  for (const query of [systemIsDark, systemWantsContrast]) query.addEventListener('change', paint);
  windows.opened.add(paint);
  catalogue.changed.add(paint);
  preferences.onDidChange((id) => {
    if (id === THEME) paint();
  });
  paint();
}

/** A word that names no colour would make text invisible. The base theme's value serves then. */
const usable = (name: string, value: string | undefined): string | null =>
  value !== undefined && (!isColorVariable(name) || CSS.supports('color', value)) ? value : null;
