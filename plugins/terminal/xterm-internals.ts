// All that this plugin needs of xterm.js and its public API lacks. Check it when xterm.js is updated.
import type { Terminal } from '@xterm/xterm';
import type { Point } from 'mullion';

interface Core {
  _document: Document;
  _coreBrowserService: { dpr: number };
  _renderService: {
    dimensions: { device: { cell: { width: number; height: number } } };
    _renderDebouncer: { dispose(): void };
  };
}

const coreOf = (terminal: Terminal): Core => (terminal as Terminal & { _core: Core })._core;

/** In CSS pixels, which need not be whole. The terminal must be open. */
export function cellSizeOf(terminal: Terminal): Point {
  const { _renderService, _coreBrowserService } = coreOf(terminal);
  const { width, height } = _renderService.dimensions.device.cell;
  return { x: width / _coreBrowserService.dpr, y: height / _coreBrowserService.dpr };
}

/** Makes an open terminal draw and listen in the window that its holder is now in. */
export function followWindow(terminal: Terminal, holder: HTMLElement): void {
  const core = coreOf(terminal);
  // It asks for no frame while it waits for one, and a window that closes never gives it.
  core._renderService._renderDebouncer.dispose();
  // Programs that use the mouse are told of drags and releases in this document.
  core._document = holder.ownerDocument;
  terminal.open(holder);
  terminal.refresh(0, terminal.rows - 1);
}
