import type { Disposable } from '../../shared/base/disposable';
import type { IWorkbenchPage } from '../contracts/workbench';
import type { Consumer } from '../components/type-registry';
import type { IStatusBar } from '../contracts/actions';
import { PageAdditions } from '../registries/page-additions';
import { checkedAction, type IAction } from '../widgets/action';
import type { WindowList } from './window-list';

/** Keeps each window's status line on the items of the page that it shows. */
export class StatusItems {
  private readonly items = new PageAdditions<IAction>();

  constructor(private readonly windows: WindowList) {
    for (const { changed } of [this.items, windows]) changed.add(() => this.show());
  }

  serviceFor(consumer: Consumer): IStatusBar {
    return { add: (item) => this.items.add(consumer, checkedAction(item)) };
  }

  /** One of the workbench's own, which shows while this page does, or without a page always. */
  addTo(page: IWorkbenchPage | undefined, item: IAction): Disposable {
    return this.items.addTo(page, item);
  }

  private show(): void {
    for (const { trim, activePage } of this.windows.all)
      trim.pluginItems.setActions([...new Set(this.items.in(activePage?.facade))]);
  }
}
