import {
  element,
  ICommandService,
  ImageDescriptor,
  INotifications,
  showingFailure,
  type IAction,
  type IContainer,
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

/** As a command, the work goes on when the view closes. */
export const commandOf = (site: IContainer, name: string) => (): Promise<void> =>
  site.get(ICommandService).execute(`mullion.git.${name}`);

/** It waits for its work, and shows a failure as a tool bar's button would. */
export function buttonOf(
  site: IContainer,
  label: string,
  run: () => unknown,
  className = '',
): HTMLButtonElement {
  const button = element('button', { class: className, type: 'button' }, label);
  const notifications = site.get(INotifications);
  const press = async (): Promise<void> => {
    if (button.ariaBusy === 'true') return;
    button.ariaBusy = 'true';
    await showingFailure(notifications, run);
    button.ariaBusy = null;
  };
  button.addEventListener('click', () => void press());
  return button;
}
