import {
  IDocuments,
  IExtensionRegistry,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
} from 'mullion';
import { languageIdOf } from 'plugin:mullion.text';
import type * as Lsp from 'vscode-languageserver-protocol';
import { distinct } from '../client/distinct';
import { gather } from '../client/gathering';
import { ILanguageServers, type Served } from '../client/language-servers';
import {
  byPlace,
  keyOfLocation,
  locationsOf,
  type FileLocation,
  type LocationAnswer,
} from '../client/locations';
import type { Server } from '../client/server';
import { TextLoan } from '../client/text-loan';
import { textAt } from '../client/text-paths';
import { isOnDisk, uriOf } from '../client/uris';

/** For the other projects' servers, once the text's own has answered. */
const GRACE_MS = 10_000;
const CONTEXT = { includeDeclaration: true };

/** Finds the uses of a symbol in its own project, and in the page's other projects whose servers run. */
@injectable()
export class ReferenceSearch {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly servers: ILanguageServers,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly registry: IExtensionRegistry,
  ) {}

  /** In the order of their places. `isWhole` is false if another project's server was too slow. */
  async find(
    { server, text }: Served,
    position: Lsp.Position,
    signal: AbortSignal,
  ): Promise<{ locations: FileLocation[]; isWhole: boolean }> {
    const ask = async (method: string, params: object): Promise<FileLocation[]> =>
      locationsOf(await text.ask<LocationAnswer>(method, { position, ...params }, signal), server);
    const own = await ask('references', { context: CONTEXT });
    const others = this.servers
      .serversOf(this.page)
      .filter((each) => each !== server && each.source === server.source)
      .filter(({ session, folders }) => session && folders.isProject);
    const [definition] =
      others.length > 0 && text.capabilities.definitionProvider
        ? await ask('definition', {}).catch(() => [])
        : [];
    if (!definition || !isOnDisk(definition.path))
      return { locations: own.sort(byPlace), isWhole: true };

    const all = [server, ...others];
    const ownerOf = (path: string): Server | undefined =>
      all
        .filter(({ folders }) => Paths.contains(folders.root, path))
        .sort((a, b) => b.folders.root.length - a.folders.root.length)[0];
    const askOther = async (other: Server): Promise<FileLocation[]> => {
      const found = await this.referencesIn(other, definition, text.languageId, signal);
      return found.filter(({ path }) => ownerOf(path) === other);
    };
    const { answers, isWhole } = await gather(
      [Promise.resolve(own), ...others.map(askOther)],
      GRACE_MS,
      () => true,
    );
    signal.throwIfAborted();
    return { locations: distinct(answers.flat(), keyOfLocation).sort(byPlace), isWhole };
  }

  /** Some servers answer only about an open text, so the definition's file is lent for the question. */
  private async referencesIn(
    server: Server,
    { path, range }: FileLocation,
    usualLanguage: string,
    signal: AbortSignal,
  ): Promise<FileLocation[]> {
    const content = await textAt(path, this.documents, this.workspace);
    const byName = await languageIdOf(Paths.basename(path), this.registry);
    const languageId = server.source.data.languages.includes(byName) ? byName : usualLanguage;
    server.flush();
    const loan = new TextLoan(server);
    loan.lend(path, languageId, content);
    try {
      const params = {
        textDocument: { uri: uriOf(path) },
        position: range.start,
        context: CONTEXT,
      };
      return locationsOf(
        await server.session?.request<LocationAnswer>('textDocument/references', params, signal),
        server,
      );
    } finally {
      loan.end();
    }
  }
}
