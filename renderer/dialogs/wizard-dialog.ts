import { messageOf } from '../../shared/base/unexpected-error';
import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import { IFocusable, IWizard } from '../contracts/part-interfaces';
import { Site } from '../parts/site';
import { asElement, element, setText } from '../platform/dom';
import type { Log } from '../platform/log';
import { isCancellation, IStatus, WORKBENCH_ID } from '../platform/status';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import { fitToContent } from '../widgets/message-dialog';
import { Shell } from '../widgets/shell';

/** Lets the user choose a wizard, and runs it in the same dialog. */
export class WizardDialog {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly log: Log,
  ) {}

  show(parent: Shell, kind: 'importWizards' | 'exportWizards'): Promise<void> {
    const title = kind === 'importWizards' ? 'Import' : 'Export';
    const shell = new Shell(parent);
    const complaint = element('p', { class: 'm-error-text m-form', role: 'alert' });
    const [back, finish, cancel] = [
      element('button', {}, 'Back'),
      element('button', 'm-primary', 'Finish'),
      element('button', {}, 'Cancel'),
    ];
    const area = new Composite(shell);
    let content: Composite | undefined;
    let wizard: IWizard | undefined;
    let pluginId = WORKBENCH_ID;

    const attempt = async (action: () => Promise<void>): Promise<void> => {
      setText(complaint, '');
      finish.disabled = true;
      try {
        await action();
      } catch (error) {
        if (isCancellation(error)) return;
        // A rejection is mostly the user's slip, such as a wrong path.
        this.log.add({
          severity: IStatus.WARNING,
          pluginId,
          message: messageOf(error),
          cause: error,
        });
        setText(complaint, messageOf(error));
      } finally {
        finish.disabled = !wizard;
      }
    };
    const turnPage = (name: string): Composite => {
      content?.dispose();
      wizard = undefined;
      shell.setText(name);
      setText(complaint, '');
      back.hidden = finish.hidden = name === title;
      content = new Composite(area);
      content.element.classList.add('m-form');
      return content;
    };
    const start = ({ plugin, name, class: className }: Contribution<typeof kind>): Promise<void> =>
      attempt(async () => {
        pluginId = plugin.id;
        const page = turnPage(`${title} ${name}`);
        const wizardClass = await plugin.loadClass(className);
        if (page.isDisposed()) return;
        const site = new Site(page, new ContainerContext(), plugin.bundle, wizardClass);
        wizard = site.getAdapter(IWizard);
        site.getAdapter(IFocusable)?.setFocus();
      });
    const showList = (): void => {
      const choices = this.catalogue.all(kind).map((entry) => {
        const choice = element(
          'button',
          { class: 'm-choice', 'aria-label': entry.name },
          entry.name,
          element('span', 'm-muted', entry.description),
        );
        choice.addEventListener('click', () => void start(entry));
        return choice;
      });
      turnPage(title).element.append(
        ...(choices.length > 0 ? choices : ['No plugin offers anything here.']),
      );
      choices[0]?.focus();
    };

    area.element.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && asElement(event.target)?.matches('input')) finish.click();
    });
    back.addEventListener('click', showList);
    cancel.addEventListener('click', () => shell.dispose());
    finish.addEventListener(
      'click',
      () =>
        void attempt(async () =>
          (await wizard?.performFinish()) === false ? undefined : shell.dispose(),
        ),
    );
    shell.element.append(complaint, element('footer', 'm-buttons', back, finish, cancel));
    showList();
    fitToContent(shell);
    return shell.open();
  }
}
