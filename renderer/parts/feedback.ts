import { Composite } from '../components/composite';
import { HostWindow } from '../widgets/host-window';
import { INotifications, IProgressService } from '../contracts/feedback';
import type { IAction } from '../widgets/action';
import { notify } from '../widgets/notifications';
import { kindOf } from '../widgets/message-dialog';
import { Lifetime } from '../components/site-basics';
import { type IProgressMonitor, withProgress } from '../widgets/progress';
import { boundPage } from './page-binding';
import type { Disposable } from '../../shared/disposable';

const documentOf = (control: Composite): Document =>
  (HostWindow.of(control.element) ?? HostWindow.active()).view.document;

export class Notifications implements INotifications {
  static readonly inject = [Composite];

  constructor(private readonly control: Composite) {}

  show(severity: number, message: string, actions?: readonly IAction[]): Disposable {
    return notify(documentOf(this.control), kindOf(severity), String(message), undefined, actions);
  }
}

export class ProgressService implements IProgressService {
  static readonly inject = [Composite, Lifetime];

  constructor(
    private readonly control: Composite,
    private readonly lifetime: Lifetime,
  ) {}

  run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T> {
    // A detached window has no status line.
    const page = boundPage(this.control)?.getWorkbenchWindow().getShell() ?? this.control;
    return withProgress(documentOf(page), label, this.lifetime.signal, work);
  }
}
