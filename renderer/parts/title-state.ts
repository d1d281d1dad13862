import { Emitter } from '../../shared/base/listeners';
import { IEditorInput } from '../contracts/editor-input';
import { IPartDescriptor, type INameable } from '../contracts/site-interfaces';
import { failure } from '../platform/status';
import { ImageDescriptor } from '../resources/image-descriptor';

export interface Title {
  name: string;
  image: ImageDescriptor | undefined;
  tooltip: string;
  description: string;
}

/** What a view's site has in place of an input. */
export class EmptyEditorInput extends IEditorInput {
  getName = (): string => '';
  getToolTipText = (): string => '';
  exists = (): Promise<boolean> => Promise.resolve(false);
  equals = (other: IEditorInput): boolean => other instanceof EmptyEditorInput;
}

/** A part's title until it sets its own. */
export function defaultTitle(descriptor: IPartDescriptor, input: IEditorInput): Title {
  const name = input.getName() || descriptor.getLabel();
  return { name, image: descriptor.getImage(), tooltip: input.getToolTipText(), description: '' };
}

/** Keeps what a part calls itself, for whoever shows the part. */
export class TitleState implements INameable {
  static readonly inject = [IPartDescriptor, IEditorInput];
  readonly changed = new Emitter();
  title: Title;

  constructor(descriptor: IPartDescriptor, input: IEditorInput) {
    this.title = defaultTitle(descriptor, input);
  }

  setName(name: string): void {
    this.update({ name: String(name) });
  }

  setImage(image: ImageDescriptor): void {
    // Not translated: it is for the plugin's author.
    if (!(image instanceof ImageDescriptor))
      throw failure('INameable.setImage needs an ImageDescriptor.');
    if (!image.equals(this.title.image)) this.update({ image });
  }

  setTooltip(text: string): void {
    this.update({ tooltip: String(text) });
  }

  setContentDescription(text: string): void {
    this.update({ description: String(text) });
  }

  update(change: Partial<Title>): void {
    if (Object.entries(change).every(([key, value]) => this.title[key as keyof Title] === value))
      return;
    this.title = { ...this.title, ...change };
    this.changed.fire();
  }
}

/** Gives a whole title to any INameable. Only the workbench's own can take an image away again. */
export function applyTitle(target: INameable, title: Title): void {
  if (target instanceof TitleState) return target.update(title);
  target.setName(title.name);
  if (title.image) target.setImage(title.image);
  target.setTooltip(title.tooltip);
  target.setContentDescription(title.description);
}
