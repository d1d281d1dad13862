import previewIcon from 'lucide-static/icons/book-open.svg';
import sourceIcon from 'lucide-static/icons/code.svg';
import bothIcon from 'lucide-static/icons/columns-2.svg';
import {
  Bundle,
  Composite,
  Emitter,
  Errors,
  IActionBars,
  IContainer,
  IEditorInput,
  IFocusable,
  ImageDescriptor,
  INameable,
  injectable,
  IOutlineSource,
  IPartDescriptor,
  IPartFactory,
  IPersistable,
  IPositionSource,
  IRevealable,
  ISavedState,
  Multiplexer,
  Site,
  t,
  type ContainerContext,
  type Disposable,
  type IMemento,
  type ISite,
  type OutlineItem,
  type TextPosition,
} from 'mullion';
import { Breadcrumbs } from 'plugin:mullion.text';
import type { IAnchored } from './anchors';
import { Preview } from './preview';
import { linkScrolling } from './scroll-link';

const MODES = {
  source: [() => t('Source'), sourceIcon],
  both: [() => t('Side by Side'), bothIcon],
  preview: [() => t('Preview'), previewIcon],
} as const;
type Mode = keyof typeof MODES;
const isMode = (text: string | undefined): text is Mode =>
  text !== undefined && Object.hasOwn(MODES, text);

/** The actions for which the source must show. */
const NEEDING_THE_SOURCE = ['find', 'replace', 'goToLine'];

/** Below this width, the sides lie one above the other. */
const NARROW = 640;

interface Side {
  area: Composite;
  context: ContainerContext;
  site?: ISite;
}

/** Two nested parts on one shared document. The multiplexer shows the one with the focus as this editor. */
@injectable()
export class MarkdownEditor implements IOutlineSource, IPositionSource, IAnchored {
  private readonly multiplexer: Multiplexer;
  private readonly source: Side;
  private readonly preview: Side;
  private readonly sourceReady: Promise<void>;
  /** These are the editor's own, since listeners may be added before the source editor exists. */
  private readonly outlineChanged = new Emitter();
  private readonly moved = new Emitter();
  private readonly alignPreview: () => void;
  private active: Side;
  private mode: Mode = 'both';

  constructor(
    private readonly parent: Composite,
    container: IContainer,
    input: IEditorInput,
    bundle: Bundle,
    bars: IActionBars,
    private readonly saved: ISavedState,
    private readonly parts: IPartFactory,
    private readonly descriptor: IPartDescriptor,
  ) {
    parent.element.classList.add('markdown-editor');
    parent.element.tabIndex = -1;
    this.multiplexer = new Multiplexer(container);
    this.source = this.addSide();
    this.active = this.source;
    this.preview = this.addSide();
    this.preview.site = new Site(
      this.preview.area,
      this.preview.context.set(IEditorInput, input),
      bundle,
      Preview,
    );
    const preview = this.preview.site.getAdapter(Preview);
    preview?.anchorRevealed.add((line) => this.revealInSource(line, 1));
    preview?.sourceRequested.add((line, column) => this.revealPosition(line, column));

    const previewElement = this.preview.site.getControl().element;
    this.alignPreview = linkScrolling(
      this.source.area.element,
      previewElement,
      () => preview?.isPinned ?? false,
    );
    for (const type of ['pointerdown', 'wheel', 'keydown'])
      this.source.area.element.addEventListener(type, () => preview?.unpin(), {
        capture: true,
        passive: true,
      });
    parent.onResize(({ x }) => parent.element.classList.toggle('markdown-narrow', x < NARROW));
    if (parent.element.parentElement?.role === 'tabpanel') {
      const breadcrumbs = new Breadcrumbs(this, container);
      parent.element.append(breadcrumbs.element);
      preview?.inputChanged.add((other) => breadcrumbs.setInput(other));
    }

    for (const [mode, [label, icon]] of Object.entries(MODES)) {
      const run = (): void => this.switchTo(mode as Mode);
      bars.getToolBarManager().add({
        id: mode,
        label: label(),
        image: ImageDescriptor.createFromURL(icon),
        isChecked: () => this.mode === mode,
        run,
      });
    }
    // The preview only shows the text, so these go to the source.
    for (const id of [...NEEDING_THE_SOURCE, 'undo', 'redo', 'saveAs', 'revert'])
      bars.setGlobalActionHandler(id, () => this.inSource(id));

    const mode = saved.getState()?.getString('mode');
    this.show(isMode(mode) ? mode : 'both');
    this.sourceReady = this.createSource(input);
  }

