// What the keys and the mouse do in a table.
import type { Cell } from './body';
import { rowStepOf, TypeAheadPrefix } from '../viewer';

const WIDTH_STEP = 16;

export type Selecting = 'only' | 'toggle' | 'range';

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
    const toggles = event.ctrlKey || event.metaKey;
    table.moveTo(cell, event.shiftKey ? 'range' : toggles ? 'toggle' : 'only');
    if (event.shiftKey || toggles || (event.detail === 2 && table.edit())) return;
    table.open();
  });
  // Dragging selects a block, unless rows can be dragged away.
  let start: Cell | undefined;
  list.addEventListener('pointerdown', (event) => {
    const isPlain = event.button === 0 && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    start = isPlain && table.selectsCells ? table.cellAt(event) : undefined;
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
  const { row, column } = table.cursor();
  const side = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  const target = altKey ? undefined : targetOf(key, mod, side, table);
  if (target) table.moveTo(target, shiftKey ? 'range' : 'only');
  else if (mod && !shiftKey && key.toLowerCase() === 'a') table.selectAll();
  else if (mod) return false;
  else if (altKey && shiftKey && side !== 0) table.widen(column, side * WIDTH_STEP);
  else if (altKey && (key === 'ArrowUp' || key === 'ArrowDown'))
    table.sort(column, key === 'ArrowDown');
  else if (key === 'F2') return table.edit();
  else if (key === 'Backspace') return table.edit('');
  else if (key === 'Enter' || key === ' ')
    void (row < 0 || (key === 'Enter' && table.edit()) || table.open());
  else if ([...key].length !== 1 || (altKey && !event.getModifierState('AltGraph'))) return false;
  else if (!table.edit(key)) table.goToStart(typed.add(event));
  return true;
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
