import { IExtensionRegistry, injectable, IPreferenceStore } from 'mullion';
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
    return this.runner.run(['codeActionProvider', 'organize imports'], (context) =>
      this.organize(context),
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
        `${all.map(({ server }) => server.name).join(' and ')} cannot organize imports.`,
      );
    const { doc } = view.state;
    const range = rangeOf(doc, { from: 0, to: doc.length });
    const offers = await waitFor('Organizing imports', (signal) =>
      offersAt(served, range, { diagnostics: [], only: [KIND] }, signal),
    );
    const offer = offers.find(({ action }) => isOrganizing(action.kind ?? ''));
    if (offer) await offer.run();
    else showInfo(`${served.server.name} has found no imports to organize.`);
  }
}
