import type { Disposable } from '../../shared/base/disposable';
import { excludeEachOther } from '../../shared/manifests/enablement';
import {
  firstStroke,
  keyOfPress,
  keysClash,
  keysOfPress,
  normalizeKeys,
  type KeyPress,
} from '../../shared/commands/keys';
import type { KeyBindingContribution } from '../../shared/manifests/manifest';
import { Emitter } from '../../shared/base/listeners';
import { KEY_BINDINGS, KEY_PREFIX } from '../../shared/preferences/preference-ids';
import { menuPathOf } from '../../shared/menus/menu-items';
import type { Command } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { IKeyBinding, IKeyBindings } from '../contracts/actions';
import type { IPreferenceStore } from '../contracts/registries';
import type { Catalogue } from '../plugins/catalogue';
import { isMac } from '../platform/system';
import type { PreferenceValues } from '../../shared/preferences/preference-set';
import { hasLowPriorityKey } from '../../shared/commands/built-in-commands';

export const forMac = (key: string): string =>
  key.replaceAll('Meta', 'Cmd').replaceAll('Alt', 'Option');

const keyHere = ({ key, macKey }: { key?: string; macKey?: string }): string =>
  (isMac ? macKey : undefined) ?? key ?? '';

interface KeyClaim {
  command: Command;
  written: string;
  isUsers: boolean;
}

interface KeyTable {
  /** By the first stroke. */
  byKey: Map<string, Command[]>;
  keys: Map<Command, string>;
  givingWay: Set<Command>;
}

/** Each command's key: the user's, else the product's, else its own. Key bindings give commands further keys. */
export class KeyBindings implements IKeyBindings {
  readonly #changed = new Emitter();
  readonly #commands: Pick<Commands, 'all'>;
  readonly #catalogue: Catalogue;
  readonly #preferences: IPreferenceStore;
  readonly #defaults: PreferenceValues;
  #known: KeyTable | undefined;

  constructor(
    commands: Pick<Commands, 'all' | 'changed'>,
    catalogue: Catalogue,
    preferences: IPreferenceStore,
    defaults: PreferenceValues = {},
  ) {
    this.#defaults = defaults;
    this.#commands = commands;
    this.#catalogue = catalogue;
    this.#preferences = preferences;
    const forget = (): void => {
      this.#known = undefined;
      this.#changed.fire();
    };
    commands.changed.add(forget);
    preferences.onDidChange((id) => {
      if (id.startsWith(KEY_PREFIX) || id === KEY_BINDINGS) forget();
    });
  }

  getBindings(): readonly IKeyBinding[] {
    return this.#commands.all.flatMap((command) =>
      command.submenu
        ? []
        : {
            commandId: command.id,
            label: command.label,
            menu: menuPathOf(command),
            key: this.labelOf(command),
            preference: KEY_PREFIX + command.id,
            clashes: this.#conflictsOf(command).map(({ label }) => label),
          },
    );
  }

  keyOfPress(event: KeyboardEvent): string | undefined {
    return keyOfPress(event, isMac);
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  keyOf(command: Command): string | undefined {
    return this.#table.keys.get(command);
  }

  /** As the user would write it. */
  labelOf(command: Command): string | undefined {
    const key = this.keyOf(command);
    return isMac ? key && forMac(key) : key;
  }

  /** Those whose key is or begins with this press, the best key first. For each: those that the user gave it to, then the workbench's, then the plugins'. */
  commandsOf(press: KeyPress): Command[] {
    return keysOfPress(press, isMac).flatMap((key) => this.#table.byKey.get(key) ?? []);
  }

  /** Its key comes after the part that has the focus, and after other commands. One that the user chose never does. */
  givesWay(command: Command): boolean {
    return this.#table.givingWay.has(command);
  }

  /** Undefined for a command whose key has one stroke, or that has none. */
  secondStrokeOf(command: Command): string | undefined {
    return this.keyOf(command)?.split(' ')[1];
  }

  /** A sentence for each key that several commands have. */
  clashes(): string[] {
    return [...this.#table.byKey].flatMap(([first, all]) => {
      const commands = all.filter((command) => this.#conflictsOf(command).length > 0);
      const keys = new Set(commands.map((command) => this.keyOf(command)));
      const names = commands.map(({ label, id }) => `${label} (${id})`).join(' and of ');
      if (commands.length === 0) return [];
      return keys.size === 1
        ? `${[...keys][0]} is the key of ${names}.`
        : `${first} is or begins the key of ${names}.`;
    });
  }

  #conflictsOf(command: Command): Command[] {
    const key = this.keyOf(command) ?? '';
    return (this.#table.byKey.get(firstStroke(key)) ?? []).filter(
      (other) =>
        other !== command &&
        !this.givesWay(command) &&
        !this.givesWay(other) &&
        keysClash(key, this.keyOf(other) ?? '') &&
        !excludeEachOther(command.enabledWhen, other.enabledWhen),
    );
  }

  /** Read when it is first needed, which is after the first paint. */
  get #table(): KeyTable {
    this.#known ??= this.#read();
    return this.#known;
  }

  #read(): KeyTable {
    const byKey = new Map<string, Command[]>();
    const keys = new Map<Command, string>();
    const claims = [...this.#ownKeys(), ...this.#furtherKeys()];
    const givingWay = new Set(
      claims.flatMap(({ command, isUsers }) =>
        hasLowPriorityKey(command) && !isUsers ? command : [],
      ),
    );
    // A key for one part comes before one for everywhere.
    const rankOf = ({ command, isUsers }: KeyClaim): number => {
      if (isUsers) return 0;
      if (!givingWay.has(command)) return 1;
      return command.keyScope ? 2 : 3;
    };
    for (const { command, written } of claims.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const key = normalizeKeys(written, isMac);
      if (key === undefined) continue;
      keys.set(command, key);
      const first = firstStroke(key);
      byKey.set(first, [...(byKey.get(first) ?? []), command]);
    }
    return { byKey, keys, givingWay };
  }

  #ownKeys(): KeyClaim[] {
    const preferences = this.#preferences;
    const changed = preferences.getChangedValues();
    return this.#commands.all.map((command) => {
      const id = KEY_PREFIX + command.id;
      const isUsers = Object.hasOwn(changed, id) && !preferences.isDefault(id);
      const written = isUsers
        ? preferences.getString(id)
        : (this.#defaults[id] ?? keyHere(command));
      return { command, written: String(written), isUsers };
    });
  }

  /** Each stands in the table as a copy of its command that carries the arguments. */
  #furtherKeys(): KeyClaim[] {
    const claimsOf = (bindings: readonly KeyBindingContribution[], isUsers: boolean) =>
      bindings.flatMap((binding) => {
        const command = this.#commands.all.find(({ id }) => id === binding.command);
        if (!command) return [];
        return { command: { ...command, args: binding.args }, written: keyHere(binding), isUsers };
      });
    const users = this.#preferences.getValue<KeyBindingContribution[] | undefined>(KEY_BINDINGS);
    return [
      ...claimsOf(this.#catalogue.all('keyBindings'), false),
      // While no command has parameters, nothing declares or checks this preference.
      ...claimsOf(
        Array.isArray(users) ? users.filter((each) => typeof each?.key === 'string') : [],
        true,
      ),
    ];
  }
}
