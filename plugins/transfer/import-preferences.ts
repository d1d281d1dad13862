import {
  Composite,
  Errors,
  injectable,
  IPreferenceStore,
  type IWizard,
  type PreferenceValue,
} from 'mullion';
import { ImportSourceFactory, type ImportSource } from './import-source';
import { preferencesIn } from './preference-format';
import { fillPage } from './wizard-page';

@injectable()
export class ImportPreferences implements IWizard {
  private readonly source: ImportSource;

  constructor(
    parent: Composite,
    sources: ImportSourceFactory,
    private readonly store: IPreferenceStore,
  ) {
    this.source = sources.create('Import Preferences');
    fillPage(
      parent,
      'The preferences and keys in the file replace yours. All others stay as they are.',
      this.source.field.element,
    );
  }

  performFinish(): Promise<boolean> {
    return this.source.read(async (content) => {
      await this.setAllOrNone(preferencesIn(content));
      return true;
    });
  }

  /** Only setting a value tells whether the store takes it, so a refusal undoes the earlier ones. */
  private async setAllOrNone(values: readonly [string, PreferenceValue][]): Promise<void> {
    const before = new Map(Object.entries(this.store.getChangedValues()));
    try {
      for (const [id, value] of values) await this.store.setValue(id, value);
    } catch (cause) {
      // An undo holds at once, even where it cannot be stored any more than the change could.
      await Promise.allSettled(values.map(([id]) => this.restore(id, before.get(id))));
      const reason = Errors.messageOf(cause);
      throw new Error(`Nothing was imported. ${reason}`, { cause });
    }
  }

  private async restore(id: string, old: PreferenceValue | undefined): Promise<void> {
    if (old === undefined) return this.store.setToDefault(id);
    await this.store.setValue(id, old).catch(async () => {
      // The store refuses an old value that did not suit, which had read as the default.
      if (this.store.getChangedValues()[id] !== old) await this.store.setToDefault(id);
    });
  }
}
