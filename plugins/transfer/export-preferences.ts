import { Composite, injectable, IPreferenceStore, t, type IWizard } from 'mullion';
import { ExportTargetFactory, type ExportTarget } from './export-target';
import { formatPreferences } from './preference-format';
import { fillPage } from './wizard-page';

@injectable()
export class ExportPreferences implements IWizard {
  private readonly target: ExportTarget;

  constructor(
    parent: Composite,
    targets: ExportTargetFactory,
    private readonly store: IPreferenceStore,
  ) {
    this.target = targets.create(t('Export Preferences'), 'mullion-preferences.json');
    fillPage(
      parent,
      t('The file gets the preferences and keys that you have changed.'),
      this.target.field.element,
    );
  }

  performFinish(): Promise<boolean> {
    return this.target.write(formatPreferences(this.store));
  }
}
