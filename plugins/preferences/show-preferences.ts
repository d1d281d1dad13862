import { injectable, IWorkbenchPage } from 'mullion';
import { PreferencesEditor } from './preferences-editor';
import { PreferencesInput } from './preferences-input';

/** A perspective without an editor area gets one while the editor is open. */
function openPreferences(page: IWorkbenchPage) {
  const borrowedAreaOf = page.isEditorAreaVisible() ? undefined : page.getPerspective().getId();
  return page.openEditor(new PreferencesInput(borrowedAreaOf), 'mullion.preferences');
}

/** Opens the Preferences editor. */
@injectable()
export class ShowPreferences {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    await openPreferences(this.page);
  }
}

/** Opens the Preferences editor at its page of keys. */
@injectable()
export class ShowKeys {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    const editor = await openPreferences(this.page);
    editor.getAdapter(PreferencesEditor)?.showKeys();
  }
}