  setFocus(): void {
    const focusable = this.active.site?.getAdapter(IFocusable);
    if (focusable) focusable.setFocus();
    else this.parent.element.focus();
  }

  async revealPosition(line: number, column: number, end?: TextPosition): Promise<void> {
    await this.sourceReady;
    const hadFocus = this.preview.area.element.matches(':focus-within');
    if (this.mode === 'preview') this.show('both');
    this.revealInSource(line, column, end);
    this.preview.site?.getAdapter(Preview)?.revealLine(line);
    // The new cursor is in the source, so the keys should go there too.
    this.activate(this.source);
    if (hadFocus) this.setFocus();
  }

  /** Both sides go there, and the mode stays. */
  async revealAnchor(name: string): Promise<boolean> {
    await this.sourceReady;
    return this.preview.site?.getAdapter(Preview)?.revealAnchor(name) ?? false;
  }

  async getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]> {
    await this.sourceReady;
    return this.source.site?.getAdapter(IOutlineSource)?.getOutline(signal) ?? [];
  }

  onDidChangeOutline(listener: () => void): Disposable {
    return this.outlineChanged.add(listener);
  }

  getPosition(): TextPosition | undefined {
    return this.source.site?.getAdapter(IPositionSource)?.getPosition();
  }

  onDidChangePosition(listener: () => void): Disposable {
    return this.moved.add(listener);
  }

  saveState(memento: IMemento): void {
    memento.putString('mode', this.mode);
    this.source.site?.getAdapter(IPersistable)?.saveState(memento.createChild('source'));
  }

  private addSide(): Side {
    const side: Side = {
      area: new Composite(this.parent),
      context: this.multiplexer.createContext(),
    };
    side.area.element.addEventListener('focusin', () => this.activate(side));
    return side;
  }

  private async createSource(input: IEditorInput): Promise<void> {
    const { parent, source } = this;
    const state = this.saved.getState()?.getChild('source');
    parent.element.dataset.defersKeys = '';
    try {
      source.site = await this.parts.createEditor(
        'mullion.text',
        source.area,
        source.context,
        input,
        state,
      );
    } catch (error) {
      if (parent.isDisposed()) return;
      source.area.element.textContent = Errors.messageOf(error);
      throw error;
    } finally {
      delete parent.element.dataset.defersKeys;
    }
    source.site.getAdapter(IOutlineSource)?.onDidChangeOutline(() => this.outlineChanged.fire());
    source.site.getAdapter(IPositionSource)?.onDidChangePosition(() => this.moved.fire());
    const image = this.descriptor.getImage();
    if (image) source.site.getAdapter(INameable)?.setImage(image);
    if (parent.element.ownerDocument.activeElement === parent.element) this.setFocus();
  }

  private revealInSource(line: number, column: number, end?: TextPosition): void {
    this.source.site?.getAdapter(IRevealable)?.revealPosition(line, column, end);
  }

  private inSource(id: string): unknown {
    if (this.mode === 'preview' && NEEDING_THE_SOURCE.includes(id)) this.switchTo('both');
    return this.source.site?.getAdapter(IActionBars)?.getGlobalActionHandler(id)?.();
  }

  private activate(side: Side): void {
    this.active = side;
    this.multiplexer.setActive(side.context);
  }

  private switchTo(mode: Mode): void {
    const hadPreview = this.mode !== 'source';
    this.show(mode);
    if (!hadPreview) this.alignPreview();
    this.setFocus();
  }

  private show(mode: Mode): void {
    this.mode = mode;
    this.source.area.element.hidden = mode === 'preview';
    this.preview.area.element.hidden = mode === 'source';
    this.activate(mode === 'preview' ? this.preview : this.source);
    this.preview.site?.getAdapter(Preview)?.render();
  }
}
