import { nativeTheme } from 'electron';
import type { PreferenceValue } from '../../shared/manifest';

/** The theme of all that is native: frames, menus and pickers, and a window before its first paint. */
export class Theme {
  private highContrast = false;

  apply(theme: PreferenceValue | undefined): void {
    this.highContrast = theme === 'high-contrast';
    nativeTheme.themeSource = this.highContrast
      ? 'dark'
      : theme === 'light' || theme === 'dark'
        ? theme
        : 'system';
  }

  /** The stylesheet's --m-background, so that nothing flashes. */
  get background(): string {
    const bySystem =
      nativeTheme.themeSource === 'system' && nativeTheme.shouldUseHighContrastColors;
    if (this.highContrast || bySystem) return '#000000';
    return nativeTheme.shouldUseDarkColors ? '#1e1f23' : '#ffffff';
  }
}
