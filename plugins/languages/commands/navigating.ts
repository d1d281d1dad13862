import { IDocuments, injectable, IWorkbenchPage, IWorkspace, showQuickPick, t } from 'mullion';
import { ILanguageServers } from '../client/language-servers';
import { selectionOf } from '../client/positions';
import { textAt } from '../client/text-paths';
import { LocationOpener } from '../location-opener';
import { ReferencesView, type Reference } from '../references-view';
import { ProjectLoader } from '../search/project-loader';
import { ReferenceSearch } from '../search/reference-search';
import { findSymbols } from '../search/symbols';
import {
  nameAtCursor,
  REFERENCES,
  referencesOf,
  requirementOf,
  targetsOf,
  type TargetKind,
} from './targets';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_REFERENCES = 5000;
/** Projects that are found later count from the next keystroke. */
const MAX_LOADING_MS = 1000;

@injectable()
class TargetNavigator {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly opener: LocationOpener,
  ) {}

  /** @param title of the list from which the user chooses, if there are several */
  goTo(kind: TargetKind, title: string): Promise<void> {
    return this.runner.run(requirementOf(kind), async (context) => {
      const locations = await targetsOf(kind, context);
      const choices = locations.map((location) => this.opener.choiceOf(location));
      const chosen =
        locations.length < 2
          ? locations[0]
          : await showQuickPick(context.view.dom, title, choices, { centered: true });
      if (chosen) await this.opener.open(chosen);
    });
  }
}

@injectable()
export class GoToDefinition {
  constructor(private readonly navigator: TargetNavigator) {}

  run(): Promise<void> {
    return this.navigator.goTo('definition', t('Definitions'));
  }
}

@injectable()
export class GoToImplementation {
  constructor(private readonly navigator: TargetNavigator) {}

  run(): Promise<void> {
    return this.navigator.goTo('implementation', t('Implementations'));
  }
}

@injectable()
export class GoToTypeDefinition {
  constructor(private readonly navigator: TargetNavigator) {}

  run(): Promise<void> {
    return this.navigator.goTo('typeDefinition', t('Type definitions'));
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
    return this.runner.run(REFERENCES, (context) => this.findReferences(context));
  }

  private async findReferences(context: CommandContext): Promise<void> {
    const name = nameAtCursor(context);
    const locations = await referencesOf(context, this.search);
    if (locations.length === 0) return;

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
    const shown = await this.page.showView('mullion.languages.references');
    await shown.getAdapter(ReferencesView)?.show(name, references, locations.length);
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
    return this.runner.run(
      [
        'workspaceSymbolProvider',
        (name) => t('{name} cannot find symbols in the project.', { name }),
      ],
      (context) => this.findSymbol(context),
    );
  }

  private async findSymbol({ view, server }: CommandContext): Promise<void> {
    const picking = new AbortController();
    const loading = Promise.race([
      this.projects.load(server.source, picking.signal),
      new Promise((resolve) => setTimeout(resolve, MAX_LOADING_MS)),
    ]);
    const find = async (query: string, signal: AbortSignal) => {
      await loading;
      const servers = new Set([server, ...this.servers.serversOf(this.page)]);
      const symbols = await findSymbols([...servers], query, signal);
      return symbols.map((each) => ({ ...this.opener.choiceOf(each), label: each.name }));
    };
    const chosen = await showQuickPick(view.dom, t('Symbols in the project'), find, {
      centered: true,
      placeholder: t('Name of a symbol'),
    }).finally(() => picking.abort());
    if (chosen) await this.opener.open(chosen);
  }
}
