import {
  Composite,
  element,
  injectable,
  IPerspectiveRegistry,
  t,
  type IPerspectiveDescriptor,
  type IWizard,
} from 'mullion';
import { ExportTargetFactory, type ExportTarget } from './export-target';
import { fillPage } from './wizard-page';

@injectable()
export class ExportPerspectives implements IWizard {
  private readonly target: ExportTarget;
  private readonly choices: { perspective: IPerspectiveDescriptor; box: HTMLInputElement }[];

  constructor(
    parent: Composite,
    targets: ExportTargetFactory,
    private readonly registry: IPerspectiveRegistry,
  ) {
    this.target = targets.create(t('Export Perspectives'), 'mullion-perspectives.json');
    this.choices = registry.getPerspectives().map((perspective) => ({
      perspective,
      box: element('input', { type: 'checkbox', checked: true }),
    }));
    const list = element(
      'fieldset',
      {},
      element('legend', {}, t('Perspectives')),
      ...this.choices.map(({ perspective, box }) =>
        element('label', {}, box, perspective.getLabel()),
      ),
    );
    fillPage(
      parent,
      t('Each perspective is written as it was last saved.'),
      list,
      this.target.field.element,
    );
  }

  async performFinish(): Promise<boolean> {
    const chosen = this.choices.flatMap(({ perspective, box }) => (box.checked ? perspective : []));
    if (chosen.length > 0) return this.target.write(this.registry.exportPerspectives(chosen));
    this.choices[0]?.box.focus();
    throw new Error(t('No perspective is chosen. Check at least one.'));
  }
}
