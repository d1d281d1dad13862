import { Terminal } from '@xterm/xterm';
import { Composite, t, type IPreferenceStore, type Point } from 'mullion';
import { appearanceAt } from './appearance';
import { CharacterWidths } from './character-widths';
import { clustersIn } from './clusters';
import { cellSizeOf, followWindow } from './xterm-internals';

const SCROLLBACK_LINES = 10_000;
const MIN_CELLS: Point = { x: 10, y: 2 };
/** What is not cells: the padding in terminal.css, and the scroll bar. */
const TRIM: Point = { x: 10 + 14, y: 4 + 4 };

/** An xterm.js terminal that fills its composite, and follows the theme, the preferences and its window. */
export class Screen extends Composite {
  readonly terminal: Terminal;
  private cell: Point = { x: 0, y: 0 };
  private size: Point | undefined;
  private readonly themeObserver = new MutationObserver(() => this.restyle());

  constructor(
    parent: Composite,
    private readonly preferences: IPreferenceStore,
    private readonly cellChanged: () => void,
  ) {
    super(parent);
    this.element.classList.add('terminal-screen');
    Terminal.strings.promptLabel = t('Terminal input');
    Terminal.strings.tooMuchOutput = t(
      'Too much output to announce, navigate to rows manually to read',
    );
    this.terminal = new Terminal({
      scrollback: SCROLLBACK_LINES,
      macOptionClickForcesSelection: true,
      // Its elements must outlast a detached window that they start in.
      documentOverride: document,
      // For the widths and the joiner.
      allowProposedApi: true,
    });
    const widths = new CharacterWidths();
    this.terminal.unicode.register(widths);
    this.terminal.unicode.activeVersion = widths.version;
    this.terminal.open(this.element);
    this.terminal.registerCharacterJoiner(clustersIn);
    this.attachToWindow();

    this.onWindowChange(() => this.attachToWindow());
    this.onResize((size) => {
      this.size = size;
      this.fit();
    });
    // Nothing else tells of a move to a display of another density.
    this.terminal.onRender(() => this.measure());
    preferences.onDidChange((id) => {
      if (id.startsWith('mullion.terminal.')) this.restyle();
    });
    this.onDispose(() => {
      this.themeObserver.disconnect();
      this.terminal.dispose();
    });
  }

  /** The width or height closest to `wanted` that holds whole cells, and is within `available` if one is. */
  snap(axis: keyof Point, wanted: number, available: number): number {
    const closest = Math.round((wanted - TRIM[axis]) / this.cell[axis]);
    const count = Math.max(MIN_CELLS[axis], Math.min(closest, this.cellsThatFit(axis, available)));
    return Math.ceil(count * this.cell[axis]) + TRIM[axis];
  }

  private cellsThatFit(axis: keyof Point, length: number): number {
    return Math.max(MIN_CELLS[axis], Math.floor((length - TRIM[axis]) / this.cell[axis]));
  }

  private attachToWindow(): void {
    followWindow(this.terminal, this.element);
    this.themeObserver.disconnect();
    this.themeObserver.observe(this.element.ownerDocument.documentElement, {
      attributeFilter: ['data-theme'],
    });
    this.restyle();
  }

  private restyle(): void {
    this.terminal.options = {
      ...appearanceAt(this.element),
      fontSize: this.preferences.getNumber('mullion.terminal.fontSize'),
      screenReaderMode: this.preferences.getBoolean('mullion.terminal.screenReader'),
    };
    this.measure();
  }

  private measure(): void {
    const cell = cellSizeOf(this.terminal);
    if (cell.x === this.cell.x && cell.y === this.cell.y) return;
    this.cell = cell;
    this.cellChanged();
    this.fit();
  }

  private fit(): void {
    const { size } = this;
    if (size) this.terminal.resize(this.cellsThatFit('x', size.x), this.cellsThatFit('y', size.y));
  }
}
