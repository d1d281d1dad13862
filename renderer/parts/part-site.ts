import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { Composite } from '../components/composite';
import type { Token } from '../components/container';
import type { Scope } from '../components/scope';
import { IContextMenus, type IContributionManager } from '../contracts/actions';
import { IPartDescriptor, ISelectionHandler } from '../contracts/site-interfaces';
import {
  IWorkbenchPage,
  type ISelectionProvider,
  type IWorkbenchPartSite,
  type IWorkbenchWindow,
} from '../contracts/workbench';
import { shellOf, type Shell } from '../widgets/shell';

/** A site as a classic part sees it. */
export class PartSite implements IWorkbenchPartSite {
  readonly #scope: Scope;
  readonly #following = new DisposableStore();
  #provider: ISelectionProvider | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
    scope.own(this.#following);
  }

  getAdapter<T>(token: Token<T>): T | undefined {
    return this.#scope.has(token) ? this.#scope.get(token) : undefined;
  }

  getId(): string {
    return this.#scope.get(IPartDescriptor).getId();
  }

  getPage(): IWorkbenchPage {
    return this.#scope.get(IWorkbenchPage);
  }

  getShell(): Shell {
    const control = this.#scope.get(Composite);
    return control.isDisposed() ? this.getWorkbenchWindow().getShell() : shellOf(control);
  }

  getWorkbenchWindow(): IWorkbenchWindow {
    return this.getPage().getWorkbenchWindow();
  }

  getSelectionProvider(): ISelectionProvider | undefined {
    return this.#provider;
  }

  setSelectionProvider(provider: ISelectionProvider | undefined): void {
    const handler = this.#scope.get(ISelectionHandler);
    this.#provider = provider;
    this.#following.clear();
    handler.setSelection(provider?.getSelection() ?? []);
    if (provider)
      this.#following.add(
        provider.addSelectionChangedListener((selection) => handler.setSelection(selection)),
      );
  }

  registerContextMenu(
    element: HTMLElement,
    fill: (menu: IContributionManager) => void = () => undefined,
  ): Disposable {
    return this.#scope.get(IContextMenus).register(element, fill);
  }
}
