import stepIn from 'lucide-static/icons/arrow-down-to-dot.svg';
import stepOut from 'lucide-static/icons/arrow-up-from-dot.svg';
import pause from 'lucide-static/icons/pause.svg';
import play from 'lucide-static/icons/play.svg';
import stepOver from 'lucide-static/icons/redo-dot.svg';
import restart from 'lucide-static/icons/rotate-ccw.svg';
import stop from 'lucide-static/icons/square.svg';
import go from 'lucide-static/icons/step-forward.svg';
import { element, injectable, IWorkspace, Lifetime, Paths } from 'mullion';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import { CommandButtons } from './command-buttons';

/** The choice of what to start, and while anything runs, the buttons that steer it. */
@injectable()
export class Controls {
  readonly element: HTMLElement;
  private readonly model: Debugger;
  private readonly choice = element('select', { 'aria-label': 'Configuration' });
  private names: string[] = [];

  constructor(
    { model }: PageDebugger,
    buttons: CommandButtons,
    private readonly workspace: IWorkspace,
    lifetime: Lifetime,
  ) {
    this.model = model;
    const steps = [
      buttons.create('continue', 'Continue', go),
      buttons.create('stepOver', 'Step Over', stepOver),
      buttons.create('stepInto', 'Step Into', stepIn),
      buttons.create('stepOut', 'Step Out', stepOut),
    ];
    const pauseButton = buttons.create('pause', 'Pause', pause);
    const toolbar = element(
      'div',
      { role: 'toolbar', 'aria-label': 'Debug' },
      ...steps,
      pauseButton,
      buttons.create('restart', 'Restart', restart),
      buttons.create('stop', 'Stop', stop),
    );
    const startButton = buttons.create('start', 'Start Debugging', play);
    this.element = element(
      'div',
      'debug-controls',
      element('div', {}, this.choice, startButton),
      toolbar,
    );

    const updateButtons = (): void => {
      for (const button of steps) button.disabled = !model.focus;
      pauseButton.disabled = Boolean(model.focus);
      toolbar.hidden = model.sessions.length === 0;
    };
    const { folder } = model;
    if (folder !== undefined)
      workspace.watchFile(
        Paths.join(folder, '.vscode', 'launch.json'),
        () => void this.readNames(folder),
      );
    this.choice.addEventListener('change', () =>
      model.choose(this.names[this.choice.selectedIndex] ?? ''),
    );
    lifetime.add(model.changed.add(updateButtons));
    lifetime.add(model.settingsChanged.add(() => this.showNames()));
    updateButtons();
    this.showNames();
  }

  private async readNames(folder: string): Promise<void> {
    const { Project } = await import('../running/project');
    // A fault in the file is reported when the user starts something.
    const read = await new Project(this.workspace, folder).launchables().catch(() => undefined);
    this.names = (read?.all ?? []).filter(({ isHidden }) => !isHidden).map(({ name }) => name);
    this.showNames();
  }

  private showNames(): void {
    const { choice, names } = this;
    const labels = names.length > 0 ? names : ['The active file'];
    choice.replaceChildren(...labels.map((label) => element('option', {}, label)));
    choice.selectedIndex = Math.max(0, names.indexOf(this.model.chosen ?? ''));
  }
}
