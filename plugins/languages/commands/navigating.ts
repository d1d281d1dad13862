import {
  FolderInput,
  IDocuments,
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  showQuickPick,
  type IContainer,
} from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { selectionOf } from '../client/positions';
import { pathOf } from '../client/uris';
import { presentText } from '../client/workspace-edits';
import { ReferencesView, type Reference } from '../references-view';
import { textCommand } from './text-command';

const MOST_REFERENCES = 5000;
const MOST_SYMBOLS = 200;

function placesOf(
  answer: Lsp.Location | (Lsp.Location | Lsp.LocationLink)[] | undefined,
): { path: string; range: Lsp.Range }[] {
  return [answer ?? []].flat().flatMap((each) => {
    const [uri, range] =
      'targetUri' in each ? [each.targetUri, each.targetSelectionRange] : [each.uri, each.range];
    const path = pathOf(uri);
    return path === undefined || !range ? [] : { path, range };
  });
}

function choiceOf(place: { path: string; range: Lsp.Range }, site: IContainer) {
  const folder = site.get(IWorkbenchPage).getInput()?.getAdapter(FolderInput)?.path;
  const { path, range } = place;
  const shown = Paths.relative(folder, path);
  return {
    ...place,
    label: Paths.basename(path),
    detail: `${shown}:${range.start.line + 1}`,
    image: site.get(ISharedImages).getFileImage(path),
  };
}

async function goTo(
  place: { path: string; range: Lsp.Range } | undefined,
  site: IContainer,
): Promise<void> {
  if (!place) return;
  const { line, column } = selectionOf(place.range);
  await site
    .get(IWorkbenchPage)
    .openEditor(place.path, { preview: true, selection: { line, column } });
}

export const GoToDefinition = textCommand(
  ['definitionProvider', 'find definitions'],
  async ({ view, text, server, site, tell, waitFor }) => {
    const at = text.at(view.state.selection.main.head);
    const places = placesOf(
      await waitFor('Finding the definition', (signal) =>
        text.ask<Lsp.Location[]>('definition', at, signal),
      ),
    );
    if (places.length === 0) return tell('No definition was found.');
    for (const { path } of places) server.ledTo.add(path);
    const choices = places.map((place) => choiceOf(place, site));
    await goTo(
      places.length === 1
        ? places[0]
        : await showQuickPick(view.dom, 'Definitions', choices, { centered: true }),
      site,
    );
  },
);

export const FindReferences = textCommand(
  ['referencesProvider', 'find references'],
  async ({ view, text, site, tell, waitFor }) => {
    const { state } = view;
    const { head } = state.selection.main;
    const params = { ...text.at(head), context: { includeDeclaration: true } };
    const places = placesOf(
      await waitFor('Finding references', (signal) =>
        text.ask<Lsp.Location[]>('references', params, signal),
      ),
    );
    if (places.length === 0) return tell('No references were found.');

    const lines = new Map<string, string[]>();
    const references: Reference[] = [];
    for (const { path, range } of places.slice(0, MOST_REFERENCES)) {
      if (!lines.has(path))
        lines.set(
          path,
          (
            await presentText(path, site.get(IDocuments), site.get(IWorkspace)).catch(() => '')
          ).split('\n'),
        );
      references.push({
        path,
        ...selectionOf(range),
        text: lines.get(path)?.[range.start.line] ?? '',
      });
    }
    const { from, to } = state.wordAt(head) ?? { from: head, to: head };
    const shown = await site.get(IWorkbenchPage).showView('mullion.languages.references');
    await shown
      .getAdapter(ReferencesView)
      ?.show(state.sliceDoc(from, to), references, places.length);
  },
);

export const FindSymbol = textCommand(
  ['workspaceSymbolProvider', 'find symbols in the project'],
  async ({ view, server, site }) => {
    const find = async (query: string, signal: AbortSignal) => {
      server.flush();
      const symbols = await server.session?.request<Lsp.SymbolInformation[] | null>(
        'workspace/symbol',
        { query },
        signal,
      );
      return (symbols ?? [])
        .slice(0, MOST_SYMBOLS)
        .flatMap(({ name, location }) =>
          placesOf(location).map((place) => ({ ...choiceOf(place, site), label: name })),
        );
    };
    await goTo(
      await showQuickPick(view.dom, 'Symbols in the project', find, {
        centered: true,
        placeholder: 'Name of a symbol',
      }),
      site,
    );
  },
);
