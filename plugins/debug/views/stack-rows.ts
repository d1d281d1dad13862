// What the rows of the Debug view are, and how they nest.
import type { Focus } from '../model/debugger';
import type { Session } from '../protocol/session';
import type { Thread } from '../protocol/thread';

export type Row =
  /** `outer` is the first of the sessions that the row stands for, and `thread` the session's only one. */
  | { key: string; kind: 'session'; session: Session; outer: Session; thread?: Thread }
  | { key: string; kind: 'thread' | 'more'; session: Session; thread: Thread }
  | ({ key: string; kind: 'frame' } & Focus);

/**
 * A session with one thread is one row. A session that has no thread and one child, as js-debug's first has, shares
 * that child's row.
 */
export class StackRows {
  private readonly numbers = new WeakMap<Session, number>();
  private count = 0;

  constructor(private readonly model: { sessions: readonly Session[] }) {}

  /** The keys of all sessions' rows. */
  get sessionKeys(): string[] {
    return this.model.sessions.map((session) => this.keyOf(session));
  }

  hasChildren(row: Row): boolean {
    if (row.kind !== 'session') return row.kind === 'thread' && row.thread.stopState !== undefined;
    const { session, thread } = row;
    return (
      Boolean(thread?.stopState) || session.threads.size > 1 || this.inside(session).length > 0
    );
  }

  async childrenOf(row: Row | undefined): Promise<Row[]> {
    if (!row) return this.sessionsUnder(undefined);
    const { session, thread } = row;
    if (row.kind !== 'session') return this.framesOf(session, row.thread);
    const own = thread
      ? await this.framesOf(session, thread)
      : [...session.threads.values()].map((each): Row => ({
          kind: 'thread',
          key: this.keyOf(session, each),
          session,
          thread: each,
        }));
    return [...own, ...this.sessionsUnder(session)];
  }

  /** The keys of the rows around a thread's frames, from the top down. */
  keysAround(session: Session, thread: Thread): string[] {
    const keys = session.threads.size > 1 ? [this.keyOf(session, thread)] : [];
    for (let at: Session | undefined = session; at; at = this.parentOf(at))
      if (this.shownFor(at) === at) keys.unshift(this.keyOf(at));
    return keys;
  }

  frameKeyOf(session: Session, thread: Thread, index: number): string {
    return `${this.keyOf(session, thread)} ${index}`;
  }

  private keyOf(session: Session, thread?: Thread): string {
    if (!this.numbers.has(session)) {
      this.count++;
      this.numbers.set(session, this.count);
    }
    return [this.numbers.get(session), thread?.id].join();
  }

  private parentOf({ parent }: Session): Session | undefined {
    return parent && this.model.sessions.includes(parent) ? parent : undefined;
  }

  private inside(parent: Session | undefined): Session[] {
    return this.model.sessions.filter((each) => this.parentOf(each) === parent);
  }

  private shownFor(session: Session): Session {
    const [child, second] = this.inside(session);
    return child && !second && session.threads.size === 0 ? this.shownFor(child) : session;
  }

  private sessionsUnder(parent: Session | undefined): Row[] {
    return this.inside(parent).map((outer) => {
      const session = this.shownFor(outer);
      const [first, second] = session.threads.values();
      const thread = second ? undefined : first;
      return { kind: 'session', key: this.keyOf(session), session, outer, thread };
    });
  }

  private async framesOf(session: Session, thread: Thread): Promise<Row[]> {
    const { stopState } = thread;
    if (!stopState) return [];
    await stopState.load();
    const frames = stopState.frames.map((frame, index): Row => ({
      kind: 'frame',
      key: this.frameKeyOf(session, thread, index),
      session,
      thread,
      frame,
    }));
    const more: Row = { kind: 'more', key: `${this.keyOf(session, thread)} more`, session, thread };
    return stopState.hasMore ? [...frames, more] : frames;
  }
}
