import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Emitter, Locale, t, type Disposable } from 'mullion';
import type { Breakpoints } from '../model/breakpoints';
import { Connection } from './connection';
import type { Frame } from './frame';
import { SessionBreakpoints } from './session-breakpoints';
import { SessionSources } from './session-sources';
import { StopState, Thread } from './thread';
import { Value } from './values';

/** A launch configuration, as in `launch.json`. Its other keys depend on the debug adapter. */
export interface Configuration extends Record<string, unknown> {
  name: string;
  type: string;
  request: 'launch' | 'attach';
}

export type Motion = 'continue' | 'next' | 'stepIn' | 'stepOut';

/** What a session needs of the app. */
export interface Host {
  adapterName: string;
  clientName: string;
  /** The adapter may run the program as soon as it gets `launch`. */
  breakpointsFirst?: boolean;
  /** For the adapter's own sources whose names have none. */
  sourceExtension?: string;
  /** The folder that the configuration is from, as the user should see it. */
  origin?: string;
  send(json: string): void;
  /** Serves `runInTerminal` and `startDebugging`. */
  answer(request: Dap.Request): Promise<unknown>;
}

/** How long an adapter has to end its program in good order. */
const DISCONNECT_TIMEOUT_MS = 1000;

/** One program under one adapter. */
export class Session {
  readonly changed = new Emitter();
  /** A thread has stopped, and has its first frames. `isAside`: it is not the one that the user is after. */
  readonly stopped = new Emitter<[thread: Thread, isAside?: boolean]>();
  /** Its variables may be others, though no thread has moved. */
  readonly invalidated = new Emitter();
  readonly connection: Connection;
  readonly capabilities: Dap.Capabilities = {};
  readonly breakpoints: SessionBreakpoints;
  readonly sources: SessionSources;
  /** The name of its folder, where that tells it from others. */
  readonly origin: string | undefined;
  readonly threads = new Map<number, Thread>();
  /** Resolves to the failure, or to undefined if the session has ended normally or the user has stopped it. */
  readonly ended: Promise<Error | undefined>;
  state: 'starting' | 'running' | 'stopping' | 'ended' = 'starting';
  private readonly listeners: Disposable[] = [];
  private settle: (failure: Error | undefined) => void = () => undefined;
  private readonly ready: Promise<void>;
  private setReady: () => void = () => undefined;
  private threadsAsked: 'no' | 'once' | 'again' = 'no';

  constructor(
    readonly configuration: Configuration,
    private readonly host: Host,
    private readonly all: Breakpoints,
    readonly parent?: Session,
  ) {
    this.connection = new Connection(
      (json) => host.send(json),
      (request) => host.answer(request),
      host.adapterName,
    );
    this.origin = host.origin;
    this.sources = new SessionSources(this.connection, host.sourceExtension);
    this.breakpoints = new SessionBreakpoints(
      this.connection,
      this.sources,
      all,
      this.capabilities,
      () => all.reported.fire(),
    );
    this.ended = new Promise((resolve) => (this.settle = resolve));
    this.ready = new Promise((resolve) => (this.setReady = resolve));
    this.connection.event.add((event) => this.follow(event));
    this.connection.hung.add((message) => this.lose(message));
  }

  /**
   * Some adapters send `initialized` only after `launch`, and some answer `launch` only after `configurationDone`, so
   * neither waits for the other. Nothing in the protocol tells of one that needs the breakpoints before `launch`.
   * That gets `configurationDone` last too, since GDB 14 runs the program then, and GDB 16 refuses it any earlier.
   */
  async start(): Promise<void> {
    const { connection, configuration } = this;
    try {
      const capabilities = await connection.request('initialize', {
        clientID: 'mullion',
        clientName: this.host.clientName,
        adapterID: configuration.type,
        locale: Locale.tag,
        pathFormat: 'path',
        linesStartAt1: true,
        columnsStartAt1: true,
        supportsVariableType: true,
        supportsVariablePaging: true,
        supportsInvalidatedEvent: true,
        supportsRunInTerminalRequest: true,
        supportsArgsCanBeInterpretedByShell: true,
        supportsStartDebuggingRequest: true,
      });
      Object.assign(this.capabilities, capabilities);
      this.all.offerFilters(this.capabilities.exceptionBreakpointFilters ?? []);
      const configured = this.ready.then(() => this.configure());
      if (this.host.breakpointsFirst && configuration.request === 'launch') await configured;
      // The user may have stopped it meanwhile.
      if (this.state !== 'starting') return;
      await Promise.all([
        connection.request(configuration.request, configuration),
        configured.then(() => this.finishConfiguring()),
      ]);
      if (this.state === 'starting') this.state = 'running';
      this.changed.fire();
      await this.readThreads();
    } catch (error) {
      await this.stop(error as Error);
    }
  }

