// A page's services as one part gets them: what it adds through them ends with it.
import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import type { ISelection } from '../contracts/site-interfaces';
import type {
  IPartListener,
  IPartListener2,
  IPartService,
  ISelectionListener,
  ISelectionService,
  IWorkbenchPart,
} from '../contracts/workbench';

const NOTHING = toDisposable(() => undefined);

export class SitePartService implements IPartService, Disposable {
  private readonly owned = new DisposableStore();

  constructor(private readonly outer: IPartService | undefined) {}

  getActivePart(): IWorkbenchPart | undefined {
    return this.outer?.getActivePart();
  }

  addPartListener(listener: IPartListener): Disposable {
    return this.owned.track(this.outer?.addPartListener(listener) ?? NOTHING);
  }

  addPartListener2(listener: IPartListener2): Disposable {
    return this.owned.track(this.outer?.addPartListener2(listener) ?? NOTHING);
  }

  removePartListener(listener: IPartListener | IPartListener2): void {
    this.outer?.removePartListener(listener);
  }

  dispose(): void {
    this.owned.dispose();
  }
}

export class SiteSelectionService implements ISelectionService, Disposable {
  private readonly owned = new DisposableStore();

  constructor(private readonly outer: ISelectionService | undefined) {}

  getSelection(): ISelection {
    return this.outer?.getSelection() ?? [];
  }

  addSelectionListener(listener: ISelectionListener): Disposable {
    return this.owned.track(this.outer?.addSelectionListener(listener) ?? NOTHING);
  }

  dispose(): void {
    this.owned.dispose();
  }
}
