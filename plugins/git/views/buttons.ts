import {
  element,
  ICommandService,
  ImageDescriptor,
  injectable,
  INotifications,
  showingFailure,
  type IAction,
} from 'mullion';
import { RepositoryFinder } from '../repository-finder';

export const actionOf = (
  id: string,
  label: string,
  run: () => unknown,
  image?: string,
  group?: string,
): IAction => ({
  id,
  label,
  run,
  group,
  image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
});

/** Makes buttons that wait for their work, and show a failure as a tool bar's button would. */
@injectable()
export class Buttons {
  constructor(
    private readonly commands: ICommandService,
    private readonly notifications: INotifications,
    private readonly finder: RepositoryFinder,
  ) {}

  create(label: string, run: () => unknown, className = ''): HTMLButtonElement {
    const button = element('button', { class: className, type: 'button' }, label);
    const press = async (): Promise<void> => {
      if (button.ariaBusy === 'true') return;
      button.ariaBusy = 'true';
      await showingFailure(this.notifications, run);
      button.ariaBusy = null;
    };
    button.addEventListener('click', () => void press());
    return button;
  }

  /** Runs the command `mullion.git.<name>`, whose work goes on when the view closes. */
  forCommand(label: string, name: string, className?: string): HTMLButtonElement {
    return this.create(label, () => this.runCommand(`mullion.git.${name}`), className);
  }

  /** Runs a command on the repository that the view shows, so that it does not ask for one. */
  runCommand(id: string): Promise<void> {
    const { listed } = this.finder;
    if (listed.current) listed.choose(listed.current.root);
    return this.commands.execute(id);
  }
}
