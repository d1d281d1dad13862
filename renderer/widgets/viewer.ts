import { guarded } from '../../shared/base/unexpected-error';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { LocalResourceManager } from '../resources/resource-manager';
import type { Checks } from './checks';
import type { LabelEdit } from './label-editor';

/** What fills a TreeViewer or a TableViewer. They say what each method does. */
export interface Viewer<T> {
  /** Undefined if the viewer has no check boxes. */
  readonly checks: Checks<T> | undefined;
  refresh(key?: string): Promise<void>;
  setFilter(filter: ((item: T) => boolean) | undefined): void;
  reveal(keys: readonly string[]): Promise<boolean>;
  setSelection(keys: readonly string[]): void;
  updateLabels(): void;
  getSelection(): T[];
  getExpandedKeys(): string[];
  setExpandedKeys(keys: readonly string[]): Promise<void>;
  setFocus(): void;
  editLabel?(key: string, edit: LabelEdit): Promise<string | undefined>;
}

export const SPARE_ROWS = 8;
const TYPE_AHEAD_MS = 700;

/** What a move of the cursor does to the selection. */
export type Selecting = 'only' | 'toggle' | 'range';

export function selectingOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): Selecting {
  if (shiftKey) return 'range';
  return ctrlKey || metaKey ? 'toggle' : 'only';
}

/** How many rows a key moves the cursor, in a list of this length of which `page` rows show. */
export function rowStepOf(key: string, page: number, length: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -length,
    End: length,
  };
  return steps[key];
}

/** The letters that have been typed in quick succession, to go to a row. */
export class TypeAheadPrefix {
  private text = '';
  private time = 0;

  add({ key, timeStamp }: KeyboardEvent): string {
    this.text = (timeStamp - this.time < TYPE_AHEAD_MS ? this.text : '') + key.toLowerCase();
    this.time = timeStamp;
    return this.text;
  }
}

/** Tells a viewer's owner of the selection. */
export class SelectionNotifier<T> {
  /** A listener that refreshes must not be called again for the new objects that this brings. */
  isNotifying = false;
  private last: readonly T[] = [];

  constructor(private readonly listener: ((selection: readonly T[]) => void) | undefined) {}

  notify(selection: readonly T[]): void {
    this.last = selection;
    this.isNotifying = true;
    guarded(() => this.listener?.(selection));
    this.isNotifying = false;
  }

  /** @param identify what an item is compared by */
  notifyIfChanged(selection: readonly T[], identify: (item: T) => unknown = (item) => item): void {
    const { last } = this;
    const isSame =
      selection.length === last.length &&
      selection.every((item, index) => identify(item) === identify(last[index] as T));
    if (isSame) this.last = selection;
    else this.notify(selection);
  }
}

/** Keeps each image loaded, so that a row has it at once when it scrolls into view. */
export class RowImages {
  private readonly images = new LocalResourceManager();
  private readonly keys = new Set<string>();

  keep(image: ImageDescriptor | undefined): void {
    if (!image || this.keys.has(image.getKey())) return;
    this.keys.add(image.getKey());
    this.images.createImage(image).catch(() => undefined);
  }

  dispose(): void {
    this.images.dispose();
  }
}
