import { Errors, t, type IPreferenceStore, type JsonValue } from 'mullion';
import type { ImportedValue } from './preference-format';

/** Only setting a value tells whether the store takes it, so a refusal undoes the earlier ones. */
export async function setAllOrNone(
  store: IPreferenceStore,
  values: readonly ImportedValue[],
): Promise<void> {
  // A password that an import had replaced could not be put back.
  const password = values.find(({ id }) => store.inspect(id).isPassword);
  if (password)
    throw new Error(
      t(
        'Nothing was imported. The preference {id} is a password, and is never read from a file. Remove it from the file, and enter it in Preferences.',
        { id: password.id },
      ),
    );

  const before = values.map((each) => storedValueOf(store, each));
  try {
    for (const { id, value, language } of values) await store.setValue(id, value, { language });
  } catch (cause) {
    // An undo holds at once, even where it cannot be stored any more than the change could.
    await Promise.allSettled(values.map((each, index) => restore(store, each, before[index])));
    throw new Error(t('Nothing was imported. {cause}', { cause: Errors.messageOf(cause) }), {
      cause,
    });
  }
}

function storedValueOf(store: IPreferenceStore, { id, language }: ImportedValue) {
  const level = language === undefined ? 'user' : 'userLanguage';
  return store.inspect(id, { language }).levels.find((each) => each.level === level)?.value;
}

async function restore(store: IPreferenceStore, imported: ImportedValue, old?: JsonValue) {
  const { id, language } = imported;
  if (old === undefined) return store.setToDefault(id, { language });
  await store.setValue(id, old, { language }).catch(async () => {
    // The store refuses an old value that did not suit, which had read as the default.
    if (JSON.stringify(storedValueOf(store, imported)) !== JSON.stringify(old))
      await store.setToDefault(id, { language });
  });
}
