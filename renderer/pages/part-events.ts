import type { Disposable } from '../../shared/base/disposable';
import { Emitter, Listeners } from '../../shared/base/listeners';
import { guarded } from '../../shared/base/unexpected-error';
import type { ISelection } from '../contracts/site-interfaces';
import type {
  IPartListener,
  IPartListener2,
  IWorkbenchPart,
  PartEvent,
  PartReferenceEvent,
} from '../contracts/workbench';
import type { PartReference } from './part-reference';

const ONLY_FOR_REFERENCES: readonly string[] = ['partVisible', 'partHidden', 'partInputChanged'];
/** Listeners that answer each other for ever must not hang the window. */
const MAX_STEPS_IN_A_ROW = 10_000;

/** A page's listeners, and the queue that keeps what they do from interrupting an event. */
export class PartEvents implements Disposable {
  readonly byPart = new Listeners<IPartListener>();
  readonly byReference = new Listeners<IPartListener2>();
  readonly selectionListeners = new Emitter<[IWorkbenchPart, ISelection]>();
  selection: ISelection = [];
  private selectionSource: PartReference | undefined;
  private readonly steps: { work: () => void; done: () => void }[] = [];

  get isBusy(): boolean {
    return this.steps.length > 0;
  }

  /** Runs at once, or after the steps that are under way. The promise never rejects. */
  step(work: () => void): Promise<void> {
    return new Promise((done) => {
      if (this.steps.push({ work, done }) > 1) return;
      for (const [index, next] of this.steps.entries()) {
        guarded(index < MAX_STEPS_IN_A_ROW ? next.work : tooManySteps);
        next.done();
      }
      this.steps.length = 0;
    });
  }

  fire(event: PartReferenceEvent, reference: PartReference): void {
    const part = reference.getPart();
    if (part && !ONLY_FOR_REFERENCES.includes(event))
      this.byPart.notify((listener) => listener[event as PartEvent]?.(part));
    this.byReference.notify((listener) => listener[event]?.(reference));
  }

  /** Makes the part's selection the page's, if it has one. */
  takeSelection(reference: PartReference): void {
    const { part, selection: state } = reference.live ?? {};
    if (!part || !state?.selection || state.selection === this.selection) return;
    this.selectionSource = reference;
    this.selection = state.selection;
    this.selectionListeners.fire(part, this.selection);
  }

  dropSelection(reference: PartReference): void {
    if (reference !== this.selectionSource || !reference.live) return;
    this.selectionSource = undefined;
    this.selection = [];
    this.selectionListeners.fire(reference.live.part, this.selection);
  }

  dispose(): void {
    for (const listeners of [this.byPart, this.byReference, this.selectionListeners])
      listeners.clear();
  }
}

// Not translated: it is for the plugin's author.
function tooManySteps(): never {
  throw new Error('Part listeners keep activating or closing parts in answer to each other.');
}
