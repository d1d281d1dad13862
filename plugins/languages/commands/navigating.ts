import {
  IDocuments,
  injectable,
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  showQuickPick,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { locationsOf, type FileLocation } from '../client/locations';
import { selectionOf } from '../client/positions';
import { presentText } from '../client/workspace-edits';
import { ReferencesView, type Reference } from '../references-view';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_REFERENCES = 5000;
const MAX_SYMBOLS = 200;

/** Offers locations to the user, and opens them. */
@injectable()
class LocationOpener {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly images: ISharedImages,
  ) {}

  /** The location as an item of a quick pick. */
  choiceOf({ path, range }: FileLocation) {
    const [folder] = this.page.getFolders();
    return {
      path,
      range,
      label: Paths.basename(path),
      detail: `${Paths.relative(folder, path)}:${range.start.line + 1}`,
      image: this.images.getFileImage(path),
    };
  }

  async open({ path, range }: FileLocation): Promise<void> {
    const { line, column } = selectionOf(range);
    await this.page.openEditor(path, { preview: true, selection: { line, column } });
  }
}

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
  ) {}

  run(): Promise<void> {
    return this.runner.run(['referencesProvider', 'find references'], (context) =>
      this.findReferences(context),
    );
  }

  private async findReferences({ view, text, showInfo, waitFor }: CommandContext): Promise<void> {
    const { state } = view;
    const { head } = state.selection.main;
    const params = { ...text.at(head), context: { includeDeclaration: true } };
    const locations = locationsOf(
      await waitFor('Finding references', (signal) =>
        text.ask<Lsp.Location[]>('references', params, signal),
      ),
    );
    if (locations.length === 0) return showInfo('No references were found.');

    const lines = new Map<string, string[]>();
    const references: Reference[] = [];
    for (const { path, range } of locations.slice(0, MAX_REFERENCES)) {
      if (!lines.has(path)) {
        const content = await presentText(path, this.documents, this.workspace).catch(() => '');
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
  ) {}

  run(): Promise<void> {
    return this.runner.run(['workspaceSymbolProvider', 'find symbols in the project'], (context) =>
      this.findSymbol(context),
    );
  }

  private async findSymbol({ view, server }: CommandContext): Promise<void> {
    const find = async (query: string, signal: AbortSignal) => {
      server.flush();
      const symbols = await server.session?.request<Lsp.SymbolInformation[] | null>(
        'workspace/symbol',
        { query },
        signal,
      );
      return (symbols ?? [])
        .slice(0, MAX_SYMBOLS)
        .flatMap(({ name, location }) =>
          locationsOf(location).map((each) => ({ ...this.opener.choiceOf(each), label: name })),
        );
    };
    const chosen = await showQuickPick(view.dom, 'Symbols in the project', find, {
      centered: true,
      placeholder: 'Name of a symbol',
    });
    if (chosen) await this.opener.open(chosen);
  }
}
