import { IDocuments, injectable, IWorkbenchPage, IWorkspace, showQuickPick } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { ILanguageServers } from '../client/language-servers';
import { locationsOf } from '../client/locations';
import { selectionOf } from '../client/positions';
import { textAt } from '../client/text-paths';
import { LocationOpener } from '../location-opener';
import { ReferencesView, type Reference } from '../references-view';
import { ProjectLoader } from '../search/project-loader';
import { ReferenceSearch } from '../search/reference-search';
import { findSymbols } from '../search/symbols';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_REFERENCES = 5000;

@injectable()
export class GoToDefinition {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly opener: LocationOpener,
  ) {}

  run(): Promise<void> {
    return this.runner.run(['definitionProvider', 'find definitions'], (context) =>
      this.goToDefinition(context),
    );
  }

  private async goToDefinition({
    view,
    text,
    server,
    showInfo,
    waitFor,
  }: CommandContext): Promise<void> {
    const at = text.at(view.state.selection.main.head);
    const locations = locationsOf(
      await waitFor('Finding the definition', (signal) =>
        text.ask<Lsp.Location[]>('definition', at, signal),
      ),
      server,
    );
    if (locations.length === 0) return showInfo('No definition was found.');
    for (const { path } of locations) server.ledTo.add(path);
    const choices = locations.map((location) => this.opener.choiceOf(location));
    const chosen =
      locations.length === 1
        ? locations[0]
        : await showQuickPick(view.dom, 'Definitions', choices, { centered: true });
    if (chosen) await this.opener.open(chosen);
  }
}

@injectable()
export class FindReferences {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly search: ReferenceSearch,
  ) {}

  run(): Promise<void> {
    return this.runner.run(['referencesProvider', 'find references'], (context) =>
      this.findReferences(context),
    );
  }

  private async findReferences(context: CommandContext): Promise<void> {
    const { view, text, showInfo, waitFor } = context;
    const { state } = view;
    const { head } = state.selection.main;
    const { locations, isWhole } = await waitFor('Finding references', (signal) =>
      this.search.find(context, text.at(head).position, signal),
    );
    if (!isWhole) showInfo('Another project’s server is still busy, so references may be missing.');
    if (locations.length === 0) return showInfo('No references were found.');

    const lines = new Map<string, string[]>();
    const references: Reference[] = [];
    for (const { path, range } of locations.slice(0, MAX_REFERENCES)) {
      if (!lines.has(path)) {
        const content = await textAt(path, this.documents, this.workspace).catch(() => '');
        lines.set(path, content.split('\n'));
      }
      references.push({
        path,
        ...selectionOf(range),
        text: lines.get(path)?.[range.start.line] ?? '',
      });
    }
    const { from, to } = state.wordAt(head) ?? { from: head, to: head };
    const shown = await this.page.showView('mullion.languages.references');
    await shown
      .getAdapter(ReferencesView)
      ?.show(state.sliceDoc(from, to), references, locations.length);
  }
}

@injectable()
export class FindSymbol {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly opener: LocationOpener,
    private readonly page: IWorkbenchPage,
    private readonly servers: ILanguageServers,
    private readonly projects: ProjectLoader,
  ) {}

  run(): Promise<void> {
    return this.runner.run(['workspaceSymbolProvider', 'find symbols in the project'], (context) =>
      this.findSymbol(context),
    );
  }

  private async findSymbol({ view, server }: CommandContext): Promise<void> {
    const picking = new AbortController();
    const loading = this.projects.load(server.source, picking.signal);
    const find = async (query: string, signal: AbortSignal) => {
      await loading;
      const servers = new Set([server, ...this.servers.serversOf(this.page)]);
      const symbols = await findSymbols([...servers], query, signal);
      return symbols.map((each) => ({ ...this.opener.choiceOf(each), label: each.name }));
    };
    const chosen = await showQuickPick(view.dom, 'Symbols in the project', find, {
      centered: true,
      placeholder: 'Name of a symbol',
    }).finally(() => picking.abort());
    if (chosen) await this.opener.open(chosen);
  }
}
