// Calls to the plugins' backends, which the main process passes on.
import type { CallRequest, FromBackend, StreamMessage } from './backend-messages';

export interface BackendCalls {
  /** The answer comes as `backendMessage`. */
  callBackend(pluginId: string, request: CallRequest): void;
  streamToBackend(pluginId: string, call: number, message: StreamMessage): void;
  cancelBackendCall(pluginId: string, call: number): void;
  stopBackend(pluginId: string): void;
}

export interface BackendEvents {
  backendMessage(message: FromBackend): void;
  backendCrashed(pluginId: string, message: string): void;
}
