import { injectable, IWorkbenchPage, t, type CommandCall } from 'mullion';
import { byPlace, locationsOf, type FileLocation, type LocationAnswer } from '../client/locations';
import { selectionOf } from '../client/positions';
import { whenAble } from '../client/served';
import type { Session } from '../client/session';
import { ReferenceSearch } from '../search/reference-search';
import { answerOf, confirmedAnswerOf, whenReady } from './answers';
import { FileQueries } from './file-queries';
import { symbolPositionOf, type SymbolPlace } from './symbol-position';

const MAX_LINE_LENGTH = 500;

interface Request extends SymbolPlace {
  file: string;
  limit: number;
}

const shortened = (line: string | undefined): string | undefined =>
  line && line.length > MAX_LINE_LENGTH
    ? `${line.slice(0, MAX_LINE_LENGTH).replace(/\p{Surrogate}$/u, '')}…`
    : line;

/** Asks a server for the locations that belong to a symbol. */
@injectable()
class Locator {
  /** The runs of servers that are known to have found their project's files. */
  private readonly settled = new WeakSet<Session>();

  constructor(
    private readonly queries: FileQueries,
    private readonly page: IWorkbenchPage,
    private readonly search: ReferenceSearch,
  ) {}

  // Not translated: only scripts and agents get this answer.
  async locate(method: 'definition' | 'references', request: Request, call: CommandCall) {
    const { answer, complete: isIdle } = await this.queries.run(
      request.file,
      call,
      async (servers) => {
        const [main] = servers;
        if (main.server.state === 'starting')
          call.report({ message: t('Starting {name}', { name: main.server.name }) });
        const [{ server, text } = main] = await whenAble(servers, `${method}Provider`, call.signal);
        await whenReady(server, call);
        const position = symbolPositionOf(text.text, request);
        if (!text.capabilities[`${method}Provider`])
          throw new Error(
            `The language server ${server.name} cannot find a symbol's ${method}. Search the text instead.`,
          );
        const ask = async (): Promise<{ locations: FileLocation[]; isWhole: boolean }> => {
          if (method === 'references')
            return this.search.find({ server, text }, position, call.signal);
          const found = await text.ask<LocationAnswer>(method, { position }, call.signal);
          return { locations: locationsOf(found, server).sort(byPlace), isWhole: true };
        };
        const { session } = text;
        if (method === 'definition' || !session || this.settled.has(session))
          return answerOf(server, call, ask);
        const result = await confirmedAnswerOf(server, call, ask);
        if (result.complete) this.settled.add(session);
        return result;
      },
    );
    const all = answer.locations;
    const complete = isIdle && answer.isWhole;
    const locations = await this.describe(all.slice(0, request.limit), call.signal);
    return { locations, total: all.length, truncated: all.length > request.limit, complete };
  }

  private async describe(locations: readonly FileLocation[], signal: AbortSignal) {
    const described = [];
    for (const path of new Set(locations.map((each) => each.path))) {
      signal.throwIfAborted();
      const name = await this.page.relativePathOf(path);
      // A file outside the page's folders is not read.
      const content =
        name === undefined ? undefined : await this.queries.textOf(path).catch(() => undefined);
      const lines = content?.split('\n');
      for (const { range } of locations.filter((each) => each.path === path))
        described.push({
          file: name ?? path,
          ...selectionOf(range),
          text: shortened(lines?.[range.start.line]),
        });
    }
    return described;
  }
}

@injectable()
export class LocateDefinition {
  constructor(private readonly locator: Locator) {}

  run(request: Request, call: CommandCall) {
    return this.locator.locate('definition', request, call);
  }
}

@injectable()
export class LocateReferences {
  constructor(private readonly locator: Locator) {}

  run(request: Request, call: CommandCall) {
    return this.locator.locate('references', request, call);
  }
}
