import type { IPreferenceStore } from '../contracts/registries';
import { setPreferredPresentation } from '../presentations/presentation-registry';
import { HostWindow } from '../widgets/host-window';
import { THEME, PRESENTATION } from '../../shared/preference-ids';

/** Gives every window the theme and the presentation of the preferences, now and as they change. */
export function followAppearance(preferences: IPreferenceStore): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const systemWantsContrast = matchMedia('(prefers-contrast: more)');
  const system = navigator.platform.startsWith('Linux') ? 'linux' : 'other';
  const paint = (): void => {
    const chosen = preferences.getString(THEME);
    const usual = systemIsDark.matches ? 'dark' : 'light';
    const theme =
      chosen !== 'system' ? chosen : systemWantsContrast.matches ? 'high-contrast' : usual;
    for (const view of [window, ...HostWindow.all().map((each) => each.view)])
      Object.assign(view.document.documentElement.dataset, { theme, system });
  };
  const present = (): void => setPreferredPresentation(preferences.getString(PRESENTATION));
  for (const query of [systemIsDark, systemWantsContrast]) query.addEventListener('change', paint);
  HostWindow.opened.add(paint);
  preferences.onDidChange((id) => (id === THEME ? paint() : id === PRESENTATION && present()));
  paint();
  present();
}
