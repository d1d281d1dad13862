import { findStack, type Arrangement } from '../../shared/layout/arrangement';
import { setStackState, supportsState, type StackState } from '../../shared/layout/operations';
import type { Composite } from '../components/composite';
import { IStackPresentationSite, type IPresentablePart } from '../contracts/presentation';
import type { IAction } from '../widgets/action';
import type { LayoutState } from './layout-state';
import type { Panes } from './panes';
import { PartPane } from './part-pane';
import type { LayoutScheduler } from './layout-scheduler';

/** Indexed by the constants of IStackPresentationSite. */
const STATES: readonly StackState[] = ['minimized', 'maximized', 'restored'];

export function stateOf(arrangement: Arrangement, stackId: string): number {
  if (arrangement.maximized === stackId) return IStackPresentationSite.STATE_MAXIMIZED;
  return findStack(arrangement, stackId)?.minimized
    ? IStackPresentationSite.STATE_MINIMIZED
    : IStackPresentationSite.STATE_RESTORED;
}

/** What the product lets the user do with the layout. */
export interface LayoutRules {
  isLocked: boolean;
  mayClose(key: string): boolean;
  offers(commandId: string): boolean;
}

/** What the user asks for in a stack's trim. */
export interface StackRequests {
  activate(key: string): void;
  close(keys: readonly string[]): void;
  systemActions(key: string): IAction[];
  drag(keys: readonly string[], down: PointerEvent): void;
}

/** What all the stacks of a page share. */
export interface StackEnvironment {
  state: LayoutState;
  panes: Panes;
  scheduler: LayoutScheduler;
  requests: StackRequests;
  rules: LayoutRules;
}

export interface SiteOwner {
  readonly id: string;
  /** Whether the user can see the stack. */
  isShown(): boolean;
  selectedPane(): PartPane | undefined;
  flush(): void;
}

/** Takes one presentation's requests. It ignores them while the stack is hidden, and those about strangers. */
export class StackSite implements IStackPresentationSite {
  readonly #setting: StackEnvironment;
  readonly #owner: SiteOwner;
  readonly #parent: Composite;

  constructor(setting: StackEnvironment, owner: SiteOwner, parent: Composite) {
    this.#setting = setting;
    this.#owner = owner;
    this.#parent = parent;
  }

  getParent(): Composite {
    return this.#parent;
  }

  getSelectedPart(): IPresentablePart | undefined {
    return this.#owner.selectedPane();
  }

  selectPart(part: IPresentablePart): void {
    for (const key of this.#keysOf([part])) this.#setting.requests.activate(key);
  }

  close(parts: readonly IPresentablePart[]): void {
    this.#setting.requests.close(this.#keysOf(parts));
  }

  isCloseable(part: IPresentablePart): boolean {
    return part instanceof PartPane && this.#setting.rules.mayClose(part.key);
  }

  getState(): number {
    return stateOf(this.#setting.state.arrangement, this.#owner.id);
  }

  setState(state: number): void {
    const wanted = STATES[state];
    if (wanted && this.#owner.isShown() && this.#isAllowed(wanted))
      this.#setting.state.update(
        setStackState(this.#setting.state.arrangement, this.#owner.id, wanted),
      );
  }

  supportsState(state: number): boolean {
    const wanted = STATES[state];
    return (
      wanted !== undefined &&
      this.#isAllowed(wanted) &&
      supportsState(this.#setting.state.arrangement, this.#owner.id, wanted)
    );
  }

  dragStart(event: PointerEvent, part?: IPresentablePart): void {
    const keys = part ? this.#keysOf([part]) : this.#allKeys();
    if (keys.length > 0 && !this.#setting.rules.isLocked) this.#setting.requests.drag(keys, event);
  }

  getSystemActions(part: IPresentablePart): readonly IAction[] {
    const { requests, rules } = this.#setting;
    return this.#keysOf([part]).flatMap((key) =>
      requests
        .systemActions(key)
        .filter(({ id, group }) => rules.offers(id) && (group !== 'close' || rules.mayClose(key))),
    );
  }

  flushLayout(): void {
    this.#owner.flush();
  }

  #isAllowed(state: StackState): boolean {
    return (
      state === 'restored' ||
      this.#setting.rules.offers(state === 'minimized' ? 'mullion.minimize' : 'mullion.maximize')
    );
  }

  #allKeys(): readonly string[] {
    return (
      (this.#owner.isShown() &&
        findStack(this.#setting.state.arrangement, this.#owner.id)?.parts) ||
      []
    );
  }

  #keysOf(parts: readonly IPresentablePart[]): string[] {
    return this.#allKeys().filter((key) =>
      parts.includes(this.#setting.panes.get(key) as IPresentablePart),
    );
  }
}
