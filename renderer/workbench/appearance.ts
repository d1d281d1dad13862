import { THEME } from '../../shared/preference-ids';
import type { IPreferenceStore } from '../contracts/registries';
import type { HostWindows } from '../native-windows/host-windows';
import { isLinux } from '../platform/system';

/** Gives every window the theme of the preferences, now and as they change. */
export function followAppearance(
  first: Window,
  preferences: IPreferenceStore,
  windows: HostWindows,
): void {
  const systemIsDark = first.matchMedia('(prefers-color-scheme: dark)');
  const systemWantsContrast = first.matchMedia('(prefers-contrast: more)');
  const system = isLinux ? 'linux' : 'other';
  const paint = (): void => {
    const chosen = preferences.getString(THEME);
    const usual = systemIsDark.matches ? 'dark' : 'light';
    const theme =
      chosen !== 'system' ? chosen : systemWantsContrast.matches ? 'high-contrast' : usual;
    for (const view of [first, ...windows.all().map((each) => each.view)])
      Object.assign(view.document.documentElement.dataset, { theme, system });
  };
  for (const query of [systemIsDark, systemWantsContrast]) query.addEventListener('change', paint);
  windows.opened.add(paint);
  preferences.onDidChange((id) => id === THEME && paint());
  paint();
}
