import stepIn from 'lucide-static/icons/arrow-down-to-dot.svg';
import stepOut from 'lucide-static/icons/arrow-up-from-dot.svg';
import pause from 'lucide-static/icons/pause.svg';
import play from 'lucide-static/icons/play.svg';
import stepOver from 'lucide-static/icons/redo-dot.svg';
import restart from 'lucide-static/icons/rotate-ccw.svg';
import stop from 'lucide-static/icons/square.svg';
import go from 'lucide-static/icons/step-forward.svg';
import { element, IWorkspace, Lifetime, Paths, type IContainer } from 'mullion';
import type { Debugger } from '../model/debugger';
import { commandButton } from './actions';

/** What to start, and while anything runs, the buttons that steer it. */
export function controlsOf(site: IContainer, model: Debugger): HTMLElement {
  const choice = element('select', { 'aria-label': 'Configuration' });
  const steps = [
    commandButton(site, 'continue', 'Continue', go),
    commandButton(site, 'stepOver', 'Step Over', stepOver),
    commandButton(site, 'stepInto', 'Step Into', stepIn),
    commandButton(site, 'stepOut', 'Step Out', stepOut),
  ];
  const pausing = commandButton(site, 'pause', 'Pause', pause);
  const steering = element(
    'div',
    { role: 'toolbar', 'aria-label': 'Debug' },
    ...steps,
    pausing,
    commandButton(site, 'restart', 'Restart', restart),
    commandButton(site, 'stop', 'Stop', stop),
  );
  let names: string[] = [];
  const update = (): void => {
    for (const button of steps) button.disabled = !model.focus;
    pausing.disabled = Boolean(model.focus);
    steering.hidden = model.sessions.length === 0;
  };
  const showNames = (): void => {
    choice.replaceChildren(
      ...(names.length > 0 ? names : ['The active file']).map((name) =>
        element('option', {}, name),
      ),
    );
    choice.selectedIndex = Math.max(0, names.indexOf(model.chosen ?? ''));
  };
  const read = async (folder: string): Promise<void> => {
    const { Project } = await import('../running/project');
    // Starting tells what is wrong with the file.
    const { all = [] } = await new Project(site, folder)
      .launchables()
      .catch(() => ({ all: undefined }));
    names = all.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
    showNames();
  };
  const { folder } = model;
  if (folder !== undefined)
    site
      .get(IWorkspace)
      .watchFile(Paths.join(folder, '.vscode', 'launch.json'), () => void read(folder));
  choice.addEventListener('change', () => model.choose(names[choice.selectedIndex] ?? ''));
  for (const listener of [model.changed.add(update), model.settingsChanged.add(showNames)])
    site.get(Lifetime).add(listener);
  update();
  showNames();
  return element(
    'div',
    'debug-controls',
    element('div', {}, choice, commandButton(site, 'start', 'Start Debugging', play)),
    steering,
  );
}
