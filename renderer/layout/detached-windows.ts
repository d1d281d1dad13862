import type { Disposable } from '../../shared/disposable';
import type { Rectangle } from '../../shared/geometry';
import type { Arrangement, DetachedStack } from '../../shared/layout/arrangement';
import { Composite } from '../components/composite';
import { HostWindow } from '../widgets/host-window';
import type { PageLayout } from './page-layout';

interface Detached {
  window: HostWindow;
  layer: Composite;
}

/** A window for each detached stack of the arrangement that shows. */
export class DetachedWindows implements Disposable {
  private readonly open = new Map<string, Detached>();

  /** @param adopt makes a new window's layer part of the page */
  constructor(
    private readonly layout: PageLayout,
    private readonly adopt: (layer: Composite) => void,
  ) {}

  layerOf(stackId: string): Composite | undefined {
    return this.open.get(stackId)?.layer;
  }

  boundsOf(stackId: string): Rectangle | undefined {
    const view = this.open.get(stackId)?.window.view;
    return view && { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight };
  }

  /**
   * Opens the windows that are missing, runs `moveParts`, and only then closes those that are left
   * over, since a window takes what is in it along.
   */
  sync(wanted: readonly DetachedStack[], moveParts: () => void): void {
    const stale = [...this.open].filter(([id]) => !wanted.some(({ stack }) => stack.id === id));
    for (const [id] of stale) this.open.delete(id);
    for (const entry of wanted)
      if (!this.open.has(entry.stack.id)) this.open.set(entry.stack.id, this.openWindow(entry));
    moveParts();
    for (const [, detached] of stale) this.close(detached);
    this.retitle();
  }

  retitle(): void {
    for (const [id, { window }] of this.open)
      window.shell.setText(this.layout.views.get(id)?.selectedPane()?.getName() ?? '');
  }

  /** The arrangement with each window where it now is. */
  withBounds(arrangement: Arrangement): Arrangement {
    const moved = (entry: DetachedStack): DetachedStack => ({
      ...entry,
      bounds: this.open.get(entry.stack.id)?.window.place?.bounds ?? entry.bounds,
    });
    return { ...arrangement, detached: arrangement.detached.map(moved) };
  }

  dispose(): void {
    for (const { window } of this.open.values()) window.dispose();
    this.open.clear();
  }

  private openWindow({ stack: { id }, bounds }: DetachedStack): Detached {
    const { layout } = this;
    const window = HostWindow.child('detached', bounds);
    const layer = new Composite(window.shell);
    layer.element.classList.add('m-layer');
    layer.onResize(() => layout.place());
    this.adopt(layer);
    window.moved.add(() => layout.changed.fire());
    // Closing the window loses nothing: its parts go back into the page.
    window.closeRequested.add(() => layout.dock(id));
    return { window, layer };
  }

  private close({ window, layer }: Detached): void {
    for (const pane of this.layout.allPanes())
      if (layer.element.contains(pane.getElement())) pane.moveTo(this.layout.layer);
    window.dispose();
  }
}
