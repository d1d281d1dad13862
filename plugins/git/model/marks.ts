// How a change looks in a row.
import type { LabelTone } from 'mullion';
import { foldersOf, type Status } from './status';

export interface Mark {
  badge?: string;
  tone: LabelTone;
  description: string;
}

const MODIFIED: Mark = { badge: 'M', tone: 'changed', description: 'Modified' };
const conflict = (how: string): Mark => ({
  badge: '!',
  tone: 'error',
  description: `Conflict: ${how}`,
});

const MARKS: Record<string, Mark> = {
  A: { badge: 'A', tone: 'added', description: 'Added' },
  '?': { badge: 'U', tone: 'added', description: 'Untracked' },
  D: { badge: 'D', tone: 'error', description: 'Deleted' },
  R: { badge: 'R', tone: 'added', description: 'Renamed' },
  C: { badge: 'C', tone: 'added', description: 'Copied' },
  T: { badge: 'T', tone: 'changed', description: 'Changed its type' },
  UU: conflict('both sides changed it'),
  AA: conflict('both sides added it'),
  DD: conflict('both sides deleted it'),
  AU: conflict('only the current side added it'),
  UA: conflict('only the incoming side added it'),
  DU: conflict('the current side deleted it'),
  UD: conflict('the incoming side deleted it'),
};

const FOLDER_MARKS: Record<string, Mark> = {
  added: { badge: '•', tone: 'added', description: 'Holds new files' },
  changed: { badge: '•', tone: 'changed', description: 'Holds changes' },
  conflict: { badge: '!', tone: 'error', description: 'Holds conflicts' },
};

export const IGNORED: Mark = { tone: 'muted', description: 'Ignored by Git' };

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
