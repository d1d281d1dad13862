import { Composite, injectable, Lifetime, TreeViewer, type TreeLabel } from 'mullion';
import type { Debugger, Focus } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import type { Session } from '../protocol/session';
import type { StopState, Thread } from '../protocol/thread';
import { Controls } from './controls';

type Row =
  | { key: string; kind: 'session'; session: Session }
  | { key: string; kind: 'thread' | 'more'; session: Session; thread: Thread }
  | ({ key: string; kind: 'frame' } & Focus);

/** Sessions, their threads, and the calls of those that have stopped. */
@injectable()
export class StackView {
  private readonly model: Debugger;
  private readonly tree: TreeViewer<Row>;
  private readonly numbers = new WeakMap<Session, number>();
  private count = 0;
  private shown: Focus | undefined;

  constructor(parent: Composite, { model }: PageDebugger, controls: Controls, lifetime: Lifetime) {
    this.model = model;
    parent.element.classList.add('debug-view');
    parent.element.append(controls.element);
    this.tree = new TreeViewer<Row>(parent, {
      label: 'Call stack',
      emptyText:
        'Nothing is running. Click left of a line’s number to set a breakpoint, and press F5.',
      getChildren: (row) => this.childrenOf(row),
      hasChildren: (row) =>
        row.kind === 'session' || (row.kind === 'thread' && row.thread.stopState !== undefined),
      getKey: ({ key }) => key,
      getLabel: (row) => this.labelOf(row),
      onOpen: (row) => this.open(row),
    });
    lifetime.add(model.changed.add(() => this.update()));
    void this.update();
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  private keyOf(session: Session, thread?: Thread): string {
    if (!this.numbers.has(session)) {
      this.count++;
      this.numbers.set(session, this.count);
    }
    return [this.numbers.get(session), thread?.id].join();
  }

  private async update(): Promise<void> {
    const { focus, paused, sessions } = this.model;
    // In the middle of a step, the last stop stays.
    if (focus && !paused) return;
    const isNew = focus !== this.shown;
    this.shown = focus;
    const open = [
      ...sessions.map((each) => this.keyOf(each)),
      ...(isNew && focus ? [this.keyOf(focus.session, focus.thread)] : []),
    ];
    await this.tree.setExpandedKeys([...this.tree.getExpandedKeys(), ...open]);
    if (!isNew || !focus?.frame || this.tree.isDisposed()) return;
    this.tree.setSelection([
      `${this.keyOf(focus.session, focus.thread)} ${focus.thread.stopState?.frames.indexOf(focus.frame)}`,
    ]);
  }

  private childrenOf(row: Row | undefined): Row[] | Promise<Row[]> {
    const { sessions } = this.model;
    if (row && row.kind !== 'session')
      return row.thread.stopState
        ? this.framesOf(row.session, row.thread, row.thread.stopState)
        : [];
    const inner = sessions.filter(
      ({ parent }) => (parent && sessions.includes(parent) ? parent : undefined) === row?.session,
    );
    const threads = row
      ? [...row.session.threads.values()].map((thread): Row => ({
          kind: 'thread',
          key: this.keyOf(row.session, thread),
          session: row.session,
          thread,
        }))
      : [];
    return [
      ...threads,
      ...inner.map((session): Row => ({ kind: 'session', key: this.keyOf(session), session })),
    ];
  }

  private async framesOf(session: Session, thread: Thread, stopState: StopState): Promise<Row[]> {
    await stopState.load();
    const key = this.keyOf(session, thread);
    const frames = stopState.frames.map((frame, index): Row => ({
      kind: 'frame',
      key: `${key} ${index}`,
      session,
      thread,
      frame,
    }));
    return stopState.hasMore
      ? [...frames, { kind: 'more', key: `${key} more`, session, thread }]
      : frames;
  }

  private labelOf(row: Row): TreeLabel {
    if (row.kind === 'session')
      return {
        text:
          row.session.origin && !row.session.parent
            ? `${row.session.configuration.name} (${row.session.origin})`
            : row.session.configuration.name,
        detail: row.session.state === 'running' ? undefined : row.session.state,
      };
    if (row.kind !== 'frame') {
      const { name, stopState } = row.thread;
      if (row.kind === 'more') return { text: 'Show more', tone: 'muted' };
      return {
        text: name,
        detail: stopState ? (stopState.exception ?? `paused: ${stopState.reason}`) : 'running',
        tooltip: stopState?.exception,
      };
    }
    const { name = '', source, line } = row.frame?.data ?? {};
    const path = row.frame?.path;
    const location = path === undefined ? source?.name : `${path.split(/[\\/]/).at(-1)}:${line}`;
    return {
      text: name,
      detail: location,
      tooltip: path ?? 'There is no source file for this call.',
      tone: path === undefined ? 'muted' : undefined,
    };
  }

  private async open(row: Row): Promise<void> {
    if (row.kind === 'frame' && row.thread.stopState)
      this.model.focusOn(row.session, row.thread, row.frame);
    if (row.kind !== 'more') return;
    await row.thread.stopState?.loadMore();
    await this.tree.refresh();
  }
}
