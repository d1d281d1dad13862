// Which commands a caller from outside the app may run.
import { suggestion } from '../base/suggestion';
import type { Audience, CommandContribution, Manifest } from '../manifests/manifest';
import { dataOf } from '../manifests/points';
import type { Product } from '../manifests/product';
import { BUILT_IN_COMMANDS } from './built-in-commands';
import { CommandError, NOT_EXPOSED, UNKNOWN_COMMAND } from './command-errors';

/** What a caller from outside learns of a command. */
export type ExposedCommand = Pick<
  CommandContribution,
  'id' | 'label' | 'description' | 'parameters' | 'readOnly'
>;

const AUDIENCE_NAMES: Record<Audience, string> = {
  cli: 'the command line',
  agents: 'agents',
  links: 'links',
};

/** A command that the product hides is exposed to nobody. */
export function exposedCommands(
  product: Pick<Product, 'hiddenCommands'>,
  manifests: readonly Manifest[],
  audience: Audience,
): ExposedCommand[] {
  return manifests
    .flatMap((manifest) => dataOf(manifest, 'commands'))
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
  if (!all.some(({ id }) => id === commandId))
    throw new CommandError(UNKNOWN_COMMAND, `There is no command "${commandId}".${nearest}`);
  const cause = product.hiddenCommands.includes(commandId)
    ? 'the product hides it'
    : `its "expose" does not list "${audience}"`;
  throw new CommandError(
    NOT_EXPOSED,
    `The command ${commandId} is not exposed to ${AUDIENCE_NAMES[audience]}: ${cause}.${nearest}`,
  );
}
