// Reads a link such as acme://run/acme.db.open?table=orders. Any web page may have written it.
import { requireExposed } from '../../shared/commands/exposed-commands';
import type { Manifest } from '../../shared/manifests/manifest';
import type { Product } from '../../shared/manifests/product';
import { argumentsOf } from './argument-texts';

/** All of it must fit into the question that the user is asked. */
const MAX_LENGTH = 4000;

/** The values are read as those of `--arg` are. */
export function readLink(
  link: string,
  product: Product,
  manifests: readonly Manifest[],
): { commandId: string; args: object } {
  const { urlScheme } = product;
  if (link.length > MAX_LENGTH) throw new Error(`It is longer than ${MAX_LENGTH} characters.`);
  const [, scheme, commandId, query] =
    /^([^:]+):\/\/run\/([\w.-]+)\/?(?:\?([^#]*))?(?:#.*)?$/is.exec(link) ?? [];
  if (commandId === undefined || scheme?.toLowerCase() !== urlScheme)
    throw new Error(`It must have the form ${urlScheme}://run/<command id>?name=value.`);
  const command = requireExposed(product, manifests, 'links', commandId);
  return {
    commandId,
    args: argumentsOf(command, { commandId, texts: [...new URLSearchParams(query)] }),
  };
}
