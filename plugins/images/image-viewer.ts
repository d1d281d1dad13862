import fitIcon from 'lucide-static/icons/scan.svg';
import zoomInIcon from 'lucide-static/icons/zoom-in.svg';
import zoomOutIcon from 'lucide-static/icons/zoom-out.svg';
import {
  Composite,
  element,
  Emitter,
  Errors,
  FileEditorInput,
  IActionBars,
  ICommandService,
  IEditorInput,
  IErrorContext,
  ImageDescriptor,
  IEditorRegistry,
  injectable,
  ISavedState,
  IWorkspace,
  Locale,
  t,
  type IAction,
  type IMemento,
} from 'mullion';
import { loadPicture, type Picture } from './picture';
import { ImageCanvas } from './image-canvas';

function describe({ size, bytes }: Picture, scale: number): string {
  return t('{width} × {height}, {size}, {zoom}', {
    width: size.x,
    height: size.y,
    size: Locale.size(bytes),
    zoom: Locale.number(Math.max(0.01, scale), { style: 'percent', useGrouping: false }),
  });
}

@injectable()
export class ImageViewer {
  private readonly canvas: ImageCanvas;
  private readonly reason = element('p', { role: 'alert' });
  private readonly asText = element('button', { type: 'button' }, t('Open as Text'));
  private readonly notice = element(
    'div',
    { class: 'm-empty', hidden: '' },
    this.reason,
    this.asText,
  );
  private readonly stateChanged = new Emitter();
  /** Counts the loads, so that a slow one cannot undo a later one. */
  private loadCount = 0;

  constructor(
    private readonly parent: Composite,
    input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly bars: IActionBars,
    commands: ICommandService,
    errors: IErrorContext,
    saved: ISavedState,
    editors: IEditorRegistry,
  ) {
    if (!(input instanceof FileEditorInput))
      throw new Error(
        t('The image viewer shows only files, and {name} is none.', { name: input.getName() }),
      );
    this.canvas = new ImageCanvas(parent, () => this.showStatus());
    parent.element.append(this.notice);
    this.asText.hidden = !editors.findEditor('mullion.text');
    this.asText.addEventListener('click', () => {
      commands
        .execute('mullion.openWith', 'mullion.text')
        .catch((error: Error) => errors.log(error));
    });
    this.canvas.setZoom(saved.getState()?.getNumber('zoom'));
    this.addActions();
    workspace.watchFile(input.path, () => void this.load(input.path));
    void this.load(input.path);
  }

  setFocus(): void {
    (this.notice.hidden ? this.canvas.element : this.asText).focus();
  }

  saveState(memento: IMemento): void {
    const zoom = this.canvas.getZoom();
    if (zoom !== undefined) memento.putNumber('zoom', zoom);
  }

  private addActions(): void {
    const { canvas, stateChanged } = this;
    const actions: (IAction & { keys: string[] })[] = [
      {
        id: 'zoomOut',
        label: t('Zoom Out'),
        image: ImageDescriptor.createFromURL(zoomOutIcon),
        keys: ['-'],
        run: () => canvas.zoomOut(),
      },
      {
        id: 'zoomIn',
        label: t('Zoom In'),
        image: ImageDescriptor.createFromURL(zoomInIcon),
        keys: ['+', '='],
        run: () => canvas.zoomIn(),
      },
      { id: 'actualSize', label: t('Actual Size'), keys: ['0'], run: () => canvas.setZoom(1) },
      {
        id: 'fit',
        label: t('Fit to Pane'),
        image: ImageDescriptor.createFromURL(fitIcon),
        keys: ['f'],
        isChecked: () => canvas.getZoom() === undefined,
        run: () => canvas.setZoom(undefined),
      },
    ];
    for (const action of actions) {
      this.bars.getToolBarManager().add({
        ...action,
        isEnabled: () => canvas.getPicture() !== undefined,
        onDidChange: (listener) => stateChanged.add(listener),
      });
    }
    canvas.element.addEventListener('keydown', (event) => {
      const action = actions.find(({ keys }) => keys.includes(event.key.toLowerCase()));
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action.run();
    });
  }

  private async load(path: string): Promise<void> {
    const { parent, canvas } = this;
    this.loadCount++;
    const loadId = this.loadCount;
    let reason = '';
    const picture = await loadPicture(this.workspace, path).catch((error: unknown) => {
      reason = Errors.messageOf(error);
      return undefined;
    });
    if (loadId !== this.loadCount || parent.isDisposed()) return picture?.dispose();
    const hadFocus = parent.element.contains(parent.element.ownerDocument.activeElement);
    canvas.element.hidden = !picture;
    this.notice.hidden = Boolean(picture);
    this.reason.textContent = reason;
    canvas.setPicture(picture);
    if (hadFocus) this.setFocus();
  }

  private showStatus(): void {
    const picture = this.canvas.getPicture();
    const status = picture ? describe(picture, this.canvas.getScale()) : '';
    this.bars.getStatusLineManager().setMessage(status);
    this.stateChanged.fire();
  }
}
