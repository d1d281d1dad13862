import { injectable, IWorkbenchPage } from 'mullion';
import { PreferencesInput } from './preferences-input';

/** Opens the Preferences editor. A perspective without an editor area gets one while that editor is open. */
@injectable()
export class ShowPreferences {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    const { page } = this;
    const borrowedAreaOf = page.isEditorAreaVisible() ? undefined : page.getPerspective().getId();
    await page.openEditor(new PreferencesInput(borrowedAreaOf), 'mullion.preferences');
  }
}
