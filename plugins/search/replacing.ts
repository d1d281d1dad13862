import {
  FileEditorInput,
  IBackend,
  IDocuments,
  IWorkspace,
  Paths,
  type FileEdit,
  type IContainer,
  type IOpenDocument,
  type TextEdit,
} from 'mullion';
import type { EditableLine, MatchingLine, NamedText } from './backend/protocol';
import type { Results } from './results';

const READ_AT_ONCE = 16;

export function pathOf(document: IOpenDocument): string | undefined {
  const input = document.getInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

/** As an editor has them. */
async function textsOf(paths: readonly string[], container: IContainer): Promise<NamedText[]> {
  const open = new Map(
    container
      .get(IDocuments)
      .getDocuments()
      .map((each) => [pathOf(each), each]),
  );
  const read = async (path: string): Promise<NamedText> => ({
    path,
    text:
      open.get(path)?.getText() ??
      (await container.get(IWorkspace).readText(path)).replace(/\r\n?/g, '\n'),
  });
  const texts: NamedText[] = [];
  for (let start = 0; start < paths.length; start += READ_AT_ONCE)
    texts.push(...(await Promise.all(paths.slice(start, start + READ_AT_ONCE).map(read))));
  return texts;
}

function byPath<T extends MatchingLine>(lines: readonly T[]): Map<string, T[]> {
  const grouped = new Map<string, T[]>();
  for (const line of lines)
    (grouped.get(line.path) ?? grouped.set(line.path, []).get(line.path))?.push(line);
  return grouped;
}

/** The files' present texts, and their matching lines. */
export async function findAgain(
  paths: readonly string[],
  { query }: Results,
  container: IContainer,
) {
  const texts = await textsOf(paths, container);
  const backend = container.get(IBackend).connect<typeof import('./backend')>();
  return { texts, found: byPath(await backend.findInTexts({ query, texts })) };
}

const countOf = (lines: readonly MatchingLine[]): number =>
  lines.reduce((sum, { matches }) => sum + matches, 0);

/**
 * The lines of the present text that are the ones which the user has seen. Undefined if the text is another.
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
  let [number, start] = [1, 0];
  return lines.flatMap(({ line, edits }) => {
    for (; number < line; number++) start = text.indexOf('\n', start) + 1;
    return edits.map(({ from, to, insert }) => ({ from: start + from, to: start + to, insert }));
  });
}

/** Replaces the matches on these lines, as one step: in all of the files, or in none. */
export async function replaceLines(
  lines: readonly MatchingLine[],
  results: Results,
  container: IContainer,
): Promise<{ matches: number; paths: string[] }> {
  const seen = byPath(lines.toSorted((a, b) => a.line - b.line));
  const paths = [...seen.keys()];
  const { texts, found } = await findAgain(paths, results, container);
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
  await container.get(IDocuments).applyEdits('Replace', files);
  return { matches, paths };
}
