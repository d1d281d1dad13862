import { IOutlineSource, IRevealable, t, type IWorkbenchPage, type OutlineItem } from 'mullion';
import type { Choice } from './choice';
import { match, rangesOf, wordsOf } from './fuzzy';

/** Also ends an outline that contains itself. */
const DEEPEST = 32;

const flatten = (
  items: readonly OutlineItem[],
  outer: readonly string[] = [],
): { item: OutlineItem; detail: string }[] =>
  items.flatMap((item) => [
    { item, detail: outer.join(' › ') },
    ...(outer.length < DEEPEST ? flatten(item.children ?? [], [...outer, item.label]) : []),
  ]);

/** The active editor's outline, which is read once. */
export function symbolChoices(
  page: IWorkbenchPage,
  closed: AbortSignal,
): (typed: string) => Promise<Choice[]> {
  const editor = page.getActiveEditor();
  let outline: Promise<ReturnType<typeof flatten>> | undefined;
  return async (typed) => {
    if (!editor) throw new Error(t('Open a file to list its outline.'));
    outline ??= Promise.resolve(editor.getAdapter(IOutlineSource)?.getOutline(closed) ?? []).then(
      (items) => flatten(items),
    );
    const symbols = await outline;
    if (symbols.length === 0)
      throw new Error(t('{name} has no outline.', { name: editor.getTitle() }));
    const words = wordsOf(typed);
    return symbols
      .flatMap(({ item: { label, line, column }, detail }) => {
        const found = match(words, label, 0);
        const accept = async (): Promise<void> => {
          page.activate(editor);
          editor.getAdapter(IRevealable)?.revealPosition(line, column);
        };
        if (!found) return [];
        return {
          label,
          detail,
          hint: t('line {line}', { line }),
          highlights: rangesOf(found.positions, 0),
          score: words.length > 0 ? found.score : 0,
          accept,
        };
      })
      .sort((a, b) => b.score - a.score);
  };
}
