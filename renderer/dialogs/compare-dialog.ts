import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import type { IEditorInput } from '../contracts/editor-input';
import type { PageBindings } from '../parts/page-bindings';
import { element } from '../platform/dom';
import { Shell, shellOf } from '../widgets/shell';
import { conflictLabels, type Comparer, type ConflictAnswer } from '../workspace/save-questions';
import type { Catalogue } from '../plugins/catalogue';

/** Shows an unsaved text beside its file, and asks which is to stay. */
export class CompareDialog implements Comparer {
  constructor(
    private readonly bindings: PageBindings,
    private readonly catalogue: Catalogue,
  ) {}

  isAvailable(): boolean {
    return this.catalogue.editorFor('compare') !== undefined;
  }

  async compare(parent: Composite, input: IEditorInput): Promise<ConflictAnswer | undefined> {
    const shell = new Shell(shellOf(parent));
    const area = new Composite(shell);
    let chosen: ConflictAnswer | undefined;
    const button = (answer: ConflictAnswer | undefined): HTMLElement => {
      const made = answer
        ? element('button', {}, conflictLabels()[answer])
        : element('button', { autofocus: '' }, t('Cancel'));
      made.addEventListener('click', () => {
        chosen = answer;
        shell.dispose();
      });
      return made;
    };
    shell.setText(t('Compare {name}', { name: input.getName() }));
    shell.element.classList.add('m-comparison');
    shell.element.parentElement?.classList.add('m-large');
    shell.element.append(
      element('footer', 'm-buttons', button('overwrite'), button('reload'), button(undefined)),
    );
    const closed = shell.open();
    await this.bindings
      .pageOf(area)
      ?.getPartFactory()
      .createEditor(this.catalogue.editorFor('compare') ?? '', area, undefined, input)
      .catch((error: unknown) => area.element.append(element('p', 'm-empty', messageOf(error))));
    await closed;
    return chosen;
  }
}
