import {
  element,
  ICommandService,
  ImageDescriptor,
  injectable,
  INotifications,
  showingFailure,
  type IAction,
} from 'mullion';

export const actionOf = (
  label: string,
  run: () => unknown,
  image?: string,
  group?: string,
): IAction => ({
  id: label,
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
    return this.create(label, () => this.commands.execute(`mullion.git.${name}`), className);
  }
}
