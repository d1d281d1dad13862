// The names of keys as people read them. In manifests and preferences they are always English.
import { t } from '../l10n/translate';

const NAMES: Record<string, () => string> = {
  Ctrl: () => t('Ctrl', {}, 'key'),
  Shift: () => t('Shift', {}, 'key'),
  Enter: () => t('Enter', {}, 'key'),
  Escape: () => t('Escape', {}, 'key'),
  Space: () => t('Space', {}, 'key'),
  Backspace: () => t('Backspace', {}, 'key'),
  Delete: () => t('Delete', {}, 'key'),
  Insert: () => t('Insert', {}, 'key'),
  Up: () => t('Up', {}, 'key'),
  Down: () => t('Down', {}, 'key'),
  Left: () => t('Left', {}, 'key'),
  Right: () => t('Right', {}, 'key'),
  Home: () => t('Home', {}, 'key'),
  End: () => t('End', {}, 'key'),
  PageUp: () => t('PageUp', {}, 'key'),
  PageDown: () => t('PageDown', {}, 'key'),
};

/** Translates the names in a key such as `Ctrl+Shift+S`. A name that it does not know stays as it is. */
export const translateKey = (key: string): string =>
  key.replace(/[A-Za-z]+/g, (name) => (Object.hasOwn(NAMES, name) && NAMES[name]?.()) || name);
