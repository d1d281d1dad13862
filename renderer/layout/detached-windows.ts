import type { Disposable } from '../../shared/base/disposable';
import type { Rectangle } from '../../shared/layout/geometry';
import { findStack, type DetachedStack } from '../../shared/layout/arrangement';
import type { Composite } from '../components/composite';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { Layer } from './layer';
import type { LayoutState } from './layout-state';
import type { Panes } from './panes';

interface Detached {
  window: HostWindow;
  layer: Composite;
}

export interface DetachedListener {
  opened(layer: Composite): void;
  closeRequested(stackId: string): void;
}

/** A window for each detached stack of the arrangement that shows. */
export class DetachedWindows implements Disposable {
  private readonly open = new Map<string, Detached>();

  constructor(
    private readonly hostWindows: HostWindows,
    private readonly state: LayoutState,
    private readonly panes: Panes,
    private readonly listener: DetachedListener,
  ) {
    panes.retitled.add(() => this.retitle());
  }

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
  sync(wanted: readonly DetachedStack[], moveParts?: () => void): void {
    const stale = [...this.open].filter(([id]) => !wanted.some(({ stack }) => stack.id === id));
    for (const [id] of stale) this.open.delete(id);
    for (const entry of wanted)
      if (!this.open.has(entry.stack.id)) this.open.set(entry.stack.id, this.openWindow(entry));
    moveParts?.();
    for (const [, { window, layer }] of stale) {
      this.panes.recall(layer);
      window.dispose();
    }
    this.retitle();
  }

  dispose(): void {
    for (const { window } of this.open.values()) window.dispose();
    this.open.clear();
  }

  private retitle(): void {
    for (const [id, { window }] of this.open) {
      const selected = findStack(this.state.arrangement, id)?.selected ?? '';
      window.shell.setText(this.panes.get(selected)?.getName() ?? '');
    }
  }

  private openWindow({ stack: { id }, bounds }: DetachedStack): Detached {
    const { state, listener } = this;
    const window = this.hostWindows.openChild('detached', bounds);
    const layer = new Layer(window.shell);
    listener.opened(layer);
    window.closeRequested.add(() => listener.closeRequested(id));
    window.moved.add(() => {
      const moved = (entry: DetachedStack): DetachedStack =>
        entry.stack.id === id ? { ...entry, bounds: window.place?.bounds ?? entry.bounds } : entry;
      state.resize({ ...state.arrangement, detached: state.arrangement.detached.map(moved) });
    });
    return { window, layer };
  }
}
