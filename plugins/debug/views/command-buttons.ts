import {
  element,
  ICommandService,
  Icon,
  ImageDescriptor,
  injectable,
  INotifications,
  Lifetime,
  showingFailure,
  t,
} from 'mullion';

/** Makes buttons that run the debugger's commands. */
@injectable()
export class CommandButtons {
  constructor(
    private readonly commands: ICommandService,
    private readonly notifications: INotifications,
    private readonly lifetime: Lifetime,
  ) {}

  /** @param name the command's id, without `mullion.debug.` */
  create(name: string, label: string, image: string): HTMLButtonElement {
    const id = `mullion.debug.${name}`;
    const icon = this.lifetime.add(new Icon(ImageDescriptor.createFromURL(image)));
    const button = element(
      'button',
      { class: 'm-tool', type: 'button', 'aria-label': label, title: label, 'data-command': name },
      icon.element,
    );
    button.addEventListener('pointerenter', () => {
      const key = this.commands.getCommands().find((each) => each.id === id)?.key;
      button.title = key ? t('{label} ({key})', { label, key }) : label;
    });
    // A click leaves the focus where the user is working.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener(
      'click',
      () => void showingFailure(this.notifications, () => this.commands.execute(id)),
    );
    return button;
  }
}
