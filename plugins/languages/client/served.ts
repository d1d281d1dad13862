import type * as Lsp from 'vscode-languageserver-protocol';
import type { ServedText } from './served-text';
import type { Server } from './server';
import { waitUntil } from './waiting';

/** How long a server that is starting keeps its turn before a later one that is ready. */
const START_GRACE_MS = 2000;

/** A text with one of its servers. */
export interface Served {
  server: Server;
  text: ServedText;
}

export type Capability = keyof Lsp.ServerCapabilities;

/** Those that run, and have the capability. */
export const ableAmong = (all: readonly Served[], capability: Capability): Served[] =>
  all.filter(({ text }) => text.capabilities[capability]);

/** As `ableAmong`, after a wait for the servers that are starting. */
export async function whenAble(
  all: readonly Served[],
  capability: Capability,
  signal: AbortSignal,
): Promise<Served[]> {
  const events = all.map(({ server }) => server.changed);
  const isDecided = (): boolean =>
    all.find(({ server, text }) => text.capabilities[capability] || server.state === 'starting')
      ?.server.state !== 'starting';
  await waitUntil(isDecided, events, signal, START_GRACE_MS);
  await waitUntil(() => isDecided() || ableAmong(all, capability).length > 0, events, signal);
  return ableAmong(all, capability);
}
