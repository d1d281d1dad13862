import { ImageDescriptor, type IAction } from 'mullion';

export const actionOf = (
  id: string,
  label: string,
  run: () => unknown,
  image?: string,
): IAction => ({
  id,
  label,
  run,
  image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
});
