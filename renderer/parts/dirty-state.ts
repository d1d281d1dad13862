import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Composite } from '../components/composite';
import type { IDirtyHandler } from '../contracts/site-interfaces';

const statesByControl = new WeakMap<Composite, DirtyState>();
/** The dirty children of each handler, whoever made it. */
const dirtyChildren = new WeakMap<IDirtyHandler, Set<DirtyState>>();

/** Tells whoever stores the parts' state. */
export class PartChanges {
  /** Some part has changed, and what is stored of it is out of date. */
  readonly edited = new Emitter();
  /** A part is about to save changes that only its own state holds. */
  readonly saving = new Emitter();
}

export const dirtyStateOf = (control: Composite): DirtyState | undefined =>
  statesByControl.get(control);

/** Whether a part has unsaved changes: its own, or those of children that report to it. */
export class DirtyState implements IDirtyHandler, Disposable {
  static readonly inject = [Composite, PartChanges];
  readonly changed = new Emitter();
  /** How often the part has said that it changed, so that a save can tell if it came too early. */
  changes = 0;
  own = false;
  private announced = false;
  private outer: IDirtyHandler | undefined;
  private shared = false;

  constructor(
    control: Composite,
    private readonly all: PartChanges,
  ) {
    statesByControl.set(control, this);
  }

  /** @param shared the child uses its parent's handler as its own, so the parent can declare it clean */
  reportTo(outer: IDirtyHandler, shared: boolean): this {
    this.outer = outer;
    this.shared = shared;
    return this;
  }

  get isDirty(): boolean {
    return this.own || Boolean(dirtyChildren.get(this)?.size);
  }

  setDirty(dirty: boolean): void {
    this.own = Boolean(dirty);
    if (dirty) this.changes++;
    else for (const child of dirtyChildren.get(this) ?? []) if (child.shared) child.setDirty(false);
    this.publish();
    this.all.edited.fire();
  }

  dispose(): void {
    this.changed.clear();
    this.own = false;
    if (this.announced) this.publish();
    this.outer = undefined;
  }

  private publish(): void {
    const { outer, isDirty } = this;
    if (isDirty !== this.announced) {
      this.announced = isDirty;
      this.changed.fire();
    }
    if (!outer) return;
    const siblings = dirtyChildren.get(outer) ?? new Set();
    dirtyChildren.set(outer, siblings);
    if (isDirty) siblings.add(this);
    else siblings.delete(this);
    if (outer instanceof DirtyState) outer.publish();
    else outer.setDirty(siblings.size > 0);
  }
}
