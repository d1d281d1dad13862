import type { IExtensionRegistry } from 'mullion';
import { LANGUAGES, type LanguageEntry } from './extension-points';

/**
 * Resolves to the id of the language that the text editor chooses for a file of this name, such as
 * `typescript`. It is `plaintext` if no language suits. The file need not be open.
 */
export async function languageIdOf(
  fileName: string,
  registry: IExtensionRegistry,
): Promise<string> {
  const { Languages } = await import('./languages');
  const languages = new Languages(registry.getExtensions<LanguageEntry>(LANGUAGES));
  return languages.ofFile(fileName)?.id ?? 'plaintext';
}
