// What the main process and a backend's process say to each other.

export type ToBackend = { call: number; name: string; input: unknown } | { cancel: number };

export type FromBackend =
  | { call: number; event: unknown }
  | { call: number; result: unknown }
  | { call: number; failure: string };