  /** A launched program ends, and an attached one goes on. It never waits long for the adapter. */
  async stop(failure?: Error): Promise<void> {
    if (this.state === 'stopping' || this.state === 'ended') {
      await this.ended;
      return;
    }
    this.state = 'stopping';
    this.changed.fire();
    const timer = setTimeout(() => this.end(failure), DISCONNECT_TIMEOUT_MS);
    await this.connection
      .request('disconnect', { terminateDebuggee: this.configuration.request === 'launch' })
      .catch(() => undefined);
    clearTimeout(timer);
    this.end(failure);
  }

  /** The adapter has gone, or is of no more use. @param message tells the user why */
  lose(message: string): void {
    if (this.state === 'stopping') this.connection.close(new Error(message));
    else this.end(new Error(message));
  }

  async move(thread: Thread, motion: Motion): Promise<void> {
    if (!thread.stopState) return;
    // The next stop may come before the answer.
    const stopStates = new Map([...this.threads.values()].map((each) => [each, each.stopState]));
    const release = (which: (each: Thread) => boolean): void => {
      for (const [each, stopState] of stopStates)
        if (each.stopState === stopState && which(each)) each.stopState = undefined;
      this.changed.fire();
    };
    release((each) => each === thread);
    try {
      const body: { allThreadsContinued?: boolean } = await this.connection.request(motion, {
        threadId: thread.id,
      });
      if (body.allThreadsContinued !== false) release(() => true);
    } catch (error) {
      if (this.state === 'stopping' || this.state === 'ended') return;
      thread.stopState ??= stopStates.get(thread);
      this.stopped.fire(thread);
      throw error;
    }
  }

  async pause(): Promise<void> {
    if (this.threads.size === 0) await this.readThreads();
    const running = [...this.threads.values()].find(({ stopState }) => !stopState);
    if (running || this.threads.size === 0)
      await this.connection.request('pause', { threadId: running?.id ?? 0 });
  }

  async evaluate(
    expression: string,
    frame: Frame | undefined,
    context: 'watch' | 'repl' | 'hover',
  ): Promise<Value> {
    const {
      result = '',
      variablesReference = 0,
      type,
      indexedVariables,
      namedVariables,
    } = await this.connection.request('evaluate', {
      expression,
      frameId: frame?.data.id,
      context:
        context === 'hover' && !this.capabilities.supportsEvaluateForHovers ? 'watch' : context,
    });
    if (context === 'repl') this.invalidate();
    const variable = {
      name: expression,
      evaluateName: expression,
      value: result,
      variablesReference,
      type,
      // lldb-dap gives an array's length only in its type.
      indexedVariables: indexedVariables ?? Number(/^[\w :]+\[(\d+)\]/.exec(type ?? '')?.[1] ?? 0),
      namedVariables,
    };
    // Not translated: the word is part of a key.
    return new Value(this.connection, `watch ${expression}`, variable);
  }

  canSet({ container, variable }: Value): boolean {
    if (variable.presentationHint?.attributes?.includes('readOnly')) return false;
    return Boolean(
      container === undefined
        ? variable.evaluateName && this.capabilities.supportsSetExpression
        : this.capabilities.supportsSetVariable,
    );
  }

  async set({ container, variable: { name } }: Value, value: string, frame: Frame): Promise<void> {
    if (container === undefined)
      await this.connection.request('setExpression', {
        expression: name,
        value,
        frameId: frame.data.id,
      });
    else
      await this.connection.request('setVariable', { variablesReference: container, name, value });
    this.invalidate();
  }

  private invalidate(): void {
    for (const { stopState } of this.threads.values())
      stopState?.frames.forEach((frame) => frame.forget());
    this.invalidated.fire();
  }

