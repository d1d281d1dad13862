import {
  FileEditorInput,
  IActionBars,
  IMarkers,
  injectable,
  INotifications,
  IPositionSource,
  IStatus,
  IWorkbenchPage,
  t,
  type IMarker,
} from 'mullion';

type Place = Pick<IMarker, 'path' | 'line' | 'column'>;

function compare(a: Place, b: Place): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return (a.line ?? 1) - (b.line ?? 1) || (a.column ?? 1) - (b.column ?? 1);
}

/** The nearest marker after a place, or before it, in the order of the files' paths. After the last comes the first. */
export function neighbourOf(
  markers: readonly IMarker[],
  place: Place | undefined,
  direction: 1 | -1,
): IMarker | undefined {
  const ordered = markers.toSorted((a, b) => direction * compare(a, b) || b.severity - a.severity);
  return ordered.find((each) => place && direction * compare(each, place) > 0) ?? ordered[0];
}

/** Takes the cursor from one problem to another, and says in the status line what it is. */
@injectable()
class ProblemSteps {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly markers: IMarkers,
    private readonly notifications: INotifications,
  ) {}

  async step(direction: 1 | -1): Promise<void> {
    const editor = this.page.getActiveEditor();
    const input = editor?.getEditorInput();
    const place =
      input instanceof FileEditorInput
        ? { path: input.path, line: 0, ...editor?.getAdapter(IPositionSource)?.getPosition() }
        : undefined;
    const marker = neighbourOf(this.markers.getMarkers(), place, direction);
    if (!marker) {
      this.notifications.show(IStatus.INFO, t('There are no problems.'));
      return;
    }
    const opened = await this.page.openEditor(marker);
    const status = opened.getAdapter(IActionBars)?.getStatusLineManager();
    status?.setMessage(marker.message.split('\n')[0] ?? '');
    const source = opened.getAdapter(IPositionSource);
    // An editor that is still loading has yet to get to the problem.
    const leaving = source?.onDidChangePosition(() => {
      if (source.getPosition()?.line === (marker.line ?? 1)) return;
      status?.setMessage('');
      leaving?.dispose();
    });
  }
}

@injectable()
export class NextProblem {
  constructor(private readonly steps: ProblemSteps) {}

  run(): Promise<void> {
    return this.steps.step(1);
  }
}

@injectable()
export class PreviousProblem {
  constructor(private readonly steps: ProblemSteps) {}

  run(): Promise<void> {
    return this.steps.step(-1);
  }
}
