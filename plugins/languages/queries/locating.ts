import { injectable, IWorkbenchPage, type CommandCall } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { locationsOf, type FileLocation } from '../client/locations';
import { selectionOf } from '../client/positions';
import { answerOf } from './answers';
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

/** Asks a server for the locations that belong to a symbol. */
@injectable()
class Locator {
  constructor(
    private readonly queries: FileQueries,
    private readonly page: IWorkbenchPage,
  ) {}

  async locate({ method, params }: Question, request: Request, call: CommandCall) {
    const { answer, complete } = await this.queries.run(request.file, call, ({ server, text }) => {
      const position = symbolPositionOf(text.text, request);
      if (!text.capabilities[`${method}Provider`])
        throw new Error(
          `The language server ${server.name} cannot find a symbol's ${method}. Search the text instead.`,
        );
      return answerOf(server, call, () =>
        text.ask<Lsp.Location[]>(method, { ...params, position }, call.signal),
      );
    });
    const all = locationsOf(answer).sort(
      ({ path, range: { start } }, other) =>
        path.localeCompare(other.path) ||
        start.line - other.range.start.line ||
        start.character - other.range.start.character,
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
