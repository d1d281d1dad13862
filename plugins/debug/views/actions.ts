import {
  element,
  ICommandService,
  Icon,
  ImageDescriptor,
  INotifications,
  showingFailure,
  Lifetime,
  type IAction,
  type IContainer,
} from 'mullion';

export const actionOf = (label: string, run: () => unknown, image?: string): IAction => ({
  id: label,
  label,
  run,
  image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
});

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
  button.addEventListener(
    'click',
    () => void showingFailure(site.get(INotifications), () => commands.execute(id)),
  );
  return button;
}
