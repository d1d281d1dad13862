import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Emitter, Errors, t } from 'mullion';

/** The requests that are made, each with its arguments and its response. */
interface Requests {
  initialize: [Dap.InitializeRequestArguments, Dap.InitializeResponse];
  launch: [object, Dap.LaunchResponse];
  attach: [object, Dap.AttachResponse];
  setBreakpoints: [Dap.SetBreakpointsArguments, Dap.SetBreakpointsResponse];
  setExceptionBreakpoints: [
    Dap.SetExceptionBreakpointsArguments,
    Dap.SetExceptionBreakpointsResponse,
  ];
  configurationDone: [Dap.ConfigurationDoneArguments, Dap.ConfigurationDoneResponse];
  disconnect: [Dap.DisconnectArguments, Dap.DisconnectResponse];
  threads: [object, Dap.ThreadsResponse];
  stackTrace: [Dap.StackTraceArguments, Dap.StackTraceResponse];
  exceptionInfo: [Dap.ExceptionInfoArguments, Dap.ExceptionInfoResponse];
  source: [Dap.SourceArguments, Dap.SourceResponse];
  scopes: [Dap.ScopesArguments, Dap.ScopesResponse];
  variables: [Dap.VariablesArguments, Dap.VariablesResponse];
  setVariable: [Dap.SetVariableArguments, Dap.SetVariableResponse];
  setExpression: [Dap.SetExpressionArguments, Dap.SetExpressionResponse];
  evaluate: [Dap.EvaluateArguments, Dap.EvaluateResponse];
  continue: [Dap.ContinueArguments, Dap.ContinueResponse];
  next: [Dap.NextArguments, Dap.NextResponse];
  stepIn: [Dap.StepInArguments, Dap.StepInResponse];
  stepOut: [Dap.StepOutArguments, Dap.StepOutResponse];
  pause: [Dap.PauseArguments, Dap.PauseResponse];
}

type Command = keyof Requests;

/** Adapters leave out what the protocol requires, so every part of a body may be missing. */
type Body<Name extends Command> = Partial<NonNullable<Requests[Name][1]['body']>>;

const DEFAULT_TIMEOUT_MS = 15_000;
/** How long an adapter may be silent while it works on these. They run the user's code, load symbols, or wait for a program. */
const TIMEOUTS_MS: Partial<Record<Command, number>> = {
  initialize: 10_000,
  launch: 120_000,
  variables: 120_000,
  attach: Infinity,
  evaluate: Infinity,
  setVariable: Infinity,
  setExpression: Infinity,
};

interface Pending {
  command: Command;
  resolve(body: unknown): void;
  reject(error: Error): void;
}

function reasonOf({ command, message, body }: Dap.ErrorResponse): string {
  const { format, variables } = body?.error ?? {};
  return (
    format?.replace(/\{(\w+)\}/g, (whole, name: string) => variables?.[name] ?? whole) ??
    message ??
    t('The adapter refused “{command}”.', { command })
  );
}

/** Requests and their responses, in both directions. */
export class Connection {
  readonly event = new Emitter<[Dap.Event]>();
  /** The adapter has been silent for too long, though it owes an answer. */
  readonly hung = new Emitter<[reason: string]>();
  private readonly pending = new Map<number, Pending>();
  private sequence = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closedBy: Error | undefined;

  /** @param answer serves the adapter's own requests */
  constructor(
    private readonly send: (json: string) => void,
    private readonly answer: (request: Dap.Request) => Promise<unknown>,
    private readonly adapterName: string,
  ) {}

  request<Name extends Command>(command: Name, args: Requests[Name][0]): Promise<Body<Name>> {
    if (this.closedBy) return Promise.reject(this.closedBy);
    return new Promise((resolve, reject) => {
      this.pending.set(this.post({ type: 'request', command, arguments: args }), {
        command,
        resolve: resolve as Pending['resolve'],
        reject,
      });
      this.restartTimeout();
    });
  }

  receive(json: string): void {
    if (this.closedBy) return;
    const message = JSON.parse(json) as Dap.ProtocolMessage | null;
    if (message?.type === 'event') this.event.fire(message as Dap.Event);
    else if (message?.type === 'request') void this.serve(message as Dap.Request);
    else if (message?.type === 'response') {
      const response = message as Dap.ErrorResponse;
      const pending = this.pending.get(response.request_seq);
      this.pending.delete(response.request_seq);
      if (response.success) pending?.resolve(response.body ?? {});
      else pending?.reject(new Error(reasonOf(response)));
    }
    this.restartTimeout();
  }

  close(reason: Error): void {
    this.closedBy ??= reason;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
    this.restartTimeout();
  }

  private post(message: object): number {
    this.sequence++;
    this.send(JSON.stringify({ seq: this.sequence, ...message }));
    return this.sequence;
  }

  private async serve(request: Dap.Request): Promise<void> {
    const outcome = await this.answer(request).then(
      (body) => ({ success: true, body }),
      (error: unknown) => ({ success: false, message: Errors.messageOf(error) }),
    );
    if (!this.closedBy)
      this.post({
        type: 'response',
        request_seq: request.seq,
        command: request.command,
        ...outcome,
      });
  }

  /** An adapter may do one thing at a time, so the slowest request that is open sets the limit for all. */
  private restartTimeout(): void {
    clearTimeout(this.timer);
    const open = [...this.pending.values()];
    const limit = Math.max(
      ...open.map(({ command }) => TIMEOUTS_MS[command] ?? DEFAULT_TIMEOUT_MS),
    );
    const [first] = open;
    if (first && Number.isFinite(limit))
      this.timer = setTimeout(
        () =>
          this.hung.fire(
            t('The debugger {name} has not answered “{command}” for {seconds, number} seconds.', {
              name: this.adapterName,
              command: first.command,
              seconds: limit / 1000,
            }),
          ),
        limit,
      );
  }
}
