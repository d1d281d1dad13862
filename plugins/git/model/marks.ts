// How a change looks in a row.
import { t, type LabelTone } from 'mullion';
import { foldersOf, type Status } from './status';

export interface Mark {
  badge?: string;
  tone: LabelTone;
  description: string;
}

/** Thousands of files may have a mark, so it is put into words only when it is shown. */
const newMark = (badge: string | undefined, tone: LabelTone, describe: () => string): Mark => ({
  badge,
  tone,
  get description() {
    return describe();
  },
});

const MODIFIED = newMark('M', 'changed', () => t('Modified'));
const conflict = (describe: () => string): Mark => newMark('!', 'error', describe);

const MARKS: Record<string, Mark> = {
  A: newMark('A', 'added', () => t('Added')),
  '?': newMark('U', 'added', () => t('Untracked')),
  D: newMark('D', 'error', () => t('Deleted')),
  R: newMark('R', 'added', () => t('Renamed')),
  C: newMark('C', 'added', () => t('Copied')),
  T: newMark('T', 'changed', () => t('Changed its type')),
  UU: conflict(() => t('Conflict: both sides changed it')),
  AA: conflict(() => t('Conflict: both sides added it')),
  DD: conflict(() => t('Conflict: both sides deleted it')),
  AU: conflict(() => t('Conflict: only the current side added it')),
  UA: conflict(() => t('Conflict: only the incoming side added it')),
  DU: conflict(() => t('Conflict: the current side deleted it')),
  UD: conflict(() => t('Conflict: the incoming side deleted it')),
};

const FOLDER_MARKS: Record<string, Mark> = {
  added: newMark('•', 'added', () => t('Holds new files')),
  changed: newMark('•', 'changed', () => t('Holds changes')),
  conflict: conflict(() => t('Holds conflicts')),
};

export const IGNORED = newMark(undefined, 'muted', () => t('Ignored by Git'));

export const markOf = (code: string): Mark => MARKS[code] ?? MODIFIED;

/** For each changed file, and every folder above one, up to the root, whose path is empty. The gravest change counts. */
export function marksByPath({
  changes: { conflicted, staged, unstaged, untracked },
}: Status): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const folders = new Map<string, Mark>();
  const tracked = [...staged, ...unstaged];
  const isNew = ({ code }: { code: string }): boolean => markOf(code).tone === 'added';
  for (const { path, code } of [...conflicted, ...tracked, ...untracked])
    if (!marks.has(path)) marks.set(path, markOf(code));
  const kinds = {
    conflict: conflicted,
    changed: tracked.filter((each) => !isNew(each)),
    added: [...tracked.filter(isNew), ...untracked],
  };
  for (const [kind, changes] of Object.entries(kinds))
    for (const { path } of changes)
      for (const folder of [...foldersOf(path), '']) {
        if (folders.has(folder)) break;
        folders.set(folder, FOLDER_MARKS[kind] ?? MODIFIED);
      }
  for (const [folder, mark] of folders) marks.set(folder, mark);
  return marks;
}
