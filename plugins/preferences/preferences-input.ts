import { IEditorInput, t, type IMemento } from 'mullion';

/** The input of the Preferences editor. All its instances are equal, so a page has one such editor. */
export class PreferencesInput extends IEditorInput {
  /** @param borrowedAreaOf the id of the perspective whose editor area was shown only for this editor */
  constructor(readonly borrowedAreaOf?: string) {
    super();
  }

  static restore(memento: IMemento): PreferencesInput {
    return new PreferencesInput(memento.getString('borrowedAreaOf'));
  }

  saveState(memento: IMemento): void {
    if (this.borrowedAreaOf !== undefined) memento.putString('borrowedAreaOf', this.borrowedAreaOf);
  }

  getName(): string {
    return t('Preferences');
  }

  getToolTipText(): string {
    return t('Preferences');
  }

  exists(): Promise<boolean> {
    return Promise.resolve(true);
  }

  equals(other: IEditorInput): boolean {
    return other instanceof PreferencesInput;
  }
}
