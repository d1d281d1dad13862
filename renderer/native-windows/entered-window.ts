import { DisposableStore } from '../../shared/base/disposable';
import { Geometry, type Point } from '../../shared/layout/geometry';
import { displayOrigin } from '../platform/display';
import { listen } from '../platform/dom';
import type { HostWindow } from './host-window';

const LONGEST_WAIT_MS = 300;

/**
 * The window under the pointer, just after a drag has ended outside its own. Wayland tells a window of
 * the pointer only once the button is up, and that is the one way to learn where the drop was.
 */
export function nextEntered(
  windows: readonly HostWindow[],
): Promise<{ window: HostWindow; point: Point } | undefined> {
  const listening = new DisposableStore();
  return new Promise<Awaited<ReturnType<typeof nextEntered>>>((resolve) => {
    setTimeout(resolve, windows.length > 0 ? LONGEST_WAIT_MS : 0);
    for (const window of windows) {
      const entered = ({ clientX, clientY }: PointerEvent): void => {
        const local = { x: Math.round(clientX), y: Math.round(clientY) };
        resolve({ window, point: Geometry.add(displayOrigin(window.view), local) });
      };
      for (const type of ['pointerover', 'pointermove'] as const)
        listening.add(listen(window.view, type, entered, { capture: true }));
    }
  }).finally(() => listening.dispose());
}
