import { Paths, type FileEdit, type TextEdit } from 'mullion';
import type { EditableLine, MatchingLine } from './backend/protocol';
import type { CurrentMatches } from './file-search';
import type { Results } from './results';

const countOf = (lines: readonly MatchingLine[]): number =>
  lines.reduce((sum, { matches }) => sum + matches, 0);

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
  // The search does not know a closed file's code page.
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

/**
 * The edits that replace the chosen matches, and how many matches that is.
 * @param seen the chosen lines of each file, in order, as the results list them
 * @throws if a file no longer has those matches
 */
export function replaceEdits(
  seen: ReadonlyMap<string, readonly MatchingLine[]>,
  results: Results,
  { texts, found }: CurrentMatches,
): { files: FileEdit[]; matches: number } {
  const listed = new Map(results.files.map((file) => [file.path, file.lines.length]));
  let matches = 0;
  const files = texts.map(({ path, text }): FileEdit => {
    const chosen = seen.get(path) ?? [];
    const isWhole =
      !results.isPartial && !results.dismissed.has(path) && chosen.length === listed.get(path);
    const present = counterparts(chosen, found.get(path) ?? [], isWhole);
    if (!present)
      throw new Error(
        `${Paths.basename(path)} no longer has the matches that were listed. No file was changed.`,
      );
    matches += countOf(present);
    return {
      file: path,
      edits(now) {
        if (now !== text) throw new Error('It has changed in the meantime.');
        return editsIn(text, present);
      },
    };
  });
  return { files, matches };
}
