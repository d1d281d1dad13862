// What goes to a backend's process, and what comes back.

export type ToBackend = { call: number; name: string; input: unknown } | { cancel: number };

export type FromBackend =
  | { call: number; event: unknown }
  | { call: number; result: unknown }
  | { call: number; failure: string; code?: string | number };
