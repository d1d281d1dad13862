import type { Disposable } from '../../shared/base/disposable';
import {
  allStacks,
  isDetached,
  mapStacks,
  type Arrangement,
} from '../../shared/layout/arrangement';
import type { Stack } from '../../shared/layout/layout-tree';
import type { Composite } from '../components/composite';
import {
  DEFAULT_TABS,
  type PresentationKind,
  type Presentations,
} from '../presentations/presentations';
import type { Drop } from './layout-state';
import { stateOf, type StackEnvironment } from './stack-site';
import { StackView } from './stack-view';

/** The views of an arrangement's stacks: one for each stack that has parts. */
export class StackViews implements Disposable {
  private readonly views = new Map<string, StackView>();
  /** For each stack whose presentation threw, which one that was. */
  private readonly failures = new Map<string, PresentationKind>();
  /** What presentations left behind when they were replaced, by stack. */
  private readonly leftStates = new Map<string, Stack['presentationState']>();

  constructor(
    private readonly layer: Composite,
    private readonly presentations: Presentations,
    private readonly setting: StackEnvironment,
  ) {}

  get(stackId: string | undefined): StackView | undefined {
    return stackId === undefined ? undefined : this.views.get(stackId);
  }

  all(): StackView[] {
    return [...this.views.values()];
  }

  /** @param layerOf gives the layer of a detached stack's window, if that is open */
  sync(
    arrangement: Arrangement,
    layerOf: (stackId: string) => Composite | undefined,
    drop?: Drop,
  ): void {
    const stacks = new Map(
      allStacks(arrangement).flatMap((stack) =>
        stack.parts.length > 0 ? [[stack.id, stack]] : [],
      ),
    );
    const layer = (id: string): Composite =>
      (isDetached(arrangement, id) && layerOf(id)) || this.layer;
    for (const view of this.all()) {
      const stack = stacks.get(view.id);
      if (view.broken) this.failures.set(view.id, view.kind);
      if (stack && view.kind === this.kindFor(stack) && view.layer === layer(view.id)) {
        view.removeAllBut(stack.parts);
        continue;
      }
      if (stack)
        this.leftStates.set(view.id, view.withState(this.withLeftState(stack)).presentationState);
      else this.leftStates.delete(view.id);
      this.remove(view);
    }
    for (const stack of stacks.values()) {
      const view =
        this.get(stack.id) ??
        new StackView(this.setting, stack.id, this.kindFor(stack), layer(stack.id));
      this.views.set(stack.id, view);
      view.sync(this.withLeftState(stack), stateOf(arrangement, stack.id), drop);
    }
  }

  withStates(arrangement: Arrangement): Arrangement {
    return mapStacks(
      arrangement,
      (stack) => this.get(stack.id)?.withState(this.withLeftState(stack)) ?? stack,
    );
  }

  /** Before another perspective's arrangement comes, in which the same ids mean other stacks. */
  forget(stacks: readonly Stack[]): void {
    for (const { id } of stacks) {
      const view = this.get(id);
      if (view) this.remove(view);
      this.leftStates.delete(id);
      this.failures.delete(id);
    }
  }

  dispose(): void {
    for (const view of this.all()) this.remove(view);
  }

  private remove(view: StackView): void {
    this.views.delete(view.id);
    view.dispose();
  }

  private withLeftState(stack: Stack): Stack {
    const presentationState = this.leftStates.get(stack.id);
    return presentationState ? { ...stack, presentationState } : stack;
  }

  private kindFor(stack: Stack): PresentationKind {
    const kind = this.presentations.kindOf(stack.presentation);
    return this.failures.get(stack.id) === kind ? DEFAULT_TABS : kind;
  }
}
