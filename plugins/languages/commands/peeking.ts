import type { Text } from '@codemirror/state';
import {
  Errors,
  IDocuments,
  injectable,
  INotifications,
  IWorkspace,
  showingFailure,
  t,
} from 'mullion';
import type { FileLocation } from '../client/locations';
import { spanOf, textOf } from '../client/positions';
import { textAt } from '../client/text-paths';
import { LocationOpener } from '../location-opener';
import type { PeekItem } from '../peek/peek-panel';
import { showPeek } from '../peek/peek-widget';
import { referencesTitleOf } from '../references-view';
import { ReferenceSearch } from '../search/reference-search';
import { nameAtCursor, REFERENCES, referencesOf, requirementOf, targetsOf } from './targets';
import { TextCommandRunner, type CommandContext } from './text-command';

const MAX_ITEMS = 500;

const definitionsTitleOf = (name: string, shown: number, count: number): string =>
  shown < count
    ? t('The first {shown, number} of {count, plural, other {# definitions}} of {name}', {
        shown,
        count,
        name,
      })
    : t('{count, plural, one {# definition} other {# definitions}} of {name}', { count, name });

/** Reads the files of some locations, and shows them in the editor. */
@injectable()
class Peeker {
  constructor(
    private readonly opener: LocationOpener,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  async show(
    context: CommandContext,
    all: readonly FileLocation[],
    titleOf: (name: string, shown: number, count: number) => string,
  ): Promise<void> {
    if (all.length === 0) return;
    const { view, text, waitFor } = context;
    const items = await waitFor(t('Reading the files'), (signal) =>
      this.itemsOf(all.slice(0, MAX_ITEMS), signal),
    );
    const { doc, selection } = view.state;
    const own = items.findIndex(({ path, range }) => {
      const { from, to } = spanOf(doc, range);
      return path === text.path && from <= selection.main.head && selection.main.head <= to;
    });

    showPeek(view, {
      title: titleOf(nameAtCursor(context), items.length, all.length),
      items,
      selected: Math.max(0, own),
      open: (location) => void showingFailure(this.notifications, () => this.opener.open(location)),
    });
  }

  private async itemsOf(
    locations: readonly FileLocation[],
    signal: AbortSignal,
  ): Promise<PeekItem[]> {
    const texts = new Map<string, Text>();
    const items: PeekItem[] = [];
    for (const { path, range } of locations) {
      const text =
        texts.get(path) ??
        textOf(await textAt(path, this.documents, this.workspace).catch(Errors.messageOf));
      signal.throwIfAborted();
      texts.set(path, text);
      items.push({ path, range, text, label: this.opener.labelOf(path) });
    }
    return items;
  }
}

@injectable()
export class PeekDefinition {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly peeker: Peeker,
  ) {}

  run(): Promise<void> {
    return this.runner.run(requirementOf('definition'), async (context) =>
      this.peeker.show(context, await targetsOf('definition', context), definitionsTitleOf),
    );
  }
}

@injectable()
export class PeekReferences {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly peeker: Peeker,
    private readonly search: ReferenceSearch,
  ) {}

  run(): Promise<void> {
    return this.runner.run(REFERENCES, async (context) =>
      this.peeker.show(context, await referencesOf(context, this.search), referencesTitleOf),
    );
  }
}
