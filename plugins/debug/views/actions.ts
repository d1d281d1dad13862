import {
  element,
  ICommandService,
  Icon,
  ImageDescriptor,
  INotifications,
  IStatus,
  Lifetime,
  type IAction,
  type IContainer,
} from 'mullion';

export const actionOf = (label: string, run: () => unknown, image?: string): IAction => ({
  ...{ id: label, label, run },
  image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
});

/** Runs what the user has asked for outside a command, and shows its failure. */
export async function attempt(site: IContainer, work: () => unknown): Promise<void> {
  const notifications = site.get(INotifications);
  try {
    await work();
  } catch (error) {
    const { status, message } = error as Error & { status?: IStatus };
    if (status?.severity !== IStatus.CANCEL) notifications.show(IStatus.ERROR, message);
  }
}

export function commandButton(
  site: IContainer,
  name: string,
  label: string,
  image: string,
): HTMLButtonElement {
  const [icon, commands, id] = [
    site.get(Lifetime).add(new Icon(ImageDescriptor.createFromURL(image))),
    site.get(ICommandService),
    `mullion.debug.${name}`,
  ];
  const button = element(
    'button',
    { class: 'm-tool', type: 'button', 'aria-label': label, title: label },
    icon.element,
  );
  button.addEventListener('pointerenter', () => {
    const key = commands.getCommands().find((each) => each.id === id)?.key;
    button.title = key ? `${label} (${key})` : label;
  });
  // A click leaves the focus where the user is working.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => void attempt(site, () => commands.execute(id)));
  return button;
}
