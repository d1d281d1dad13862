import type { Token } from '../components/container';
import { IEditorInput } from '../contracts/editor-input';
import { IFocusable } from '../contracts/part-interfaces';
import { INameable, type ISite } from '../contracts/site-interfaces';
import { PROP_DIRTY, PROP_TITLE } from '../contracts/workbench';
import { dirtyStateOf } from '../parts/dirty-state';
import type { PartSaver } from '../parts/part-saver';
import { PartSite } from '../parts/part-site';
import type { SiteRecord } from '../parts/site';
import type { TitleState } from '../parts/title-state';
import { EditorPart, internalsOf, fireProperty, ViewPart } from '../parts/workbench-part';
import { ImageSlot } from '../resources/image-slot';

class InjectedView extends ViewPart {
  readonly #site: ISite;

  constructor(site: ISite) {
    super();
    this.#site = site;
  }

  /** The constructor has made the controls. */
  createPartControl(): void {}

  setFocus(): void {
    this.#site.getAdapter(IFocusable)?.setFocus();
  }

  override getAdapter<T>(token: Token<T>): T | undefined {
    return this.#site.getAdapter(token) ?? super.getAdapter(token);
  }
}

class InjectedEditor extends EditorPart {
  readonly #site: ISite;
  readonly #saver: PartSaver;

  constructor(site: ISite, saver: PartSaver) {
    super();
    this.#saver = saver;
    this.#site = site;
  }

  createPartControl(): void {}

  setFocus(): void {
    this.#site.getAdapter(IFocusable)?.setFocus();
  }

  isDirty(): boolean {
    return dirtyStateOf(this.#site.getControl())?.isDirty ?? false;
  }

  doSave(): Promise<void> {
    return this.#saver.save(this.#site.getControl());
  }

  override getAdapter<T>(token: Token<T>): T | undefined {
    return this.#site.getAdapter(token) ?? super.getAdapter(token);
  }
}

/** Gives an injected part the shape in which the workbench and other parts know any part. */
export function asWorkbenchPart(
  kind: 'view' | 'editor',
  { site, scope }: SiteRecord,
  saver: PartSaver,
): ViewPart | EditorPart {
  const part = kind === 'view' ? new InjectedView(site) : new InjectedEditor(site, saver);
  const facts = Object.assign(internalsOf(part), {
    site: new PartSite(scope),
    input: scope.get(IEditorInput),
  });
  const state = scope.get(INameable) as TitleState;
  const slot = scope.own(
    new ImageSlot((image) => {
      const replaced = facts.defaultImage !== undefined;
      facts.defaultImage = image;
      if (replaced) fireProperty(part, PROP_TITLE);
    }),
  );
  const follow = (): void => {
    const { image, ...words } = state.title;
    Object.assign(facts, words);
    slot.set(image);
    fireProperty(part, PROP_TITLE);
  };
  follow();
  state.changed.add(follow);
  dirtyStateOf(site.getControl())?.changed.add(() => fireProperty(part, PROP_DIRTY));
  scope.own({ dispose: () => facts.listeners.clear() });
  return part;
}
