import {
  IKeyBindings,
  injectable,
  IPreferenceStore,
  IWorkbenchPage,
  PreferenceManager,
  type Shell,
} from 'mullion';
import { showPreferences } from './dialog';
import './preferences.css';

@injectable()
export class ShowPreferences {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly declarations: PreferenceManager,
    private readonly store: IPreferenceStore,
    private readonly keys: IKeyBindings,
  ) {}

  run(): Promise<void> {
    return showPreferences(this.shellInUse(), this.declarations, this.store, this.keys);
  }

  /** The active part may be in a detached window. */
  private shellInUse(): Shell {
    const ofPart = this.page.getActivePart()?.getSite().getShell();
    return ofPart?.element.ownerDocument.hasFocus()
      ? ofPart
      : this.page.getWorkbenchWindow().getShell();
  }
}
