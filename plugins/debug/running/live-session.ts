import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Errors, IBackend, injectable, IProduct, t } from 'mullion';
import type { RunningProgram } from 'plugin:mullion.terminal';
import type { AdapterEntry } from '../adapters/entry';
import type { FromAdapter, Start, ToAdapter } from '../backend/protocol';
import { dialectOf, ShellLine, usualShell } from '../files/shell-line';
import { wholePath } from '../files/whole-path';
import type { Kind } from '../model/console-log';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import { Session, type Configuration } from '../protocol/session';
import { Programs, type Backend, type TerminalRequest } from './programs';
import type { TrustedFolder } from './trusted-folders';

const KINDS: Record<string, Kind> = { stdout: 'output', stderr: 'error', important: 'error' };
/** After a session has ended, its program or the program's launcher gets this long to finish its output. */
const FINAL_OUTPUT_MS = 500;

export interface SessionRequest {
  folder: TrustedFolder;
  entry: AdapterEntry;
  configuration: Configuration;
  start: Start;
  parent: LiveSession | undefined;
  startChild(configuration: Configuration, parent: LiveSession): Promise<void>;
}

/** A session with its adapter's process and its terminals, which all end together. */
export class LiveSession {
  readonly session: Session;
  readonly terminals: RunningProgram[] = [];
  /** Where the adapter listens, for child sessions. */
  port: number | undefined;
  private readonly controller = new AbortController();
  private readonly send: (item: ToAdapter) => void;

  constructor(
    private readonly request: SessionRequest,
    private readonly model: Debugger,
    private readonly programs: Programs,
    backend: IBackend,
    clientName: string,
  ) {
    const { folder, entry, configuration, start, parent } = request;
    const { readable, writable, result } = backend
      .connectStreams<Backend>()
      .serve(
        { ...start, name: entry.name },
        { signal: this.controller.signal, trustedFolder: folder.context.folder },
      );
    const writer = writable.getWriter();
    // A write fails only when the adapter has gone, and the result tells of that.
    this.send = (item) => void writer.write(item).catch(() => undefined);
    const host = {
      adapterName: entry.name,
      breakpointsFirst: entry.breakpointsFirst,
      sourceExtension: entry.sourceExtension,
      origin: folder.project.label,
      clientName,
      send: this.send,
      answer: (asked: Dap.Request) => this.answer(asked),
    };
    const session = new Session(configuration, host, model.breakpoints, parent?.session);
    this.session = session;
    session.connection.event.add((event) => this.follow(event));

    const write = (item: FromAdapter): void => {
      if (typeof item === 'string') session.connection.receive(item);
      else this.port = item.port;
    };
    void Promise.all([result, readable.pipeTo(new WritableStream({ write }))]).then(
      ([message]) => session.lose(message),
      (error: unknown) =>
        session.lose(
          Errors.hasCode(error, 'UNTRUSTED')
            ? t('The debugger {name} was stopped, since the folder is no longer trusted.', {
                name: entry.name,
              })
            : Errors.messageOf(error),
        ),
    );
    const end = (): void => this.controller.abort();
    folder.signal.addEventListener('abort', end, { signal: this.controller.signal });
    void session.ended.then(async (failure) => {
      if (!failure)
        await Promise.race([
          Promise.all(this.terminals.map(({ exit }) => exit)),
          new Promise((resolve) => setTimeout(resolve, FINAL_OUTPUT_MS)),
        ]);
      end();
    });
  }

  private follow({ event, body }: Dap.Event): unknown {
    const { log } = this.model;
    const { session, terminals } = this;
    if (event === 'output') {
      const { category = 'console', output } = body as Dap.OutputEvent['body'];
      log.add(KINDS[category] ?? 'note', output);
    } else if (event === 'process' && session.configuration.request === 'launch') {
      this.send({
        launched: (body as Dap.ProcessEvent['body']).systemProcessId,
        terminals: terminals.map(({ pid }) => pid),
      });
    } else if (event === 'exited') {
      this.send({ launched: undefined, terminals: [] });
      log.addLine(
        'note',
        t('{name} exited with code {code}.', {
          name: session.configuration.name,
          code: (body as Dap.ExitedEvent['body']).exitCode,
        }),
      );
    }
    // Before the protocol had child sessions, debugpy had this.
    if (event === 'debugpyAttach') return this.request.startChild(body as Configuration, this);
    return undefined;
  }

  private async answer({ command, arguments: given }: Dap.Request): Promise<unknown> {
    const { configuration } = this.session;
    if (command === 'startDebugging') {
      const { request, configuration: own } = given as Dap.StartDebuggingRequestArguments;
      return this.request.startChild(
        {
          name: t('Child of {name}', { name: configuration.name }),
          ...own,
          type: configuration.type,
          request,
        },
        this,
      );
    }
    // Not translated: it is the answer to the adapter.
    if (command !== 'runInTerminal') throw new Error(`“${command}” is not supported.`);
    const {
      args,
      cwd,
      env,
      argsCanBeInterpretedByShell: inShell,
    } = given as Dap.RunInTerminalRequestArguments;
    const program = inShell
      ? this.throughShell(args)
      : { command: args[0] ?? '', args: args.slice(1), env: {} };
    const request = {
      ...program,
      title: this.request.folder.project.terminalTitleOf(configuration.name),
      env: { ...env, ...program.env },
      folder: wholePath(this.request.folder.context.folder, cwd || '.'),
      presence: 'focus',
    } as const;
    const terminal = await this.programs.inTerminal(request, this.controller.signal);
    this.terminals.push(terminal);
    return (
      inShell ? { shellProcessId: terminal.pid } : { processId: terminal.pid }
    ) satisfies Dap.RunInTerminalResponse['body'];
  }

  /** Adapters put their own paths, unquoted, before the user's string. Only that string is the shell's text. */
  private throughShell(
    words: readonly string[],
  ): Pick<TerminalRequest, 'command' | 'args' | 'env'> {
    const { platform, env } = this.request.folder.context;
    const { args } = this.session.configuration;
    const command = usualShell(platform, env);
    const line = new ShellLine(dialectOf(command));
    const hasLine = words.some((each) => each === args);
    for (const [index, text] of words.entries())
      line.add([{ text, isName: hasLine ? text !== args : index === 0 }]);
    return { command, args: line.argumentsAfter(), env: line.env };
  }
}

@injectable()
export class LiveSessionFactory {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly programs: Programs,
    private readonly backend: IBackend,
    private readonly product: IProduct,
  ) {}

  create(request: SessionRequest): LiveSession {
    const { model } = this.pageDebugger;
    return new LiveSession(request, model, this.programs, this.backend, this.product.name);
  }
}
