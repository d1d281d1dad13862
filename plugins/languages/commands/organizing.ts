import { IExtensionRegistry, injectable, IPreferenceStore, Locale, t } from 'mullion';
import { formattersAmong } from '../client/formatting';
import { rangeOf } from '../client/positions';
import { ableAmong, type Served } from '../client/served';
import { offersAt } from './fixing';
import { TextCommandRunner, type CommandContext } from './text-command';

const KIND = 'source.organizeImports';

const isOrganizing = (kind: string): boolean => `${kind}.`.startsWith(`${KIND}.`);

/** A server that lists no kinds of actions may have any. */
function mayOrganize({ text }: Served): boolean {
  const provider = text.capabilities.codeActionProvider;
  const kinds = typeof provider === 'object' ? provider.codeActionKinds : undefined;
  return kinds?.some((kind) => kind === 'source' || isOrganizing(kind)) ?? true;
}

@injectable()
export class OrganizeImports {
  constructor(
    private readonly runner: TextCommandRunner,
    private readonly preferences: IPreferenceStore,
    private readonly registry: IExtensionRegistry,
  ) {}

  run(): Promise<void> {
    return this.runner.run(
      ['codeActionProvider', (name) => t('{name} cannot organize imports.', { name })],
      (context) => this.organize(context),
    );
  }

  /** The text's formatter comes first, since two servers would each want their own order. */
  private async organize({ view, all, showInfo, waitFor }: CommandContext): Promise<void> {
    const formatters = formattersAmong(all, this.preferences, this.registry);
    const served = [...ableAmong(formatters, 'documentFormattingProvider'), ...all].find(
      mayOrganize,
    );
    if (!served)
      return showInfo(
        t(
          '{count, plural, one {{names} cannot organize imports.} other {{names} cannot organize imports.}}',
          { count: all.length, names: Locale.list(all.map(({ server }) => server.name)) },
        ),
      );
    const { doc } = view.state;
    const range = rangeOf(doc, { from: 0, to: doc.length });
    const offers = await waitFor(t('Organizing imports'), (signal) =>
      offersAt(served, range, { diagnostics: [], only: [KIND] }, signal),
    );
    const offer = offers.find(({ action }) => isOrganizing(action.kind ?? ''));
    if (offer) await offer.run();
    else showInfo(t('{name} has found no imports to organize.', { name: served.server.name }));
  }
}
