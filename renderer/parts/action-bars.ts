import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { ancestry, Composite } from '../components/composite';
import type { IActionBars, IContributionManager, IStatusLineManager } from '../contracts/actions';
import { checkedAction, type IAction } from '../widgets/action';

const MANAGERS = {
  toolBar: 'getToolBarManager',
  menu: 'getMenuManager',
  statusLine: 'getStatusLineManager',
} as const;
type Bar = keyof typeof MANAGERS;

interface BarEntry {
  action?: { bar: Bar; action: IAction };
  handler?: { id: string; run: () => unknown };
  /** Its copy in the outer bars. */
  forwarded?: Disposable;
}

const barsByControl = new WeakMap<Composite, SiteActionBars>();

/** Keeps what a part contributes, and passes it on to outer bars while it is connected to any. */
export class SiteActionBars implements IActionBars, Disposable {
  static readonly inject = [Composite];
  readonly changed = new Emitter();
  message = '';
  private readonly entries = new Set<BarEntry>();
  private readonly owned = new DisposableStore();
  private outer: IActionBars | undefined;

  constructor(control: Composite) {
    barsByControl.set(control, this);
  }

  getToolBarManager(): IContributionManager {
    return { add: (action) => this.addAction('toolBar', action) };
  }

  getMenuManager(): IContributionManager {
    return { add: (action) => this.addAction('menu', action) };
  }

  getStatusLineManager(): IStatusLineManager {
    return {
      add: (action) => this.addAction('statusLine', action),
      setMessage: (text) => {
        this.message = String(text ?? '');
        this.outer?.getStatusLineManager().setMessage(this.message);
        this.changed.fire();
      },
    };
  }

  setGlobalActionHandler(id: string, run: () => unknown): Disposable {
    return this.add({ handler: { id, run } });
  }

  actions(bar: Bar): IAction[] {
    return [...this.entries].flatMap(({ action }) => (action?.bar === bar ? action.action : []));
  }

  getGlobalActionHandler(id: string): (() => unknown) | undefined {
    return [...this.entries].findLast(({ handler }) => handler?.id === id)?.handler?.run;
  }

  /** Undefined takes everything out of the outer bars again. */
  connect(outer: IActionBars | undefined): this {
    if (this.message) this.outer?.getStatusLineManager().setMessage('');
    this.outer = outer;
    if (this.message) outer?.getStatusLineManager().setMessage(this.message);
    for (const entry of this.entries) this.forward(entry);
    return this;
  }

  dispose(): void {
    this.changed.clear();
    this.connect(undefined);
    this.owned.dispose();
  }

  private addAction(bar: Bar, action: IAction): Disposable {
    return this.add({ action: { bar, action: checkedAction(action) } });
  }

  private add(entry: BarEntry): Disposable {
    this.entries.add(entry);
    this.forward(entry);
    this.changed.fire();
    return this.owned.track(
      toDisposable(() => {
        this.entries.delete(entry);
        entry.forwarded?.dispose();
        this.changed.fire();
      }),
    );
  }

  private forward(entry: BarEntry): void {
    const { outer } = this;
    const { action, handler } = entry;
    entry.forwarded?.dispose();
    entry.forwarded = undefined;
    if (outer && handler) entry.forwarded = outer.setGlobalActionHandler(handler.id, handler.run);
    if (outer && action) entry.forwarded = outer[MANAGERS[action.bar]]().add(action.action);
  }
}

/** The handler of the innermost part, at or around the composite, that has one. */
export function globalActionHandler(
  composite: Composite | undefined,
  id: string,
): (() => unknown) | undefined {
  return ancestry(composite)
    .map((each) => barsByControl.get(each)?.getGlobalActionHandler(id))
    .find(Boolean);
}
