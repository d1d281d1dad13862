// What the keys and the mouse do in a table.
import { isOnCheckBox } from '../checks';
import { rowStepOf, selectingOf, TypeAheadPrefix, type Selecting } from '../viewer';
import type { Cell } from './body';

const WIDTH_STEP = 16;
const SIDES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** A table, as the user works it. */
export interface Controls {
  readonly selectsCells: boolean;
  /** The row is -1 until one has had the focus. */
  cursor(): Cell;
  size(): { rows: number; columns: number; page: number };
  cellAt(event: Event): Cell | undefined;
  /** A place outside the table stands for the nearest one in it. */
  moveTo(cell: Cell, selects?: Selecting): void;
  selectAll(): void;
  /** False if the focused cell cannot be edited. */
  edit(typed?: string): boolean;
  open(): void;
  /**
   * Answers a click on a row's check box. With Shift, the rows from the anchor on get the same
   * state.
   */
  clickCheckBox(row: number, selects: Selecting): void;
  /** False if the table has no check boxes. */
  toggleSelectedChecks(): boolean;
  /** False if the focused row has not failed to load. */
  retry(): boolean;
  goToStart(text: string): void;
  sort(column: number, descending: boolean): void;
  widen(column: number, pixels: number): void;
}

export function followInput(list: HTMLElement, table: Controls): void {
  const typed = new TypeAheadPrefix();
  let hasDragged = false;
  list.addEventListener('keydown', (event) => {
    // A control in a cell has keys of its own.
    if (event.target === list && press(event, table, typed)) event.preventDefault();
  });
  list.addEventListener('click', (event) => {
    const cell = table.cellAt(event);
    // A drag within one row ends in a click on that row.
    if (!cell || hasDragged) return;
    const selects = selectingOf(event);
    if (isOnCheckBox(event)) return table.clickCheckBox(cell.row, selects);
    table.moveTo(cell, selects);
    if (selects !== 'only' || (event.detail === 2 && table.edit())) return;
    table.open();
  });
  // Dragging selects a block, unless rows can be dragged away.
  let start: Cell | undefined;
  list.addEventListener('pointerdown', (event) => {
    const isPlain = event.button === 0 && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    start = isPlain && table.selectsCells && !isOnCheckBox(event) ? table.cellAt(event) : undefined;
    hasDragged = false;
    if (start) table.moveTo(start);
  });
  list.addEventListener('pointerover', (event) => {
    if (event.buttons !== 1) start = undefined;
    const cell = start && table.cellAt(event);
    if (!cell) return;
    hasDragged ||= cell.row !== start?.row || cell.column !== start.column;
    table.moveTo(cell, 'range');
  });
}

/** Says whether the key was the table's. */
function press(event: KeyboardEvent, table: Controls, typed: TypeAheadPrefix): boolean {
  const { key, shiftKey, altKey } = event;
  const mod = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const { column } = table.cursor();
  const side = SIDES[key] ?? 0;
  const target = altKey ? undefined : targetOf(key, mod, side, table);
  if (target) table.moveTo(target, shiftKey ? 'range' : 'only');
  else if (mod && !shiftKey && key.toLowerCase() === 'a') table.selectAll();
  else if (mod) return false;
  else if (altKey && shiftKey && side !== 0) table.widen(column, side * WIDTH_STEP);
  else if (altKey && (key === 'ArrowUp' || key === 'ArrowDown'))
    table.sort(column, key === 'ArrowDown');
  else if (key === 'F2') return table.edit();
  else if (key === 'Backspace') return table.edit('');
  else if (key === 'Enter' || key === ' ') activate(key, table);
  else if ([...key].length !== 1 || (altKey && !event.getModifierState('AltGraph'))) return false;
  else if (!table.edit(key)) table.goToStart(typed.add(event));
  return true;
}

function activate(key: 'Enter' | ' ', table: Controls): void {
  const isTaken = key === 'Enter' ? table.retry() || table.edit() : table.toggleSelectedChecks();
  if (!isTaken) table.open();
}

function targetOf(key: string, mod: boolean, side: number, table: Controls): Cell | undefined {
  const { row, column } = table.cursor();
  const { rows, columns, page } = table.size();
  const step = rowStepOf(key, page, rows);
  if (side !== 0) return { row, column: column + side * (mod ? columns : 1) };
  if (step === undefined || (mod && key.startsWith('Page'))) return undefined;
  const far = Math.sign(step);
  if (table.selectsCells && (key === 'Home' || key === 'End'))
    return { row: mod ? row + step : row, column: column + far * columns };
  return { row: row + (mod ? far * rows : step), column };
}
