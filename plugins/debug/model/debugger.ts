import { Debouncer, Emitter, Paths, t } from 'mullion';
import type { Frame } from '../protocol/frame';
import type { Session } from '../protocol/session';
import type { Thread } from '../protocol/thread';
import type { Breakpoint, Breakpoints, StoredBreakpoints } from './breakpoints';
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
  chosenFrom?: string;
}

/** What shows stays for this long after the thread has gone on, so that a step does not flicker. */
const STEP_MS = 200;

/** All that is debugged in a page, whichever of its folders it belongs to. */
export class Debugger {
  /** The sessions or their threads. */
  readonly changed = new Emitter();
  /** The focus is another, or has other variables. `isNew`: the user should be taken there. */
  readonly focused = new Emitter<[isNew: boolean]>();
  readonly settingsChanged = new Emitter();
  readonly log = new ConsoleLog();
  sessions: readonly Session[] = [];
  /** The stop that the views show. */
  focus: Focus | undefined;
  watches: readonly string[] = [];
  /** The name of the configuration that starts next. */
  chosen: string | undefined;
  /** The folder or workspace file that has it. If this is undefined, the first with that name counts. */
  chosenFrom: string | undefined;
  private focusedStopState: Thread['stopState'];
  private readonly delayedRefocus = new Debouncer(() => this.focusNextStop(), STEP_MS);

  /** @param folder the page's first */
  constructor(
    public folder: string | undefined,
    readonly breakpoints: Breakpoints,
  ) {}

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

  /** Without a frame, on the innermost that has a source. */
  focusOn(session: Session, thread: Thread, frame?: Frame): void {
    const { frames = [], reason = '' } = thread.stopState ?? {};
    const own = frames.filter(
      ({ path, data }) => path !== undefined && data.source?.presentationHint !== 'deemphasize',
    );
    // A pause or a crash is mostly deep in a library's machine code, and the user is after their own source.
    const isDisassembly = ({ data }: Frame): boolean =>
      Boolean(data.source?.sourceReference && data.instructionPointerReference);
    const wanted = /^step|breakpoint/.test(reason)
      ? own
      : own.filter((each) => !isDisassembly(each));
    this.setFocus({ session, thread, frame: frame ?? wanted[0] ?? frames[0] });
  }

  /** Undefined where no session has been asked. */
  reportOn(breakpoint: Breakpoint): { verified: boolean; message?: string } | undefined {
    const reports = this.sessions.flatMap(
      (session) => session.breakpoints.reportOn(breakpoint) ?? [],
    );
    const { path } = breakpoint;
    if (
      Paths.schemeOf(path) !== undefined &&
      !this.sessions.some(({ sources }) => sources.has(path))
    )
      return {
        verified: false,
        message: t('This text is not on the disk, and no debugger has it.'),
      };
    return reports.find(({ verified }) => verified) ?? reports[0];
  }

  setWatches(watches: readonly string[]): void {
    this.watches = [...new Set(watches)];
    this.settingsChanged.fire();
    this.focused.fire(false);
  }

  choose(name: string, from?: string): void {
    this.chosen = name;
    this.chosenFrom = from;
    this.settingsChanged.fire();
  }

  save(): Stored {
    return {
      version: 1,
      ...this.breakpoints.save(),
      watches: [...this.watches],
      chosen: this.chosen,
      chosenFrom: this.chosenFrom,
    };
  }

  restore(stored: Stored): void {
    this.watches = stored.watches;
    this.chosen = stored.chosen;
    this.chosenFrom = stored.chosenFrom;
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
      this.breakpoints.remove(
        ...this.breakpoints.all.filter(({ path }) => session.sources.has(path)),
      );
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
