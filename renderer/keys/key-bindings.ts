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
import type { KeyBindingContribution, KeyMapEntry } from '../../shared/manifests/manifest';
import { Emitter } from '../../shared/base/listeners';
import { KEY_BINDINGS, KEY_MAP, KEY_PREFIX } from '../../shared/preferences/preference-ids';
import { translateKey } from '../../shared/commands/key-names';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import { menuLabelsOf } from '../../shared/menus/menu-items';
import type { Command } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { IKeyBinding, IKeyBindings } from '../contracts/actions';
import type { IPreferenceStore } from '../contracts/registries';
import type { Catalogue } from '../plugins/catalogue';
import { isMac } from '../platform/system';
import { keyHere, mainEntryOf, mappedClaim, unlessTaken, type KeyClaim } from './key-claims';
import type { PreferenceValues } from '../../shared/preferences/preference-set';
import { hasLowPriorityKey } from '../../shared/commands/built-in-commands';

// Not translated: every Mac's keyboard has these names.
export const forMac = (key: string): string =>
  key.replaceAll('Meta', 'Cmd').replaceAll('Alt', 'Option');

const translated = (key: string | undefined): string | undefined => key && translateKey(key);

interface KeyTable {
  /** By the first stroke. */
  byKey: Map<string, Command[]>;
  keys: Map<Command, string>;
  givingWay: Set<Command>;
  /** Those that may share their key with others. */
  sharing: Set<Command>;
}

/** Each command's key: the user's, else the product's, else the key map's, else its own. Key bindings give commands further keys. */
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
      if (id.startsWith(KEY_PREFIX) || id === KEY_BINDINGS || id === KEY_MAP) forget();
    });
  }

  getBindings(): readonly IKeyBinding[] {
    return this.#commands.all.flatMap((command) =>
      command.submenu
        ? []
        : {
            commandId: command.id,
            label: command.label,
            english: command.english,
            menu: menuLabelsOf(command),
            key: translated(this.labelOf(command)),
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
      if (commands.length === 0) return [];
      const names = Locale.list(commands.map(({ label, id }) => `${label} (${id})`));
      return keys.size === 1
        ? t('{key} is the key of {names}.', { key: translated([...keys][0]), names })
        : t('{key} is or begins the key of {names}.', { key: translated(first), names });
    });
  }

  #conflictsOf(command: Command): Command[] {
    const key = this.keyOf(command) ?? '';
    return (this.#table.byKey.get(firstStroke(key)) ?? []).filter(
      (other) =>
        other !== command &&
        !this.#table.sharing.has(command) &&
        !this.#table.sharing.has(other) &&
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
    const map = this.#catalogue.find('keyMaps', this.#preferences.getValue<string>(KEY_MAP));
    const mapped = (map?.keys ?? []).filter(({ command }) => this.#commandOf(command));
    const claims = [...this.#ownKeys(mapped), ...this.#furtherKeys(mapped)];
    const low = claims.filter(({ command, isUsers }) => hasLowPriorityKey(command) && !isUsers);
    const sharing = new Set(low.map(({ command }) => command));
    const givingWay = new Set(low.flatMap((each) => (each.overridesPart ? [] : each.command)));
    // A key for one part comes before one for everywhere.
    const rankOf = ({ command, isUsers, overridesPart }: KeyClaim): number => {
      if (isUsers) return -1;
      if (overridesPart) return 0;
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
    return { byKey, keys, givingWay, sharing };
  }

  #commandOf(id: string): Command | undefined {
    return this.#commands.all.find((command) => command.id === id);
  }

  #ownKeys(mapped: readonly KeyMapEntry[]): KeyClaim[] {
    const preferences = this.#preferences;
    const changed = preferences.getChangedValues();
    return this.#commands.all.map((command) => {
      const id = KEY_PREFIX + command.id;
      if (Object.hasOwn(changed, id) && !preferences.isDefault(id))
        return { command, written: preferences.getString(id), isUsers: true };
      const ofProduct = this.#defaults[id];
      if (ofProduct !== undefined) return { command, written: String(ofProduct), isUsers: false };
      const entry = mainEntryOf(command.id, mapped);
      if (entry) return mappedClaim(command, entry);
      return { command, written: unlessTaken(keyHere(command), mapped), isUsers: false };
    });
  }

  /** Each stands in the table as a copy of its command that carries the arguments. */
  #furtherKeys(mapped: readonly KeyMapEntry[]): KeyClaim[] {
    const copiesFor = <Entry extends KeyMapEntry>(entries: readonly Entry[]) =>
      entries.flatMap((entry) => {
        const command = this.#commandOf(entry.command);
        return command
          ? { entry, command: { ...command, args: entry.args, item: entry.item } }
          : [];
      });
    const written = this.#preferences.getValue<KeyBindingContribution[] | undefined>(KEY_BINDINGS);
    // While no command has parameters, nothing declares or checks this preference.
    const users = Array.isArray(written)
      ? written.filter((each) => typeof each?.key === 'string')
      : [];
    return [
      ...copiesFor(this.#catalogue.all('keyBindings')).map(({ entry, command }) => ({
        command,
        written: unlessTaken(keyHere(entry), mapped),
        isUsers: false,
      })),
      ...copiesFor(mapped.filter((entry) => entry !== mainEntryOf(entry.command, mapped))).map(
        ({ entry, command }) => mappedClaim(command, entry),
      ),
      ...copiesFor(users).map(({ entry, command }) => ({
        command,
        written: keyHere(entry),
        isUsers: true,
      })),
    ];
  }
}
