import { Composite, injectable, IPreferenceStore, t, type IWizard } from 'mullion';
import { ImportSourceFactory, type ImportSource } from './import-source';
import { preferencesIn } from './preference-format';
import { setAllOrNone } from './set-preferences';
import { fillPage } from './wizard-page';

@injectable()
export class ImportPreferences implements IWizard {
  private readonly source: ImportSource;

  constructor(
    parent: Composite,
    sources: ImportSourceFactory,
    private readonly store: IPreferenceStore,
  ) {
    this.source = sources.create(t('Import Preferences'));
    fillPage(
      parent,
      t('The preferences and keys in the file replace yours. All others stay as they are.'),
      this.source.field.element,
    );
  }

  performFinish(): Promise<boolean> {
    return this.source.read(async (content) => {
      await setAllOrNone(this.store, preferencesIn(content));
      return true;
    });
  }
}
