// Which commands a caller from outside the app may run.
import { suggestion } from '../base/suggestion';
import { inEnglish, t } from '../l10n/translate';
import type { Audience, CommandContribution, Manifest } from '../manifests/manifest';
import { dataOf, entriesOf } from '../manifests/points';
import type { Product } from '../manifests/product';
import { BUILT_IN_COMMANDS } from './built-in-commands';
import { CommandError, NOT_EXPOSED, UNKNOWN_COMMAND } from './command-errors';

/** What a caller from outside learns of a command. */
export type ExposedCommand = Pick<
  CommandContribution,
  'id' | 'label' | 'description' | 'parameters' | 'readOnly'
>;

/** A command that the product hides is exposed to nobody. */
export function exposedCommands(
  product: Pick<Product, 'hiddenCommands'>,
  manifests: readonly Manifest[],
  audience: Audience,
): ExposedCommand[] {
  return manifests
    .flatMap((manifest) => entriesOf(manifest, 'commands'))
    .map(({ data, written }) => written ?? data)
    .filter(({ id, expose }) => expose?.includes(audience) && !product.hiddenCommands.includes(id))
    .map(({ id, label, description, parameters, readOnly }) => ({
      id,
      label,
      description,
      parameters,
      readOnly,
    }));
}

/** @throws CommandError that names the cause and the nearest command that is exposed */
export function requireExposed(
  product: Pick<Product, 'hiddenCommands'>,
  manifests: readonly Manifest[],
  audience: Audience,
  commandId: string,
): ExposedCommand {
  const exposed = exposedCommands(product, manifests, audience);
  const found = exposed.find(({ id }) => id === commandId);
  if (found) return found;
  const nearest = suggestion(
    commandId,
    exposed.map(({ id }) => id),
  );
  const all = [...BUILT_IN_COMMANDS, ...manifests.flatMap((each) => dataOf(each, 'commands'))];
  const isKnown = all.some(({ id }) => id === commandId);
  const isHidden = product.hiddenCommands.includes(commandId);
  const code = isKnown ? NOT_EXPOSED : UNKNOWN_COMMAND;
  const fault = isKnown
    ? refusalOf(commandId, audience, isHidden)
    : t('There is no command "{id}".', { id: commandId });
  // Only the fault of a link is read by the user.
  throw new CommandError(code, audience === 'links' ? fault + nearest : inEnglish(fault + nearest));
}

function refusalOf(id: string, audience: Audience, isHidden: boolean): string {
  if (audience !== 'links') return refusalToProgram(id, audience, isHidden);
  return isHidden
    ? t('The command {id} is not exposed to links: the product hides it.', { id })
    : t('The command {id} is not exposed to links: its "expose" does not list "links".', { id });
}

// Not translated: it goes to a script or an agent.
function refusalToProgram(id: string, audience: 'cli' | 'agents', isHidden: boolean): string {
  const caller = audience === 'cli' ? 'the command line' : 'agents';
  const cause = isHidden ? 'the product hides it' : `its "expose" does not list "${audience}"`;
  return `The command ${id} is not exposed to ${caller}: ${cause}.`;
}
