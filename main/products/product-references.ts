// What a product.json says of its plugins' contributions.
import { BUILT_IN_COMMANDS } from '../../shared/commands/built-in-commands';
import { messageOf } from '../../shared/base/unexpected-error';
import { requireExposed } from '../../shared/commands/exposed-commands';
import { normalizeKeys } from '../../shared/commands/keys';
import type { JsonValue } from '../../shared/base/json-value';
import type { JsonPath, Manifest } from '../../shared/manifests/manifest';
import { dataOf, type Kind } from '../../shared/manifests/points';
import { KEY_PREFIX } from '../../shared/preferences/preference-ids';
import { faultOfProductValue, isPassword } from '../../shared/preferences/preference-faults';
import { declaredPreferences } from '../../shared/preferences/preference-rules';
import { suggestion } from '../../shared/base/suggestion';
import { entriesAmong } from '../manifests/entries-among';
import type { WrittenProduct } from './product-schema';

export type ProductFault = [at: JsonPath, message: string];

const idsOf = (manifests: readonly Manifest[], ...kinds: Kind[]): string[] =>
  manifests.flatMap((manifest) =>
    kinds.flatMap((kind) =>
      dataOf(manifest, kind).flatMap((data) => ('id' in data ? data.id : [])),
    ),
  );

/** @param leftOut the bundled tools that it does not keep. Hiding or setting what is theirs is no fault. */
export function wrongReferences(
  {
    perspective,
    welcome,
    hiddenCommands = [],
    preferences = {},
    subcommands = {},
    updates,
  }: WrittenProduct,
  kept: readonly Manifest[],
  leftOut: readonly Manifest[],
): ProductFault[] {
  const unknown = (
    at: JsonPath,
    id: string | undefined,
    noun: string,
    known: string[],
  ): ProductFault[] =>
    id === undefined || known.includes(id)
      ? []
      : [[at, `the product has no ${noun} "${id}".${suggestion(id, known)}`]];
  const all = [...kept, ...leftOut];
  const commands = [
    ...BUILT_IN_COMMANDS.map(({ id }) => id),
    ...idsOf(all, 'commands', 'submenus'),
  ];
  const declared = declaredPreferences(
    entriesAmong(all),
    kept.flatMap((manifest) => dataOf(manifest, 'perspectives')),
    { agents: true, updates },
  );
  const faultsOf = ([id, value]: [string, JsonValue]): ProductFault[] => {
    const at = ['preferences', id];
    if (id.startsWith(KEY_PREFIX))
      return value === '' || (typeof value !== 'object' && normalizeKeys(String(value), false))
        ? unknown(at, id.slice(KEY_PREFIX.length), 'command', commands)
        : [[at, 'must be a key such as "Mod+Alt+Z", or empty.']];
    const declaration = declared.find((each) => each.id === id);
    if (isPassword(declaration))
      return [[at, 'is a password, which only the user can enter. Remove it from this file.']];
    const fault = faultOfProductValue(declaration, value);
    return fault
      ? [[at, fault]]
      : unknown(
          at,
          id,
          'preference',
          declared.map((each) => each.id),
        );
  };
  return [
    ...unknown(['perspective'], perspective, 'perspective', idsOf(kept, 'perspectives')),
    ...unknown(['welcome'], welcome, 'welcome page', idsOf(kept, 'welcome')),
    ...hiddenCommands.flatMap((id, index) =>
      unknown(['hiddenCommands', index], id, 'command', commands),
    ),
    ...Object.entries(preferences).flatMap(faultsOf),
    ...Object.entries(subcommands).flatMap(([word, id]): ProductFault[] => {
      const fault = faultOfSubcommand(word, id, hiddenCommands, kept);
      return fault ? [[['subcommands', word], fault]] : [];
    }),
  ];
}

function faultOfSubcommand(
  word: string,
  id: string,
  hiddenCommands: string[],
  kept: readonly Manifest[],
) {
  if (!/^[a-z][a-z\d-]*$/.test(word))
    return 'must be named with small letters, digits and "-", such as "export-table".';
  try {
    requireExposed({ hiddenCommands }, kept, 'cli', id);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/^T/, 't');
  }
}
