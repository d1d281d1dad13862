import { Debouncer, Emitter } from 'mullion';
import type { Frame } from '../protocol/frame';
import type { Session } from '../protocol/session';
import type { Thread } from '../protocol/thread';
import { Breakpoints, type Breakpoint, type StoredBreakpoints } from './breakpoints';
import { ConsoleLog } from './console-log';

export interface Focus {
  session: Session;
  thread: Thread;
  frame: Frame | undefined;
}

export interface Stored extends StoredBreakpoints {
  version: 1;
  watches: string[];
  chosen?: string;
}

/** What shows stays for this long after the thread has gone on, so that a step does not flicker. */
const STEP_MS = 200;

/** All that is debugged in one folder. */
export class Debugger {
  /** The sessions or their threads. */
  readonly changed = new Emitter();
  /** The focus is another, or has other variables. `isNew`: the user should be taken there. */
  readonly focused = new Emitter<[isNew: boolean]>();
  readonly settingsChanged = new Emitter();
  readonly breakpoints: Breakpoints;
  readonly log = new ConsoleLog();
  sessions: readonly Session[] = [];
  /** The stop that the views show. */
  focus: Focus | undefined;
  watches: readonly string[] = [];
  /** The name of the configuration that starts next. */
  chosen: string | undefined;
  private focusedStopState: Thread['stopState'];
  private readonly delayedRefocus = new Debouncer(() => this.focusNextStop(), STEP_MS);

  constructor(
    readonly folder: string | undefined,
    isUnsaved: (path: string) => boolean,
  ) {
    this.breakpoints = new Breakpoints(isUnsaved);
  }

  /** The focus, unless its thread has gone on. */
  get paused(): Focus | undefined {
    const { focus } = this;
    return focus &&
      focus.thread.stopState === this.focusedStopState &&
      focus.session.threads.has(focus.thread.id)
      ? focus
      : undefined;
  }

  /** @deprecated Use `paused`. Other plugins can reach a debugger through `IDebuggers`, so the released name stays. */
  get halted(): Focus | undefined {
    return this.paused;
  }

  /** The session that commands are for. */
  get current(): Session | undefined {
    return this.focus?.session ?? this.sessions.at(-1);
  }

  add(session: Session): void {
    this.sessions = [...this.sessions, session];
    session.changed.add(() => this.follow(session));
    session.invalidated.add(() => this.focused.fire(false));
    // A stop in another program does not take the user from the one that they are looking at.
    session.stopped.add((thread, isAside) => {
      if (this.paused && (isAside || this.paused.session !== session)) this.changed.fire();
      else this.focusOn(session, thread);
    });
    this.follow(session);
  }

  /** Without a frame, on the innermost that has a file. */
  focusOn(session: Session, thread: Thread, frame?: Frame): void {
    const frames = thread.stopState?.frames ?? [];
    const isOwn = ({ path, data }: Frame): boolean =>
      path !== undefined && data.source?.presentationHint !== 'deemphasize';
    this.setFocus({ session, thread, frame: frame ?? frames.find(isOwn) ?? frames[0] });
  }

  /** Undefined where no session has been asked. */
  reportOn(breakpoint: Breakpoint): { verified: boolean; message?: string } | undefined {
    const reports = this.sessions.flatMap(
      (session) => session.breakpoints.reportOn(breakpoint) ?? [],
    );
    return reports.find(({ verified }) => verified) ?? reports[0];
  }

  setWatches(watches: readonly string[]): void {
    this.watches = [...new Set(watches)];
    this.settingsChanged.fire();
    this.focused.fire(false);
  }

  choose(name: string): void {
    this.chosen = name;
    this.settingsChanged.fire();
  }

  save(): Stored {
    return {
      version: 1,
      ...this.breakpoints.save(),
      watches: [...this.watches],
      chosen: this.chosen,
    };
  }

  restore(stored: Stored): void {
    this.watches = stored.watches;
    this.chosen = stored.chosen;
    this.breakpoints.restore(stored);
    this.settingsChanged.fire();
    this.focused.fire(false);
  }

  private setFocus(focus: Focus | undefined): void {
    this.delayedRefocus.cancel();
    this.focus = focus;
    this.focusedStopState = focus?.thread.stopState;
    // The request is on its way while the views do their work.
    focus?.frame?.getScopes().catch(() => undefined);
    this.focused.fire(focus !== undefined);
    this.changed.fire();
  }

  private follow(session: Session): void {
    if (session.state === 'ended') {
      this.sessions = this.sessions.filter((each) => each !== session);
      this.breakpoints.reported.fire();
      if (this.focus?.session === session) return this.focusNextStop();
    }
    if (this.focus && !this.paused) this.delayedRefocus.throttle();
    this.changed.fire();
  }

  /** Moves the focus to another stopped thread, or clears it if there is none. */
  private focusNextStop(): void {
    for (const session of this.sessions)
      for (const thread of session.threads.values())
        if (thread.stopState?.frames.length && session.state !== 'stopping')
          return this.focusOn(session, thread);
    this.setFocus(undefined);
  }
}
