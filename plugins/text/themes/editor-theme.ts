import type { Extension } from '@codemirror/state';
import {
  IContainer,
  IExtensionRegistry,
  injectable,
  IPreferenceStore,
  type IExtension,
} from 'mullion';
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
    private readonly container: IContainer,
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
    const highlighting = source && (await this.highlightingOf(source));
    if (source === this.source) shown.configure('highlighting', highlighting ?? HIGHLIGHTING);
  }

  private async highlightingOf(
    source: IExtension<TokenColorsEntry>,
  ): Promise<Extension | undefined> {
    const { TokenColors } = await import('./token-colors');
    // eslint-disable-next-line no-restricted-syntax -- The class is loaded on first use.
    return this.container.get(TokenColors).highlightingOf(source);
  }
}
