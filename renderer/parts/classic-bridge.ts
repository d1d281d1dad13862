// Runs a classic part's life cycle on a site, and carries its properties to the site's interfaces.
import { toDisposable } from '../../shared/base/disposable';
import { Composite } from '../components/composite';
import type { Scope } from '../components/scope';
import { IEditorInput } from '../contracts/editor-input';
import {
  IDirtyHandler,
  INameable,
  IPartDescriptor,
  ISavedState,
} from '../contracts/site-interfaces';
import {
  PROP_DIRTY,
  PROP_TITLE,
  type IEditorPart,
  type IWorkbenchPart,
  type IWorkbenchPartSite,
} from '../contracts/workbench';
import { ImageDescriptor } from '../resources/image-descriptor';
import { ImageSlot } from '../resources/image-slot';
import { PageBindings } from './page-bindings';
import { PartSite } from './part-site';
import { defaultTitle, EmptyEditorInput, TitleState } from './title-state';
import { internalsOf, fireProperty } from './workbench-part';

export type ClassicPart = IWorkbenchPart &
  Partial<Pick<IEditorPart, 'isDirty'>> & {
    init?(site: IWorkbenchPartSite, mementoOrInput: unknown): void;
    getContentDescription?(): string;
  };

export function isClassic(instance: unknown): instance is ClassicPart {
  return typeof (instance as Partial<ClassicPart> | undefined)?.createPartControl === 'function';
}

export function startClassicPart(part: ClassicPart, scope: Scope): void {
  const control = scope.get(Composite);
  const input = scope.get(IEditorInput);
  const site = new PartSite(scope);
  // Its dispose may ask for the page, when the control no longer says which that is.
  if (scope.root.get(PageBindings).boundPage(control)) site.getPage();
  Object.assign(internalsOf(part), { site, input });
  const showTitle = bridgeTitle(part, scope);

  const isEditor = part.kind ? part.kind === 'editor' : !(input instanceof EmptyEditorInput);
  part.init?.(site, isEditor ? input : scope.get(ISavedState).getState());
  part.createPartControl(control);

  const listener = (_source: unknown, propertyId: number): void => {
    if (propertyId === PROP_TITLE) showTitle();
    if (propertyId === PROP_DIRTY) showDirty(part, scope);
  };
  part.addPropertyListener?.(listener);
  scope.own(toDisposable(() => internalsOf(part).listeners.clear()));
  control.onDispose(() => part.removePropertyListener?.(listener));
  showTitle();
  if (part.isDirty?.()) showDirty(part, scope);
}

export function showDirty(part: ClassicPart, scope: Scope): void {
  if (part.isDirty) scope.get(IDirtyHandler).setDirty(part.isDirty());
}

/** Gives a function that passes on what has changed in the part's title, and nothing else. */
function bridgeTitle(part: ClassicPart, scope: Scope): () => void {
  const facts = internalsOf(part);
  const nameable = scope.get(INameable);
  const { image: defaultImage, ...shown } = defaultTitle(
    scope.get(IPartDescriptor),
    scope.get(IEditorInput),
  );
  facts.name ??= shown.name;
  facts.tooltip ??= shown.tooltip;
  let shownImage: unknown;
  let passing = false;

  const slot = scope.own(new ImageSlot((image) => (facts.defaultImage = image)));
  slot.set(defaultImage);
  if (nameable instanceof TitleState) {
    // The part may also be renamed through INameable.
    const adopt = (): void => {
      if (passing) return;
      const { image, ...words } = nameable.title;
      Object.assign(facts, Object.assign(shown, words));
      if (!facts.image) slot.set(image);
      fireProperty(part, PROP_TITLE);
    };
    scope.own(nameable.changed.add(adopt));
  }

  return () => {
    const name = part.getTitle?.() ?? shown.name;
    const tooltip = part.getTitleToolTip?.() ?? shown.tooltip;
    const description = part.getContentDescription?.() ?? shown.description;
    const given = part.getTitleImage?.();
    const image = given === facts.defaultImage ? undefined : given;
    passing = true;
    try {
      if (name !== shown.name) nameable.setName(name);
      if (tooltip !== shown.tooltip) nameable.setTooltip(tooltip);
      if (description !== shown.description) nameable.setContentDescription(description);
      const descriptor = image ? ImageDescriptor.createFromImage(image) : defaultImage;
      if (image !== shownImage && descriptor) nameable.setImage(descriptor);
    } finally {
      passing = false;
    }
    Object.assign(shown, { name, tooltip, description });
    shownImage = image;
  };
}
