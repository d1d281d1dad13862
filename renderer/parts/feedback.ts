import type { Disposable } from '../../shared/base/disposable';
import { Composite } from '../components/composite';
import { Lifetime } from '../components/site-basics';
import type { INotifications, IProgressService } from '../contracts/feedback';
import { HostWindows } from '../native-windows/host-windows';
import type { IAction } from '../widgets/action';
import { kindOf } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import { withProgress, type IProgressMonitor } from '../widgets/progress';
import { PageBindings } from './page-bindings';

const documentOf = (control: Composite | undefined, windows: HostWindows): Document =>
  ((control && windows.of(control.element)) ?? windows.active()).view.document;

export class Notifications implements INotifications {
  static readonly inject = [Composite, HostWindows];

  constructor(
    private readonly control: Composite | undefined,
    private readonly windows: HostWindows,
  ) {}

  show(
    severity: number,
    message: string,
    actions?: readonly IAction[],
    onDismiss?: () => void,
  ): Disposable {
    return notify(
      documentOf(this.control, this.windows),
      kindOf(severity),
      String(message),
      undefined,
      actions,
      onDismiss,
    );
  }
}

export class ProgressService implements IProgressService {
  static readonly inject = [Composite, Lifetime, HostWindows, PageBindings];

  constructor(
    private readonly control: Composite,
    private readonly lifetime: Lifetime,
    private readonly windows: HostWindows,
    private readonly bindings: PageBindings,
  ) {}

  run<T>(label: string, work: (monitor: IProgressMonitor) => Promise<T>): Promise<T> {
    // A detached window has no status line.
    const page =
      this.bindings.boundPage(this.control)?.getWorkbenchWindow().getShell() ?? this.control;
    return withProgress(documentOf(page, this.windows), label, this.lifetime.signal, work);
  }
}
