import { keepTextIn } from '../pages/unsaved-text';
import { TEXT_EDITOR } from '../registries/editor-registry';
import { notify } from '../widgets/notifications';
import { textAbandoned, textRenamed } from '../workspace/open-texts';
import type { Workbench } from './workbench';

/** Keeps the pages' editors in step with what happens to the shared texts. */
export function followTexts(workbench: Workbench): void {
  textRenamed.add((from, to, holders) => {
    for (const { editors } of workbench.allPages()) {
      const reference = editors.find(from);
      if (reference && holders.some(({ element }) => reference.pane.getElement().contains(element)))
        editors.rebind(reference, to);
    }
  });

  textAbandoned.add(async (input) => {
    const window = workbench.activeWindow;
    if (!window) return;
    // Whatever disposed the holder may not be done, and may yet dispose the editor around it.
    await Promise.resolve();
    const page = window.activePage ?? (await window.openPage());
    const existing = page.editors.find(input);
    if (existing) {
      await existing.restore();
      if (existing.live) keepTextIn(existing.live.site, input);
      return;
    }
    await page.editors.open(input, { editorId: TEXT_EDITOR, activate: false });
    notify(
      window.document,
      'info',
      `${input.getName()} had unsaved changes when its editor went away, so it is open in a tab of its own.`,
    );
  });
}
