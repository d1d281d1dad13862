import { t } from '../../shared/l10n/translate';
import type { IEditorInput } from '../contracts/editor-input';
import type { Page } from '../pages/page';
import { keepTextIn } from '../pages/unsaved-text';
import { unattendedOf } from '../platform/unattended';
import { notify } from '../widgets/notifications';
import type { FileMover, MovedInput } from '../workspace/file-mover';
import type { OpenTexts } from '../workspace/open-texts';
import type { PageLifecycle } from './page-lifecycle';
import type { WindowList } from './window-list';
import type { Catalogue } from '../plugins/catalogue';

/** Keeps the pages' editors in step with what happens to the shared texts and their files. */
export function followTexts(
  texts: OpenTexts,
  mover: FileMover,
  windows: WindowList,
  pages: PageLifecycle,
  catalogue: Catalogue,
): void {
  texts.renamed.add((from, to, holders) => {
    for (const { editors } of windows.allPages()) {
      const following = editors
        .findAll(from)
        .filter(({ pane }) => holders.some(({ element }) => pane.getElement().contains(element)));
      for (const reference of following) editors.rebind(reference, to, following);
    }
  });
  mover.moved.add((moved) => windows.allPages().forEach((page) => followMove(page, moved, texts)));
  texts.abandoned.add((input) => findEditorFor(input, windows, pages, catalogue.editorFor('text')));
}

function followMove({ parts, editors, history }: Page, moved: MovedInput, texts: OpenTexts): void {
  const moving = parts.all('editor').filter(({ input }) => moved(input));
  for (const reference of moving) {
    const input = moved(reference.input);
    if (!input) continue;
    // A shared text has moved with its file. Any other editor knows only the path that it was made with.
    const remade =
      reference.live && texts.heldIn(reference.pane.holder).length === 0 ? [reference] : [];
    if (parts.unload(remade).length < remade.length) continue;
    editors.rebind(reference, input, moving);
  }
  editors.followMove(moved);
  history.followMove(moved);
  void parts.reload();
}

async function findEditorFor(
  input: IEditorInput,
  windows: WindowList,
  pages: PageLifecycle,
  textEditor: string | undefined,
): Promise<void> {
  // Whatever disposed the holder may not be done, and may yet dispose the editor around it.
  await Promise.resolve();
  const window = windows.active;
  // A run without a window saves all texts at its end.
  if (!window || windows.hasEnded || unattendedOf(window.document)) return;
  const page =
    [window.activePage, ...windows.allPages()].find((each) => each?.editors.find(input)) ??
    (await pages.activeIn(window));
  const existing = page.editors.find(input);
  if (existing) {
    await existing.restore().catch(() => undefined);
    if (existing.live) return keepTextIn(existing.live.site, input);
    // The recovery copy stays until there is an editor again.
    if (!textEditor || existing.getId() === textEditor || existing.hasOwnChanges) return;
    await page.parts.remove([existing]);
  }
  await page.editors.open(input, { editorId: textEditor, activate: false });
  notify(
    window.document,
    'info',
    t('{name} had unsaved changes when its editor went away, so it is open in a tab of its own.', {
      name: input.getName(),
    }),
  );
}
