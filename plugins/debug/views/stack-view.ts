import { Composite, injectable, Lifetime, Paths, t, TreeViewer, type TreeLabel } from 'mullion';
import type { Debugger, Focus } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import type { StopState, Thread } from '../protocol/thread';
import { Controls } from './controls';
import { StackRows, type Row } from './stack-rows';

/** How many callers a stop brings into view below its frame, if they fit. */
const CALLERS_IN_VIEW = 2;

/** An adapter may also give a reason that the protocol does not name. */
function describePause(reason: string): string {
  // Not translated: the keys are the protocol's words.
  const known = new Map([
    ['step', t('paused: step')],
    ['breakpoint', t('paused: breakpoint')],
    ['exception', t('paused: exception')],
    ['pause', t('paused: pause')],
    ['entry', t('paused: entry')],
    ['goto', t('paused: goto')],
    ['function breakpoint', t('paused: function breakpoint')],
    ['data breakpoint', t('paused: data breakpoint')],
    ['instruction breakpoint', t('paused: instruction breakpoint')],
  ]);
  return known.get(reason) ?? t('paused: {reason}', { reason });
}

const stateOf = ({ stopState }: Thread): string =>
  stopState ? (stopState.exception ?? describePause(stopState.reason)) : t('running');

function sessionLabelOf({ session, outer, thread }: Row & { kind: 'session' }): TreeLabel {
  const { configuration, origin, parent } = outer;
  const state = {
    starting: t('starting'),
    running: thread && stateOf(thread),
    stopping: t('stopping'),
    ended: t('ended'),
  }[session.state];
  const inner = session === outer ? undefined : session.configuration.name;
  return {
    text:
      origin && !parent
        ? t('{name} ({folder})', { name: configuration.name, folder: origin })
        : configuration.name,
    detail: state,
    tooltip:
      [inner ?? thread?.name, thread?.stopState?.exception].filter(Boolean).join('\n') || undefined,
  };
}

function labelOf(row: Row): TreeLabel {
  if (row.kind === 'session') return sessionLabelOf(row);
  if (row.kind === 'more') return { text: t('Show more'), tone: 'muted' };
  if (row.kind !== 'frame') {
    const { thread } = row;
    return { text: thread.name, detail: stateOf(thread), tooltip: thread.stopState?.exception };
  }
  const { name = '', source, line } = row.frame?.data ?? {};
  const path = row.frame?.path;
  if (path === undefined) {
    const tooltip = t('There is no source file for this call.');
    return { text: name, detail: source?.name, tooltip, tone: 'muted' };
  }
  const isOnDisk = Paths.schemeOf(path) === undefined;
  return {
    text: name,
    detail: `${Paths.basename(path)}:${line}`,
    tooltip: isOnDisk ? path : (source?.path ?? source?.name),
    tone: isOnDisk ? undefined : 'muted',
  };
}

/** Sessions, their threads, and the calls of those that have stopped. */
@injectable()
export class StackView {
  private readonly model: Debugger;
  private readonly rows: StackRows;
  private readonly tree: TreeViewer<Row>;
  /** The frame that has been scrolled to. */
  private shown: { focus: Focus; stopState: StopState | undefined; place: string } | undefined;

  constructor(parent: Composite, { model }: PageDebugger, controls: Controls, lifetime: Lifetime) {
    this.model = model;
    this.rows = new StackRows(model);
    parent.element.classList.add('debug-view');
    parent.element.append(controls.element);
    this.tree = new TreeViewer<Row>(parent, {
      label: t('Call stack'),
      emptyText: t(
        'Nothing is running. Click left of a line’s number to set a breakpoint, and press F5.',
      ),
      getChildren: (row) => this.rows.childrenOf(row),
      hasChildren: (row) => this.rows.hasChildren(row),
      getKey: ({ key }) => key,
      getLabel: labelOf,
      onOpen: (row) => this.open(row),
    });
    lifetime.add(model.changed.add(() => this.update()));
    void this.update();
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  private async update(): Promise<void> {
    const { model, rows, tree } = this;
    const { focus, paused } = model;
    // In the middle of a step, the last stop stays.
    if (focus && !paused) return;
    const around = focus ? rows.keysAround(focus.session, focus.thread) : [];
    // Threads that become known only after a stop give its frames another place.
    const place = around.join(' ');
    const isNew = focus !== this.shown?.focus || place !== this.shown?.place;
    const open = [...rows.sessionKeys, ...(isNew ? around : [])];
    await tree.setExpandedKeys([...tree.getExpandedKeys(), ...open]);
    if (!isNew || !focus?.frame || model.paused !== focus || tree.isDisposed()) return;

    const { session, thread, frame } = focus;
    const { stopState } = thread;
    const frames = stopState?.frames ?? [];
    const reveal = (index: number) =>
      tree.reveal([...around, rows.frameKeyOf(session, thread, index)]);
    const index = frames.indexOf(frame);
    // A click on a frame must not scroll it from under the pointer.
    if (stopState !== this.shown?.stopState || place !== this.shown?.place)
      await reveal(Math.min(index + CALLERS_IN_VIEW, frames.length - 1));
    if (await reveal(index)) this.shown = { focus, stopState, place };
  }

  private async open(row: Row): Promise<void> {
    if (row.kind === 'frame' && row.thread.stopState)
      this.model.focusOn(row.session, row.thread, row.frame);
    if (row.kind !== 'more') return;
    await row.thread.stopState?.loadMore();
    await this.tree.refresh();
  }
}
