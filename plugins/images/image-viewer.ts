import fitIcon from 'lucide-static/icons/scan.svg';
import zoomInIcon from 'lucide-static/icons/zoom-in.svg';
import zoomOutIcon from 'lucide-static/icons/zoom-out.svg';
import {
  Composite,
  element,
  Emitter,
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
  type IAction,
  type IMemento,
} from 'mullion';
import { loadPicture } from './picture';
import { Stage } from './stage';

function describeBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  return bytes < 1024 ** 2
    ? `${(bytes / 1024).toFixed(1)} KB`
    : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

@injectable()
export class ImageViewer {
  private readonly stage: Stage;
  private readonly reason = element('p', { role: 'alert' });
  private readonly asText = element('button', { type: 'button' }, 'Open as Text');
  private readonly notice = element(
    'div',
    { class: 'm-empty', hidden: '' },
    this.reason,
    this.asText,
  );
  private readonly stateChanged = new Emitter();
  /** Counts the loads, so that a slow one cannot undo a later one. */
  private loads = 0;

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
      throw new Error(`The image viewer shows only files, and ${input.getName()} is none.`);
    this.stage = new Stage(parent, () => this.showStatus());
    parent.element.append(this.notice);
    this.asText.hidden = !editors.findEditor('mullion.text');
    this.asText.addEventListener('click', () => {
      commands
        .execute('mullion.openWith', 'mullion.text')
        .catch((error: Error) => errors.log(error));
    });
    this.stage.setZoom(saved.getState()?.getNumber('zoom'));
    this.addActions();
    workspace.watchFile(input.path, () => void this.load(input.path));
    void this.load(input.path);
  }

  setFocus(): void {
    (this.notice.hidden ? this.stage.element : this.asText).focus();
  }

  saveState(memento: IMemento): void {
    const zoom = this.stage.getZoom();
    if (zoom !== undefined) memento.putNumber('zoom', zoom);
  }

  private addActions(): void {
    const { stage, stateChanged } = this;
    const actions: (IAction & { keys: string[] })[] = [
      {
        id: 'zoomOut',
        label: 'Zoom Out',
        image: ImageDescriptor.createFromURL(zoomOutIcon),
        keys: ['-'],
        run: () => stage.zoomOut(),
      },
      {
        id: 'zoomIn',
        label: 'Zoom In',
        image: ImageDescriptor.createFromURL(zoomInIcon),
        keys: ['+', '='],
        run: () => stage.zoomIn(),
      },
      { id: 'actualSize', label: 'Actual Size', keys: ['0'], run: () => stage.setZoom(1) },
      {
        id: 'fit',
        label: 'Fit to Pane',
        image: ImageDescriptor.createFromURL(fitIcon),
        keys: ['f'],
        isChecked: () => stage.getZoom() === undefined,
        run: () => stage.setZoom(undefined),
      },
    ];
    for (const action of actions) {
      this.bars.getToolBarManager().add({
        ...action,
        isEnabled: () => stage.getPicture() !== undefined,
        onDidChange: (listener) => stateChanged.add(listener),
      });
    }
    stage.element.addEventListener('keydown', (event) => {
      const action = actions.find(({ keys }) => keys.includes(event.key.toLowerCase()));
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action.run();
    });
  }

  private async load(path: string): Promise<void> {
    const { parent, stage } = this;
    const load = ++this.loads;
    let reason = '';
    const picture = await loadPicture(this.workspace, path).catch((error: Error) => {
      reason = error.message;
      return undefined;
    });
    if (load !== this.loads || parent.isDisposed()) return picture?.dispose();
    const hadFocus = parent.element.contains(parent.element.ownerDocument.activeElement);
    stage.element.hidden = !picture;
    this.notice.hidden = Boolean(picture);
    this.reason.textContent = reason;
    stage.setPicture(picture);
    if (hadFocus) this.setFocus();
  }

  private showStatus(): void {
    const picture = this.stage.getPicture();
    const zoom = `${Math.max(1, Math.round(this.stage.getScale() * 100))}%`;
    const facts = picture && [
      `${picture.size.x} × ${picture.size.y}`,
      describeBytes(picture.bytes),
      zoom,
    ];
    this.bars.getStatusLineManager().setMessage(facts?.join(', ') ?? '');
    this.stateChanged.fire();
  }
}
