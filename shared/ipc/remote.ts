// Requests from outside the app: a script's `--run`, an agent's tool call, and a command line that opens files.
import type { CommandProgress } from '../commands/progress';
import type { OpenRequest } from './app';

/** No page has the caller's folder. */
export const FOLDER_NOT_OPEN = 'FOLDER_NOT_OPEN';
/** The user, or the product, does not let the agent in. */
export const REFUSED = 'REFUSED';
export const CANCELLED = 'CANCELLED';

export interface Agent {
  /** The same for all requests of one connection. */
  connection: number;
  /** As the agent gives it, so it proves nothing. */
  name: string;
}

export interface Caller {
  /** The folder that the command line names. */
  folder?: string;
  workingFolder: string;
  /** Absent for the command line. */
  agent?: Agent;
}

export type RemoteRequest =
  /** The answer is a list of ExposedCommand. */
  | { kind: 'list'; caller: Caller }
  | { kind: 'call'; caller: Caller; commandId: string; args?: unknown }
  /** With `waits`, the answer comes when the editors that it opened have closed. */
  | { kind: 'open'; request: OpenRequest; waits: boolean };

/**
 * What a socket carries. The main process answers the last two itself: a greeting with a Greeting, and a command line with a
 * HandedOver. Their paths and arguments are the hexadecimal digits of UTF-8, so that a client needs no JSON encoder.
 */
export type SocketRequest =
  | RemoteRequest
  | { kind: 'greet'; installation: string }
  | { kind: 'commandLine'; workingFolder: string; args: string[] };

export interface Greeting {
  /** The app was only staying ready, and ends so that the caller's version can start. */
  isEnding: boolean;
}

export interface HandedOver {
  /** The command's exit code. */
  code: number;
  /** For its standard error, in hexadecimal digits. */
  said: string;
}

export interface RequestOptions {
  signal?: AbortSignal;
  onProgress?(progress: CommandProgress): void;
}

/** A workbench, in this process or in another. A failure has the message and the code that it had there. */
export interface RemoteWorkbench {
  request(request: SocketRequest, options?: RequestOptions): Promise<unknown>;
}

/** The result is JSON text. */
export type RemoteAnswer = { result?: string } | { message: string; code?: string };

export interface RemoteCalls {
  /** The pages are restored, and requests may come. */
  remoteReady(): void;
  /** The workbench could not start, so no request will be answered. */
  startFailed(cause: string): void;
  remoteProgress(id: number, progress: CommandProgress): void;
  remoteAnswer(id: number, answer: RemoteAnswer): void;
  /** The commands, or the open folders, may have changed. */
  remoteChanged(): void;
  /** Gives the command that a link names, if that is exposed to links. Its arguments are not checked yet. */
  readLink(link: string): { commandId: string; args: object };
  /** Without a window: what would have been shown to the user. */
  tellCaller(message: string): void;
}

export interface RemoteEvents {
  remoteRequest(id: number, request: RemoteRequest): void;
  remoteCancel(id: number): void;
  agentLeft(connection: number): void;
}
