import { type TreeOptions, TreeViewer } from './tree-viewer';
import type { TreeColumn } from './tree-row';
import { Composite } from '../components/composite';

export interface TableOptions<T> extends Omit<TreeOptions<T>, 'getChildren' | 'hasChildren'> {
  columns: readonly TreeColumn[];
  getItems(): readonly T[] | Promise<readonly T[]>;
}

/** A flat list with columns. `refresh` asks for the items again. */
export class TableViewer<T> extends TreeViewer<T> {
  constructor(parent: Composite, options: TableOptions<T>) {
    super(parent, { ...options, getChildren: () => options.getItems(), hasChildren: () => false });
    this.element.classList.add('m-table');
  }
}
