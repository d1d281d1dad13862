import { Errors, Locale, Paths, t, type RemoteStream } from 'mullion';
import {
  CancellationTokenSource,
  type CancellationToken,
  type MessageConnection,
} from 'vscode-jsonrpc/browser';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { ServerExit, FromServer } from '../backend/protocol';
import { CAPABILITIES } from './capabilities';
import { connectTo } from './connection';
import { sectionOf, type Settings } from './entry';
import { uriOf } from './uris';

/** What a running server asks of the app. */
export interface SessionOwner {
  log(text: string): void;
  showMessage(message: Lsp.ShowMessageParams): void;
  /** @param signal the server has taken the question back, or has ended */
  ask(
    params: Lsp.ShowMessageRequestParams,
    signal: AbortSignal,
  ): Promise<Lsp.MessageActionItem | null>;
  /** Says whether it could. */
  show(params: Lsp.ShowDocumentParams): Promise<boolean>;
  publish(params: Lsp.PublishDiagnosticsParams): void;
  applyEdit(params: Lsp.ApplyWorkspaceEditParams): Promise<void>;
  /** What it has said of the open texts is out of date. */
  refresh(): void;
  /** Its progress, or what it has registered. */
  changed(): void;
}

const MAX_ANSWER_MS = 60_000;
const MAX_SHUTDOWN_MS = 1000;

/** One run of a server's program. */
export class Session {
  capabilities: Lsp.ServerCapabilities = {};
  readonly progress = new Map<Lsp.ProgressToken, { title: string; percentage?: number }>();
  readonly registrations = new Map<string, Lsp.Registration>();
  readonly ended: Promise<ServerExit>;
  private readonly connection: MessageConnection;
  private readonly questions = new Set<AbortController>();
  private hasEnded = false;

  constructor(
    stream: RemoteStream<string, FromServer, ServerExit>,
    private readonly root: string | undefined,
    private readonly settings: Settings,
    owner: SessionOwner,
  ) {
    this.connection = connectTo(stream, (text) => owner.log(text));
    this.registerHandlers(owner);
    this.connection.listen();
    this.ended = stream.result
      .catch((error: unknown) => ({
        how: t(
          'ended ({cause})',
          { cause: Errors.messageOf(error) },
          'after the name of a program',
        ),
      }))
      .finally(() => {
        this.hasEnded = true;
        this.connection.dispose();
        for (const question of this.questions) question.abort();
      });
  }

  async initialize(clientName: string, initializationOptions: object | undefined): Promise<void> {
    const params: Lsp.InitializeParams = {
      processId: null,
      clientInfo: { name: clientName },
      locale: Locale.tag,
      capabilities: CAPABILITIES,
      initializationOptions,
      rootUri: this.folders?.[0]?.uri ?? null,
      workspaceFolders: this.folders,
    };
    this.capabilities =
      (await this.request<Lsp.InitializeResult | null>('initialize', params))?.capabilities ?? {};
    this.notify('initialized', {});
    this.notify('workspace/didChangeConfiguration', { settings: this.settings });
  }

  /** The options of each registration for a method. */
  registered<Options>(method: string): Options[] {
    return [...this.registrations.values()].flatMap((each) =>
      each.method === method ? [(each.registerOptions ?? {}) as Options] : [],
    );
  }

  /** When `signal` aborts, the server is told, and this rejects at once. */
  request<Result>(method: string, params: object, signal?: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const source = new CancellationTokenSource();
      const response = this.connection.sendRequest<Result>(method, params, source.token);
      const giveUp = (reason: unknown): void => {
        source.cancel();
        reject(reason);
        cleanUp();
      };
      const abort = (): void => giveUp(signal?.reason);
      const timer = setTimeout(
        () =>
          giveUp(
            new Error(
              t('The language server did not answer {method} within a minute.', { method }),
            ),
          ),
        MAX_ANSWER_MS,
      );
      const cleanUp = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
      };
      signal?.addEventListener('abort', abort);
      void response.then(resolve, reject).finally(cleanUp);
    });
  }

  notify(method: string, params?: object): void {
    if (this.hasEnded) return;
    const sent = params
      ? this.connection.sendNotification(method, params)
      : this.connection.sendNotification(method);
    sent.catch(() => undefined);
  }

  /** The backend kills one that does not go by itself. */
  async stop(): Promise<void> {
    if (this.hasEnded) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, MAX_SHUTDOWN_MS));
    await Promise.race([this.connection.sendRequest('shutdown').catch(() => undefined), timeout]);
    this.notify('exit');
    this.connection.end();
  }

  private get folders(): Lsp.WorkspaceFolder[] | null {
    const { root } = this;
    return root === undefined ? null : [{ uri: uriOf(root), name: Paths.basename(root) }];
  }

  private registerHandlers(owner: SessionOwner): void {
    const { connection, registrations, progress } = this;
    const on = <Params>(method: string, handler: (params: Params) => unknown): void => {
      connection.onRequest(method, async (params: Params) => (await handler(params)) ?? null);
    };
    on('workspace/configuration', ({ items }: Lsp.ConfigurationParams) =>
      items.map(({ section }) => sectionOf(this.settings, section)),
    );
    on('workspace/workspaceFolders', () => this.folders);
    on('window/workDoneProgress/create', () => null);
    on('window/showDocument', async (params: Lsp.ShowDocumentParams) => ({
      success: await owner.show(params),
    }));
    connection.onRequest(
      'window/showMessageRequest',
      (params: Lsp.ShowMessageRequestParams, token: CancellationToken) => {
        const question = new AbortController();
        this.questions.add(question);
        token.onCancellationRequested(() => question.abort());
        return owner.ask(params, question.signal).finally(() => this.questions.delete(question));
      },
    );
    on('workspace/diagnostic/refresh', () => owner.refresh());
    on('workspace/semanticTokens/refresh', () => owner.refresh());
    on('workspace/inlayHint/refresh', () => owner.refresh());
    on('workspace/applyEdit', (params: Lsp.ApplyWorkspaceEditParams) =>
      owner.applyEdit(params).then(
        () => ({ applied: true }),
        (error: unknown) => ({ applied: false, failureReason: Errors.messageOf(error) }),
      ),
    );
    on('client/registerCapability', (params: Lsp.RegistrationParams) => {
      for (const each of params.registrations) registrations.set(each.id, each);
      owner.changed();
      owner.refresh();
    });
    on('client/unregisterCapability', ({ unregisterations }: Lsp.UnregistrationParams) => {
      for (const { id } of unregisterations) registrations.delete(id);
      owner.changed();
    });
    connection.onNotification('window/showMessage', (params: Lsp.ShowMessageParams) =>
      owner.showMessage(params),
    );
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (params: Lsp.PublishDiagnosticsParams) => owner.publish(params),
    );
    connection.onUnhandledProgress(({ token, value }) => {
      const {
        kind,
        title = progress.get(token)?.title,
        percentage,
      } = value as { kind?: string; title?: string; percentage?: number };
      if (kind === 'end' || title === undefined) progress.delete(token);
      else progress.set(token, { title: String(title), percentage });
      owner.changed();
    });
  }
}
