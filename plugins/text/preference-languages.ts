import { IExtensionRegistry, injectable } from 'mullion';
import { LANGUAGES, type LanguageEntry } from './extension-points';
import { languageLabel, PLAIN_TEXT } from './language-names';

/** Tells the Preferences editor for which languages the user can set values. */
@injectable()
export class PreferenceLanguages {
  constructor(private readonly registry: IExtensionRegistry) {}

  async getLanguages(): Promise<readonly { id: string; name: string }[]> {
    const { Languages } = await import('./languages');
    const { all } = new Languages(this.registry.getExtensions<LanguageEntry>(LANGUAGES));
    return [{ id: 'plaintext', name: PLAIN_TEXT }, ...all].map(({ id, name }) => ({
      id,
      name: languageLabel(name),
    }));
  }
}
