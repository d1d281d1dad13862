import { Emitter } from '../../shared/base/listeners';
import { checkStateOf, type Checks, type CheckState } from './checks';
import type { TreeContent } from './tree-model';

/** A call of `set` or `setAll`. Of two that cover an item, the later one counts. */
interface Choice {
  checked: boolean;
  time: number;
}

interface Branch<T> {
  parent: Branch<T> | undefined;
  state: CheckState;
  /** What a child gets when it is loaded for the first time. */
  inherited: Choice;
  /** The children of the latest load that succeeded. */
  children: Entry<T>[];
  /** Also holds the children that have gone, so that each has its state again if it comes back. */
  known?: Set<Entry<T>>;
}

interface Entry<T> extends Branch<T> {
  item: T;
}

/**
 * The check states of a lazy tree. They are kept by key and apart from the rows, so that they
 * outlast a refresh, a filter and a load that fails. Nothing here asks for children.
 */
export class TreeChecks<T> implements Checks<T> {
  readonly changed = new Emitter();
  private readonly root: Branch<T> = {
    parent: undefined,
    state: 'unchecked',
    inherited: { checked: false, time: 0 },
    children: [],
  };
  private readonly entries = new Map<string, Entry<T>>();
  /** The choices for keys that have not been loaded yet. */
  private readonly early = new Map<string, Choice>();
  private time = 0;

  constructor(private readonly content: Pick<TreeContent<T>, 'getKey' | 'hasChildren'>) {}

  stateOf(key: string): CheckState {
    const choice = this.early.get(key) ?? this.root.inherited;
    return this.entries.get(key)?.state ?? checkStateOf(choice.checked);
  }

  checkedItems(): T[] {
    return topmostChecked(this.root).map(({ item }) => item);
  }

  set(keys: readonly string[], checked: boolean): void {
    const choice = { checked, time: ++this.time };
    const parents = new Set<Branch<T> | undefined>();
    for (const key of keys) {
      const entry = this.entries.get(key);
      if (!entry) {
        this.early.set(key, choice);
        continue;
      }
      if (entry.state !== checkStateOf(checked)) parents.add(entry.parent);
      apply(entry, choice);
    }
    for (const parent of parents) this.followChoice(parent, checked);
    if (parents.size > 0) this.changed.fire();
  }

  setAll(checked: boolean): void {
    const isChange = this.root.children.some(({ state }) => state !== checkStateOf(checked));
    this.early.clear();
    apply(this.root, { checked, time: ++this.time });
    if (isChange) this.changed.fire();
  }

  /** Takes in the children that the tree has loaded. The top level has no parent key. */
  setChildren(parentKey: string | undefined, items: readonly T[]): void {
    const parent = parentKey === undefined ? this.root : this.entries.get(parentKey);
    if (!parent) return;
    const before = new Set(this.checkedWithin(parent));
    const affected = new Set<Branch<T>>();
    parent.children = items.flatMap((item) => this.adopt(parent, item, affected) ?? []);
    // A move can change what is checked outside this parent too.
    const movesChecks = [...affected].some(({ state }) => state !== 'unchecked');
    for (const branch of [...affected, parent]) followChildren(branch);
    const after = this.checkedWithin(parent);
    const isSame = after.length === before.size && after.every((each) => before.has(each));
    if (!isSame || movesChecks) this.changed.fire();
  }

  private checkedWithin(branch: Branch<T>): Branch<T>[] {
    return branch !== this.root && branch.state === 'checked' ? [branch] : topmostChecked(branch);
  }

  /** @param affected gets the other branches whose children change */
  private adopt(parent: Branch<T>, item: T, affected: Set<Branch<T>>): Entry<T> | undefined {
    const key = this.content.getKey(item);
    const entry = this.entries.get(key) ?? this.create(parent, key, item);
    const { parent: previous } = entry;
    if (previous && previous !== parent) {
      // A slow answer from before a move could otherwise put an item under itself.
      if (isWithin(parent, entry)) return undefined;
      previous.known?.delete(entry);
      previous.children = previous.children.filter((child) => child !== entry);
      affected.add(previous);
    }
    entry.parent = parent;
    entry.item = item;
    parent.known ??= new Set();
    parent.known.add(entry);
    if (entry.children.length > 0 && !this.content.hasChildren(item)) {
      entry.children = [];
      affected.add(entry);
    }
    return entry;
  }

  private create(parent: Branch<T>, key: string, item: T): Entry<T> {
    const early = this.early.get(key);
    const inherited = early && early.time > parent.inherited.time ? early : parent.inherited;
    const entry = { parent, item, inherited, state: checkStateOf(inherited.checked), children: [] };
    this.early.delete(key);
    this.entries.set(key, entry);
    return entry;
  }

  /**
   * A parent whose last child has been checked is checked as a whole, and so are the children that
   * it gets later.
   */
  private followChoice(from: Branch<T> | undefined, checked: boolean): void {
    for (let branch = from; branch; branch = branch.parent) {
      branch.state = stateByChildren(branch);
      // The top level has no box, so nothing tells the user that its later items would be checked.
      if (branch === this.root && checked) return;
      if (branch.state === checkStateOf(checked))
        branch.inherited = { checked, time: branch.inherited.time };
    }
  }
}

function apply<T>(branch: Branch<T>, choice: Choice): void {
  branch.state = checkStateOf(choice.checked);
  branch.inherited = choice;
  for (const child of branch.known ?? []) apply(child, choice);
}

function followChildren<T>(branch: Branch<T>): void {
  const state = stateByChildren(branch);
  if (state === branch.state) return;
  branch.state = state;
  if (branch.parent) followChildren(branch.parent);
}

function stateByChildren<T>({ children, inherited }: Branch<T>): CheckState {
  const first = children[0]?.state ?? checkStateOf(inherited.checked);
  return children.every(({ state }) => state === first) ? first : 'mixed';
}

function topmostChecked<T>(branch: Branch<T>, found: Entry<T>[] = []): Entry<T>[] {
  for (const child of branch.children) {
    if (child.state === 'checked') found.push(child);
    else if (child.state === 'mixed') topmostChecked(child, found);
  }
  return found;
}

function isWithin<T>(branch: Branch<T> | undefined, ancestor: Branch<T>): boolean {
  return branch !== undefined && (branch === ancestor || isWithin(branch.parent, ancestor));
}