  private async configure(): Promise<void> {
    if (!this.configuration.noDebug && this.state !== 'ended') {
      this.listeners.push(
        this.all.due.add((path) => this.breakpoints.send(path)),
        this.all.filtersChanged.add(() => this.breakpoints.sendFilters()),
      );
      await this.breakpoints.sendAll();
    }
  }

  private async finishConfiguring(): Promise<void> {
    // If the launch has failed, its own answer has the better reason.
    if (this.capabilities.supportsConfigurationDoneRequest)
      await this.connection
        .request('configurationDone', {})
        .catch((error: unknown) => new Promise((_, reject) => setTimeout(reject, 100, error)));
  }

  private end(failure: Error | undefined): void {
    if (this.state === 'ended') return;
    this.state = 'ended';
    this.threads.clear();
    for (const listener of this.listeners) listener.dispose();
    this.connection.close(new Error(t('The session has ended.')));
    this.setReady();
    this.changed.fire();
    this.settle(failure);
  }

  private threadOf(id: number): Thread {
    const thread = this.threads.get(id) ?? new Thread(id);
    this.threads.set(id, thread);
    return thread;
  }

  /** One request is under way at a time, however many threads start. */
  private async readThreads(): Promise<void> {
    if (this.threadsAsked !== 'no') {
      this.threadsAsked = 'again';
      return;
    }
    this.threadsAsked = 'once';
    const { threads = [] } = await this.connection
      .request('threads', {})
      .catch(() => ({ threads: [] }));
    for (const { id, name } of threads) this.threadOf(id).name = name;
    const isStale = (this.threadsAsked as string) === 'again';
    this.threadsAsked = 'no';
    this.changed.fire();
    if (isStale) await this.readThreads();
  }

  private follow({ event, body = {} }: { event: string; body?: unknown }): unknown {
    if (event === 'initialized') return this.setReady();
    if (event === 'terminated') return this.stop();
    if (event === 'stopped') return this.handleStop(body as Dap.StoppedEvent['body']);
    if (event === 'breakpoint') return this.breakpoints.follow(body as Dap.BreakpointEvent['body']);
    if (event === 'invalidated') return this.invalidate();
    if (event === 'capabilities')
      return Object.assign(this.capabilities, (body as Dap.CapabilitiesEvent['body']).capabilities);
    if (event === 'thread') {
      const { reason, threadId } = body as Dap.ThreadEvent['body'];
      if (reason !== 'exited') return this.readThreads();
      this.threads.delete(threadId);
    } else if (event === 'continued') {
      const { threadId, allThreadsContinued } = body as Dap.ContinuedEvent['body'];
      for (const thread of this.threads.values())
        if (allThreadsContinued !== false || thread.id === threadId) thread.stopState = undefined;
    } else return undefined;
    return this.changed.fire();
  }

  private async handleStop({
    threadId,
    allThreadsStopped,
    reason,
    description,
    text,
    preserveFocusHint,
  }: Dap.StoppedEvent['body']): Promise<void> {
    if (threadId === undefined) await this.readThreads();
    const thread = this.threadOf(threadId ?? [...this.threads.keys()][0] ?? 0);
    const stopState = new StopState(this.connection, this.sources, thread.id, reason);
    thread.stopState = stopState;
    const stopOthers = (): void => {
      if (thread.stopState !== stopState || !allThreadsStopped) return;
      for (const other of this.threads.values())
        other.stopState ??= new StopState(this.connection, this.sources, other.id, 'pause');
    };
    stopOthers();
    const isException = reason === 'exception';
    const [, info] = await Promise.all([
      // The Stack view shows why there are no frames.
      stopState.load().catch(() => undefined),
      isException && this.capabilities.supportsExceptionInfoRequest
        ? this.connection.request('exceptionInfo', { threadId: thread.id }).catch(() => undefined)
        : undefined,
    ]);
    if (thread.stopState !== stopState || this.state === 'ended') return;
    if (isException)
      stopState.exception =
        [...new Set([info?.exceptionId ?? text, info?.description ?? description])]
          .filter(Boolean)
          .join(': ') || t('An exception');
    this.stopped.fire(thread, preserveFocusHint);
    // After the variables have been asked for, which the user waits for.
    await this.readThreads();
    stopOthers();
    this.changed.fire();
  }
}
