import { ImageDescriptor, type IAction } from 'mullion';

export const actionOf = (label: string, run: () => unknown, image?: string): IAction => ({
  id: label,
  label,
  run,
  image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
});
