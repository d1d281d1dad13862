import type { IPreferenceStore } from '../contracts/registries';
import { setPreferredPresentation } from '../presentations/presentation-registry';
import { PRESENTATION, THEME } from '../registries/preferences';
import { HostWindow } from '../widgets/host-window';

/** Gives every window the theme and the presentation of the preferences, now and as they change. */
export function followAppearance(preferences: IPreferenceStore): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const paint = (): void => {
    const chosen = preferences.getString(THEME);
    const theme = chosen === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : chosen;
    for (const view of [window, ...HostWindow.all().map((each) => each.view)])
      view.document.documentElement.dataset.theme = theme;
  };
  const present = (): void => setPreferredPresentation(preferences.getString(PRESENTATION));
  systemIsDark.addEventListener('change', paint);
  HostWindow.opened.add(paint);
  preferences.onDidChange((id) => (id === THEME ? paint() : id === PRESENTATION && present()));
  paint();
  present();
}
