import { Paths, t, type FileEdit, type TextEdit } from 'mullion';
import type { EditableLine, MatchingLine } from './backend/protocol';
import type { CurrentMatches } from './file-search';
import { countOf, type Results } from './results';

/**
 * Finds the lines that the user has seen among those of the present text. Undefined if they have changed.
 * @param isWhole all of the file's matches were chosen
 */
function counterparts(
  seen: readonly MatchingLine[],
  found: readonly EditableLine[],
  isWhole: boolean,
): readonly EditableLine[] | undefined {
  const byNumber = new Map(found.map((line) => [line.line, line]));
  const same = seen.flatMap(({ line, excerpt }) => {
    const present = byNumber.get(line);
    return present?.excerpt === excerpt ? present : [];
  });
  if (same.length === seen.length) return same;
  // The search takes a very large file in a code page for Latin-1.
  return isWhole && countOf(found) === countOf(seen) ? found : undefined;
}

function editsIn(text: string, lines: readonly EditableLine[]): TextEdit[] {
  let number = 1;
  let start = 0;
  return lines.flatMap(({ line, edits }) => {
    for (; number < line; number++) start = text.indexOf('\n', start) + 1;
    return edits.map(({ from, to, insert }) => ({ from: start + from, to: start + to, insert }));
  });
}

/** All the matches of a file that was counted, less those that the user has dismissed. Undefined if they have changed. */
function counted(path: string, found: readonly EditableLine[], results: Results) {
  if (countOf(found) !== results.counts?.get(path)) return undefined;
  const dismissed = results.dismissed.get(path) ?? [];
  const out = dismissed === 'all' ? found : counterparts(dismissed, found, false);
  return out && found.filter((line) => !out.includes(line));
}

/**
 * The edits that replace the chosen matches, and how many matches that is.
 * @param seen the chosen lines of each file, in order, as the results list them. Without it, all that were counted.
 * @throws if a file no longer has those matches
 */
export function replaceEdits(
  seen: ReadonlyMap<string, readonly MatchingLine[]> | undefined,
  results: Results,
  { texts, found }: CurrentMatches,
): { files: FileEdit[]; matches: number } {
  let matches = 0;
  const files = texts.map(({ path, text }): FileEdit => {
    const chosen = seen?.get(path) ?? [];
    const lines = found.get(path) ?? [];
    const isWhole =
      !results.isPartial && !results.dismissed.has(path) && chosen.length === results.linesIn(path);
    const present = seen ? counterparts(chosen, lines, isWhole) : counted(path, lines, results);
    if (!present)
      throw new Error(
        t('{name} no longer has the matches that were listed. No file was changed.', {
          name: Paths.basename(path),
        }),
      );
    matches += countOf(present);
    const edits = editsIn(text, present);
    return {
      file: path,
      edits(now) {
        if (now !== text) throw new Error(t('It has changed in the meantime.'));
        return edits;
      },
    };
  });
  return { files, matches };
}
