import { injectable, IWorkbenchPage, type CommandCall } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { locationsOf, type FileLocation } from '../client/locations';
import { selectionOf } from '../client/positions';
import type { Session } from '../client/session';
import { answerOf, confirmedAnswerOf } from './answers';
import { FileQueries } from './file-queries';
import { symbolPositionOf, type SymbolPlace } from './symbol-position';

const MAX_LINE_LENGTH = 500;

interface Request extends SymbolPlace {
  file: string;
  limit: number;
}

interface Question {
  method: 'definition' | 'references';
  params?: object;
}

const shortened = (line: string | undefined): string | undefined =>
  line && line.length > MAX_LINE_LENGTH
    ? `${line.slice(0, MAX_LINE_LENGTH).replace(/\p{Surrogate}$/u, '')}…`
    : line;

const byPlace = ({ path, range: { start } }: FileLocation, other: FileLocation): number =>
  path.localeCompare(other.path) ||
  start.line - other.range.start.line ||
  start.character - other.range.start.character;

/** Asks a server for the locations that belong to a symbol. */
@injectable()
class Locator {
  /** The runs of servers that are known to have found their project's files. */
  private readonly settled = new WeakSet<Session>();

  constructor(
    private readonly queries: FileQueries,
    private readonly page: IWorkbenchPage,
  ) {}

  async locate({ method, params }: Question, request: Request, call: CommandCall) {
    const { answer: all, complete } = await this.queries.run(
      request.file,
      call,
      async ({ server, text }) => {
        const position = symbolPositionOf(text.text, request);
        if (!text.capabilities[`${method}Provider`])
          throw new Error(
            `The language server ${server.name} cannot find a symbol's ${method}. Search the text instead.`,
          );
        const ask = async (): Promise<FileLocation[]> =>
          locationsOf(
            await text.ask<Lsp.Location[]>(method, { ...params, position }, call.signal),
          ).sort(byPlace);
        const { session } = text;
        if (method === 'definition' || !session || this.settled.has(session))
          return answerOf(server, call, ask);
        const result = await confirmedAnswerOf(server, call, ask);
        if (result.complete) this.settled.add(session);
        return result;
      },
    );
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
    return this.locator.locate({ method: 'definition' }, request, call);
  }
}

@injectable()
export class LocateReferences {
  constructor(private readonly locator: Locator) {}

  run(request: Request, call: CommandCall) {
    const params = { context: { includeDeclaration: true } };
    return this.locator.locate({ method: 'references', params }, request, call);
  }
}
