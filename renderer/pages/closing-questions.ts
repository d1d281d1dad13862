import { t } from '../../shared/l10n/translate';
import { childrenOf, type Composite } from '../components/composite';
import type { PartSaver } from '../parts/part-saver';
import { ask } from '../widgets/message-dialog';
import type { PartReference } from './part-reference';
import { guarded, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { ICloseGuard } from '../contracts/part-interfaces';
import { recordOf } from '../parts/site';

/**
 * Asks about all that would be lost with these parts, and says whether they may go.
 * @param contents where to look for parts that can be saved, if not only in these tabs
 */
export async function mayClose(
  saver: PartSaver,
  references: readonly PartReference[],
  parent: Composite,
  contents = references.map(({ pane }) => pane.holder),
): Promise<boolean> {
  // A tab whose plugin is missing or broken holds its changes in its state, and cannot save them.
  for (const stranded of references.filter((each) => !each.live && each.hasOwnChanges)) {
    const message = t(
      '{name} has unsaved changes, which only the plugin {pluginId} can show or save.',
      { name: stranded.getTitle(), pluginId: stranded.pluginId },
    );
    const answers = { cancel: t('Cancel'), drop: t('Drop Changes') };
    const answer = await ask(parent, { kind: 'warning', message, answers });
    if (answer !== 'drop') return false;
  }
  return saver.confirmClosing(contents, parent);
}

export function closeGuardsIn(composite: Composite): ICloseGuard[] {
  const own = guarded(() => recordOf(composite)?.site.getAdapter(ICloseGuard));
  return own ? [own] : childrenOf(composite).flatMap(closeGuardsIn);
}

/** As `mayClose`, for tabs whose page stays. Their parts have a say first, unless they fail. */
export async function mayCloseTabs(
  saver: PartSaver,
  references: readonly PartReference[],
  parent: Composite,
): Promise<boolean> {
  for (const guard of references.flatMap(({ pane }) => closeGuardsIn(pane.holder))) {
    try {
      if ((await guard.mayClose()) === false) return false;
    } catch (error) {
      reportUnexpectedError(error);
    }
  }
  return mayClose(saver, references, parent);
}
