import { indentUnit } from '@codemirror/language';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { t, type IMemento } from 'mullion';

const LINES_SAMPLED = 1000;
const TAB_SIZE = 4;
const WIDEST = 8;

export interface Indentation {
  readonly tabs: boolean;
  /** The columns of one step. */
  readonly size: number;
}

/** Tabs if the text's lines mostly start with one, else its commonest step of spaces. */
export function detectIndentation(text: Text): Indentation {
  const steps = new Map<number, number>();
  const lines = { tabs: 0, spaces: 0 };
  let previous = 0;
  for (const line of text.iterLines(1, Math.min(text.lines, LINES_SAMPLED) + 1)) {
    const width = line.search(/[^ ]/);
    if (width < 0) continue;
    if (line.startsWith('\t')) lines.tabs++;
    else if (width > 1) lines.spaces++;
    const step = width - previous;
    if (step >= 2 && step <= WIDEST) steps.set(step, (steps.get(step) ?? 0) + 1);
    previous = width;
  }
  if (lines.tabs > lines.spaces) return { tabs: true, size: TAB_SIZE };
  return { tabs: false, size: [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 2 };
}

export const describeIndentation = ({ tabs, size }: Indentation): string =>
  tabs ? t('Tabs: {size}', { size }) : t('Spaces: {size}', { size });

export const indentWith = ({ tabs, size }: Indentation): Extension => [
  indentUnit.of(tabs ? '\t' : ' '.repeat(size)),
  EditorState.tabSize.of(tabs ? size : TAB_SIZE),
];

export function saveIndentation(memento: IMemento, { tabs, size }: Indentation): void {
  memento.putNumber(tabs ? 'tabs' : 'spaces', size);
}

export function savedIndentation(memento: IMemento): Indentation | undefined {
  const tabSize = memento.getNumber('tabs');
  const size = tabSize ?? memento.getNumber('spaces') ?? 0;
  const isSound = Number.isInteger(size) && size >= 1 && size <= WIDEST;
  return isSound ? { tabs: tabSize !== undefined, size } : undefined;
}
