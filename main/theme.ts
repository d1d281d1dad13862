import { nativeTheme } from 'electron';
import type { PreferenceValue } from '../shared/manifest';

let highContrast = false;

/** Native frames, menus and pickers follow this. */
export function applyTheme(theme: PreferenceValue | undefined): void {
  highContrast = theme === 'high-contrast';
  nativeTheme.themeSource = highContrast
    ? 'dark'
    : theme === 'light' || theme === 'dark'
      ? theme
      : 'system';
}

/** The stylesheet's --m-background, so that nothing flashes before a window's first paint. */
export function backgroundColor(): string {
  if (
    highContrast ||
    (nativeTheme.themeSource === 'system' && nativeTheme.shouldUseHighContrastColors)
  )
    return '#000000';
  return nativeTheme.shouldUseDarkColors ? '#1e1f23' : '#ffffff';
}
