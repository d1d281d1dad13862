import type * as Lsp from 'vscode-languageserver-protocol';
import { distinct } from '../client/distinct';
import { gatherLists } from '../client/gathering';
import { keyOfLocation, locationsOf, type FileLocation } from '../client/locations';
import type { Server } from '../client/server';

const MAX_SYMBOLS = 200;
const GRACE_MS = 2000;

export interface FoundSymbol extends FileLocation {
  name: string;
}

async function symbolsOf(
  server: Server,
  query: string,
  signal: AbortSignal,
): Promise<FoundSymbol[]> {
  await server.whenStarted(signal);
  const { session } = server;
  if (!session?.capabilities.workspaceSymbolProvider) return [];
  server.flush();
  const symbols = await session.request<Lsp.SymbolInformation[] | null>(
    'workspace/symbol',
    { query },
    signal,
  );
  return (symbols ?? [])
    .slice(0, MAX_SYMBOLS)
    .flatMap(({ name, location }) =>
      locationsOf(location, server).map((each) => ({ ...each, name: String(name) })),
    );
}

/** Joins the servers' symbols. The closest names come first, and otherwise the servers' order holds. */
export async function findSymbols(
  servers: readonly Server[],
  query: string,
  signal: AbortSignal,
): Promise<FoundSymbol[]> {
  const all = await gatherLists(
    servers.map((server) => symbolsOf(server, query, signal)),
    GRACE_MS,
  );
  const wanted = query.toLowerCase();
  const rankOf = (symbol: FoundSymbol): number => {
    const name = symbol.name.toLowerCase();
    return [name === wanted, name.startsWith(wanted), name.includes(wanted), true].indexOf(true);
  };
  return distinct(all, (each) => `${each.name}\n${keyOfLocation(each)}`)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MAX_SYMBOLS);
}
