import { t } from '../../shared/l10n/translate';
import { type PerspectiveState, PERSPECTIVES_VERSION } from '../../shared/stored/stored-state';
import { messageOf } from '../../shared/base/unexpected-error';
import { FORMATS } from '../../shared/stored/stored-formats';

/** The perspectives in the text of an exported file. Text that is not valid is refused whole. */
export function checkPerspectives(text: string): PerspectiveState[] {
  let data: { version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch (cause) {
    throw new Error(
      t('This is not a file of perspectives: {cause}.', { cause: messageOf(cause) }),
      { cause },
    );
  }
  if (Number(data?.version) > PERSPECTIVES_VERSION)
    throw new Error(t('These perspectives are from a newer version.'));
  const checked = FORMATS.perspectives.schema.safeParse(data);
  if (checked.success) return checked.data.perspectives;
  throw new Error(
    t('This is not a file of perspectives: "{field}" is missing or wrong.', {
      field: checked.error.issues[0]?.path.join('.'),
    }),
  );
}
