import { IExtensionRegistry, injectable, IPreferenceStore, type IExtension } from 'mullion';
import { afterStart } from '../after-paint';
import type { DocumentView } from '../document-view';
import { TOKEN_COLORS, type TokenColorsEntry } from '../extension-points';
import { HIGHLIGHTING } from '../highlighting';

const THEME = 'mullion.theme';

/** Gives an editor the token colours of the workbench's theme, if a plugin has any for it. */
@injectable()
export class EditorTheme {
  private source: IExtension<TokenColorsEntry> | undefined;

  constructor(
    private readonly preferences: IPreferenceStore,
    private readonly registry: IExtensionRegistry,
  ) {}

  follow(shown: DocumentView): void {
    this.registry.onDidChange(TOKEN_COLORS, () => void this.apply(shown));
    this.preferences.onDidChange((id) => {
      if (id === THEME) void this.apply(shown);
    });
    void this.apply(shown);
  }

  private async apply(shown: DocumentView): Promise<void> {
    const theme = this.preferences.getString(THEME);
    const source = this.registry
      .getExtensions<TokenColorsEntry>(TOKEN_COLORS)
      .find(({ data }) => data.theme === theme);
    if (source === this.source) return;
    this.source = source;
    await afterStart();
    const highlighting = source && (await (await import('./token-colors')).highlightingOf(source));
    if (source === this.source) shown.configure('highlighting', highlighting ?? HIGHLIGHTING);
  }
}
