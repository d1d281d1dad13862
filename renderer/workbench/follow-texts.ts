import { Workbench } from './workbench';
import { textRenamed, textAbandoned, textsIn } from '../workspace/open-texts';
import { pathsMoved, type MovedInput } from '../workspace/moving';
import { Page } from '../pages/page';
import { IEditorInput } from '../contracts/editor-input';
import { keepTextIn } from '../pages/unsaved-text';
import { TEXT_EDITOR } from '../registries/editor-registry';
import { notify } from '../widgets/notifications';

/** Keeps the pages' editors in step with what happens to the shared texts and their files. */
export function followTexts(workbench: Workbench): void {
  textRenamed.add((from, to, holders) => {
    for (const { editors } of workbench.allPages()) {
      const reference = editors.find(from);
      if (reference && holders.some(({ element }) => reference.pane.getElement().contains(element)))
        editors.rebind(reference, to);
    }
  });
  pathsMoved.add((moved) => workbench.allPages().forEach((page) => followMove(page, moved)));
  textAbandoned.add((input) => findEditorFor(workbench, input));
}

function followMove({ parts, editors }: Page, moved: MovedInput): void {
  for (const reference of parts.all('editor')) {
    const input = moved(reference.input);
    if (!input) continue;
    // A shared text has moved with its file. Any other editor knows only the path that it was made with.
    const remade = reference.live && textsIn(reference.pane.holder).length === 0 ? [reference] : [];
    if (parts.unload(remade).length < remade.length) continue;
    editors.rebind(reference, input);
  }
  editors.followMove(moved);
  void parts.reload();
}

async function findEditorFor(workbench: Workbench, input: IEditorInput): Promise<void> {
  // Whatever disposed the holder may not be done, and may yet dispose the editor around it.
  await Promise.resolve();
  const window = workbench.activeWindow;
  if (!window || workbench.saver.isStopped) return;
  const page =
    [window.activePage, ...workbench.allPages()].find((each) => each?.editors.find(input)) ??
    window.activePage ??
    (await window.openPage());
  const existing = page.editors.find(input);
  if (existing) {
    await existing.restore().catch(() => undefined);
    if (existing.live) return keepTextIn(existing.live.site, input);
    // The recovery copy stays until there is an editor again.
    if (existing.getId() === TEXT_EDITOR || existing.hasOwnChanges) return;
    await page.parts.remove([existing]);
  }
  await page.editors.open(input, { editorId: TEXT_EDITOR, activate: false });
  notify(
    window.document,
    'info',
    `${input.getName()} had unsaved changes when its editor went away, so it is open in a tab of its own.`,
  );
}
