import { messageOf } from '../../shared/base/unexpected-error';
import type { BuiltInCommandId } from '../../shared/commands/built-in-commands';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import { IFocusable, IWizard } from '../contracts/part-interfaces';
import { DialogFrame } from '../forms/dialog-frame';
import { Site } from '../parts/site';
import { element } from '../platform/dom';
import type { Log } from '../platform/log';
import { IStatus } from '../platform/status';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { IProgressMonitor } from '../widgets/progress';
import type { Shell } from '../widgets/shell';

type Kind = 'importWizards' | 'exportWizards';

/** Lets the user choose an import or an export wizard, and runs it in the same dialog. */
export class WizardDialog {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly log: Log,
  ) {}

  show(parent: Shell, kind: Kind): Promise<void> {
    const commandId = kind === 'importWizards' ? 'mullion.import' : 'mullion.export';
    return new WizardChooser(parent, kind, commandId, this.catalogue.all(kind), this.log).open();
  }
}

/** @param name of the wizard, once one is chosen */
function titleOf(kind: Kind, name?: string): string {
  if (kind === 'importWizards')
    return name === undefined ? t('Import') : t('Import {name}', { name }, 'name of a wizard');
  return name === undefined ? t('Export') : t('Export {name}', { name }, 'name of a wizard');
}

interface StartedWizard {
  entry: Contribution<Kind>;
  page: Composite;
  site?: Site;
}

/** A wizard that the user leaves with Back is kept, with whatever was typed into it. */
class WizardChooser {
  private readonly frame: DialogFrame;
  private readonly list = element('div', 'm-choices');
  private readonly back: HTMLButtonElement;
  private readonly finish: HTMLButtonElement;
  private readonly started = new Map<Contribution<Kind>, StartedWizard>();
  private current: StartedWizard | undefined;

  constructor(
    parent: Shell,
    private readonly kind: Kind,
    private readonly commandId: BuiltInCommandId,
    entries: readonly Contribution<Kind>[],
    private readonly log: Log,
  ) {
    this.frame = new DialogFrame(parent, titleOf(kind));
    this.back = this.frame.addButton(t('Back', {}, 'in a wizard'), () => this.show(undefined));
    this.finish = this.frame.addButton(t('Finish'), () => this.performFinish());
    this.frame.setDefault(this.finish);
    this.list.append(...entries.map((entry) => this.choiceOf(entry)));
    if (entries.length === 0) this.list.append(t('No plugin offers anything here.'));
    this.frame.area.element.append(this.list);
  }

  open(): Promise<void> {
    this.show(undefined);
    return this.frame.shell.open();
  }

  private choiceOf(entry: Contribution<Kind>): HTMLElement {
    const choice = element(
      'button',
      { class: 'm-choice', 'aria-label': entry.name },
      entry.name,
      element('span', 'm-muted', entry.description),
    );
    choice.addEventListener('click', () => this.start(entry));
    return choice;
  }

  private show(wizard: StartedWizard | undefined): void {
    this.current = wizard;
    this.frame.shell.setText(titleOf(this.kind, wizard?.entry.name));
    this.frame.setHelp(wizard?.entry.id ?? this.commandId);
    this.frame.showFailure();
    for (const each of this.started.values()) each.page.element.hidden = each !== wizard;
    this.list.hidden = wizard !== undefined;
    this.back.hidden = !wizard;
    this.finish.hidden = !wizard;
    this.finish.disabled = !wizard?.site;
    if (wizard) wizard.site?.getAdapter(IFocusable)?.setFocus();
    else this.list.querySelector('button')?.focus();
  }

  private start(entry: Contribution<Kind>): void {
    const wizard = this.started.get(entry) ?? { entry, page: new Composite(this.frame.area) };
    this.started.set(entry, wizard);
    this.show(wizard);
    if (wizard.site) return;
    this.run(entry, async () => {
      const wizardClass = await entry.plugin.loadClass(entry.class);
      if (wizard.page.isDisposed()) return;
      wizard.site = new Site(wizard.page, new ContainerContext(), entry.plugin.bundle, wizardClass);
      this.show(wizard);
    });
  }

  private performFinish(): void {
    const { entry, site } = this.current ?? {};
    if (!entry) return;
    this.run(entry, async (monitor) => {
      const isDone = (await site?.getAdapter(IWizard)?.performFinish(monitor)) !== false;
      if (isDone) this.frame.shell.dispose();
    });
  }

  /** A rejection is mostly the user's slip, such as a wrong path, and so only a warning in the log. */
  private run({ plugin }: Contribution<Kind>, task: (monitor: IProgressMonitor) => unknown): void {
    void this.frame.run(task, (cause) => {
      const message = messageOf(cause);
      this.log.add({ severity: IStatus.WARNING, pluginId: plugin.id, message, cause });
    });
  }
}
