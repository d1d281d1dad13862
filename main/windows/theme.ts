import { BrowserWindow, nativeTheme } from 'electron';
import type { JsonValue } from '../../shared/base/json-value';
import type { ThemeContribution } from '../../shared/manifests/manifest';

/** The theme of all that is native: frames, menus and pickers, and a window before its first paint. */
export class Theme {
  private chosen: JsonValue | undefined;
  private offered: readonly ThemeContribution[] = [];

  /** @param usual the product's own default */
  constructor(private readonly usual: JsonValue | undefined) {}

  choose(id: JsonValue | undefined): void {
    const before = this.chosen;
    this.chosen = id ?? this.usual;
    if (this.chosen !== before) this.apply();
  }

  /** The plugins' themes. */
  offer(themes: readonly ThemeContribution[]): void {
    const before = this.contributed;
    this.offered = themes;
    if (this.contributed !== before) this.apply();
  }

  /** The stylesheet's --m-background, so that nothing flashes. */
  get background(): string {
    const own = this.contributed?.colors?.['--m-background'];
    if (own !== undefined && /^#([\da-f]{3}){1,2}$/i.test(own)) return own;
    const bySystem =
      nativeTheme.themeSource === 'system' && nativeTheme.shouldUseHighContrastColors;
    if (this.base === 'high-contrast' || bySystem) return '#000000';
    return nativeTheme.shouldUseDarkColors ? '#1e1f23' : '#ffffff';
  }

  private get contributed(): ThemeContribution | undefined {
    return this.offered.find(({ id }) => id === this.chosen);
  }

  private get base(): JsonValue | undefined {
    return this.contributed?.base ?? this.chosen;
  }

  private apply(): void {
    const { base } = this;
    const source = base === 'high-contrast' ? 'dark' : base;
    const wanted = source === 'light' || source === 'dark' ? source : 'system';
    if (nativeTheme.themeSource !== wanted) nativeTheme.themeSource = wanted;
    for (const window of BrowserWindow.getAllWindows())
      if (window.getBackgroundColor().toLowerCase() !== this.background)
        window.setBackgroundColor(this.background);
  }
}
