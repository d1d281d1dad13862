import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { guarded } from '../../shared/base/unexpected-error';
import { Composite } from '../components/composite';
import type { IContextMenus, IContributionManager } from '../contracts/actions';
import { IPartDescriptor, ISelectionHandler, type ISelection } from '../contracts/site-interfaces';
import { listen } from '../platform/dom';
import type { IAction } from '../widgets/action';
import { entryOf, showEntries, type PopupEntry } from '../widgets/menu';
import { SelectionState } from './selection-state';

/** Adds the manifests' commands to a part's context menus. */
export abstract class ContextMenuContributor {
  /** @param selection the menu's target, if it is not the page's selection */
  abstract entriesFor(
    partId: string,
    control: Composite,
    selection: ISelection | undefined,
  ): PopupEntry[];
  /** A command's key, as the user would write it. Undefined also if no command has this id. */
  abstract keyOf(commandId: string): string | undefined;
}

export class ContextMenus implements IContextMenus, Disposable {
  static readonly inject = [Composite, IPartDescriptor, ISelectionHandler, ContextMenuContributor];
  private readonly owned = new DisposableStore();

  constructor(
    private readonly control: Composite,
    private readonly descriptor: IPartDescriptor,
    private readonly selections: ISelectionHandler,
    private readonly contributor: ContextMenuContributor,
  ) {}

  register(element: HTMLElement, fill?: (menu: IContributionManager) => unknown): Disposable {
    const show = (event: MouseEvent): void => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      const actions = new Set<IAction>();
      const add = (action: IAction): Disposable => {
        actions.add(action);
        return toDisposable(() => actions.delete(action));
      };
      const open = (): void => {
        if (this.control.isDisposed()) return;
        const { selections } = this;
        const target = selections instanceof SelectionState ? selections.selection : undefined;
        const entries = [
          ...[...actions].map((action) => entryOf(action, this.contributor.keyOf(action.id))),
          ...this.contributor.entriesFor(this.descriptor.getId(), this.control, target),
        ];
        showEntries(element, entries, { x: event.clientX, y: event.clientY });
      };
      const filling = guarded(() => fill?.({ add }));
      if (filling instanceof Promise) filling.then(open, open);
      else open();
    };
    return this.owned.track(listen(element, 'contextmenu', show));
  }

  dispose(): void {
    this.owned.dispose();
  }
}
