// The contract between the main process and the renderer. Each subject has a file here, and its handlers one in main/bridge/handlers.
import type { AppCalls, AppEvents } from './app';
import type { BackendCalls, BackendEvents } from './backends';
import type { FileCalls, FileEvents } from './files';
import type { MenuCalls, MenuEvents } from './menus';
import type { PluginCalls, PluginEvents } from './plugins';
import type { RemoteCalls, RemoteEvents } from './remote';
import type { StorageCalls, StorageEvents } from './storage';
import type { TextCalls } from './texts';
import type { UpdateCalls, UpdateEvents } from './updates';
import type { WindowCalls, WindowEvents } from './windows';

/** What the renderer can ask of the main process. */
export type Calls = AppCalls &
  PluginCalls &
  BackendCalls &
  StorageCalls &
  FileCalls &
  TextCalls &
  MenuCalls &
  RemoteCalls &
  UpdateCalls &
  WindowCalls;

/** What the main process tells the renderer. */
export type Events = AppEvents &
  PluginEvents &
  BackendEvents &
  StorageEvents &
  FileEvents &
  MenuEvents &
  RemoteEvents &
  UpdateEvents &
  WindowEvents;

/** Electron keeps only the message of a thrown error, so failures travel as values. */
export type Reply<T> = { value: T } | { error: { message: string; code?: string } };

/** What the preload script puts on `window.mullionHost`. */
export interface Bridge {
  call<K extends keyof Calls>(
    name: K,
    args: Parameters<Calls[K]>,
  ): Promise<Reply<ReturnType<Calls[K]>>>;
  /** Of a `File` that was dropped. Empty if it is not on disk. */
  pathOf(file: object): string;
  listen(listener: (name: keyof Events, args: unknown[]) => void): void;
}

export const CALL_CHANNEL = 'mullion:call';
export const EVENT_CHANNEL = 'mullion:event';
