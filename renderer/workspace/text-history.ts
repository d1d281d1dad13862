import type { ChangeSet, Text } from '@codemirror/state';
import type { EditOptions, TextEdit } from '../contracts/workspace';

export type Direction = 'undo' | 'redo';

export const oppositeOf = (direction: Direction): Direction =>
  direction === 'undo' ? 'redo' : 'undo';

const MAX_STEPS = 2000;
/** Of all that the steps insert and remove. The last step is kept whatever its size. */
const MAX_CHARACTERS = 32_000_000;
const TYPING_PAUSE_MS = 500;

/** Ties a step to the steps of one edit in other texts. */
export interface Link {
  /** Whether they have yet to go this way together. */
  holds(direction: Direction): boolean;
  /** Moves all of them, or rejects. @param mayGoAlone is asked if another file has changed since */
  move(
    direction: Direction,
    mayGoAlone: (conflict: string) => Promise<void>,
  ): Promise<'moved' | 'alone'>;
}

export interface Step {
  redo: ChangeSet;
  undo: ChangeSet;
  selections?: EditOptions['selections'];
  link?: Link;
  /** When it was last done or undone, among all histories. */
  at: number;
  size: number;
}

export interface StepOptions extends EditOptions {
  link?: Link;
}

export function editsOf(changes: ChangeSet): TextEdit[] {
  const edits: TextEdit[] = [];
  changes.iterChanges((from, to, _start, _end, inserted) =>
    edits.push({ from, to, insert: inserted.toString() }),
  );
  return edits;
}

/** Where a single character has gone in or out. */
interface Keystroke {
  /** The places of the cursor from which it could have been typed. */
  from: number[];
  cursor: number;
}

function keystrokeOf(changes: ChangeSet): Keystroke | undefined {
  let found: Keystroke | undefined;
  let count = 0;
  changes.iterChangedRanges((from, to, start, end) => {
    count++;
    if (to - from + end - start === 1) found = { from: [from, to], cursor: end };
  });
  return count === 1 ? found : undefined;
}

/** Every change of one text, whoever made it, in a line. */
export class TextHistory {
  private readonly stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
  private size = 0;
  /** The last edit, while another may still join it. */
  private open: { origin: unknown; time: number; keystroke?: Keystroke } | undefined;

  constructor(private readonly now: () => number) {}

  next(direction: Direction): Step | undefined {
    return this.stacks[direction].at(-1);
  }

  record(changes: ChangeSet, before: Text, origin: unknown, options: StepOptions = {}): void {
    if (changes.empty) return;
    const { undo, redo } = this.stacks;
    const { selections, link } = options;
    let size = 0;
    changes.iterChangedRanges((from, to, start, end) => (size += to - from + end - start));
    const step: Step = {
      redo: changes,
      undo: changes.invert(before),
      selections,
      link,
      size,
      at: this.now(),
    };
    const keystroke = keystrokeOf(changes);
    const last = this.joins(origin, keystroke, options) ? undo.pop() : undefined;
    undo.push(last ? joined(last, step) : step);
    this.open = link ? undefined : { origin, time: Date.now(), keystroke };

    this.size += size;
    for (const dropped of redo.splice(0)) this.size -= dropped.size;
    while (undo.length > MAX_STEPS || (undo.length > 1 && this.size > MAX_CHARACTERS))
      this.size -= undo.shift()?.size ?? 0;
  }

  /** Takes the next step off its stack. The caller changes the text. */
  take(direction: Direction): Step | undefined {
    const step = this.stacks[direction].pop();
    if (!step) return undefined;
    this.seal();
    step.at = this.now();
    this.stacks[oppositeOf(direction)].push(step);
    return step;
  }

  /** The next edit is a step of its own. */
  seal(): void {
    this.open = undefined;
  }

  private joins(
    origin: unknown,
    keystroke: Keystroke | undefined,
    { join, link }: StepOptions,
  ): boolean {
    const { open } = this;
    if (!open || open.origin !== origin || link) return false;
    if (join !== undefined) return join;
    const { cursor = -1 } = open.keystroke ?? {};
    return Date.now() - open.time < TYPING_PAUSE_MS && Boolean(keystroke?.from.includes(cursor));
  }
}

const joined = (first: Step, second: Step): Step => ({
  redo: first.redo.compose(second.redo),
  undo: second.undo.compose(first.undo),
  selections: first.selections &&
    second.selections && { before: first.selections.before, after: second.selections.after },
  size: first.size + second.size,
  at: second.at,
});
