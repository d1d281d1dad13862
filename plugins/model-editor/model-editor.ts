import {
  Composite,
  IActionBars,
  IContainer,
  injectable,
  IPartDescriptor,
  MultiPageEditor,
  t,
} from 'mullion';
import { FormPage, FormPageHost } from './form-page';

/** The actions that only the text has. In the form, they show the source first. */
const SOURCE_ACTIONS = ['find', 'replace', 'goToLine'];

/** Edits a JSON file as a form and as text. The workbench creates it for each editor whose entry has a `schema`. */
@injectable()
export class ModelEditor extends MultiPageEditor {
  constructor(site: IContainer, parent: Composite, descriptor: IPartDescriptor, bars: IActionBars) {
    super(site);
    // An editor that has no topic of its own gets the one on forms.
    parent.element.dataset.help = `${descriptor.getId()} mullion.modelEditor`;
    const host: FormPageHost = {
      editorId: descriptor.getId(),
      showSource: (line, column) => this.showSource(line, column),
    };
    this.addPage({
      id: 'form',
      name: t('Form'),
      class: FormPage,
      configure: (context) => context.set(FormPageHost, host),
    });
    this.addPage({ id: 'source', name: t('Source'), editor: 'mullion.text' });
    for (const id of SOURCE_ACTIONS) bars.setGlobalActionHandler(id, () => this.runInSource(id));
  }

  private async showSource(line: number, column: number): Promise<void> {
    await this.revealPosition(line, column);
    this.setFocus();
  }

  private async runInSource(id: string): Promise<unknown> {
    const source = await this.showPage('source');
    // The text editor has its outline once it shows its text, and only then can it act.
    await this.getOutline(AbortSignal.abort()).catch(() => undefined);
    this.setFocus();
    return source?.getAdapter(IActionBars)?.getGlobalActionHandler(id)?.();
  }
}
