import type { Disposable } from '../../shared/disposable';
import { excludeEachOther } from '../../shared/enablement';
import { keyOfPress, keysOfPress, normalizeKey, type KeyPress } from '../../shared/keys';
import { Emitter } from '../../shared/listeners';
import { KEY_PREFIX } from '../../shared/preference-ids';
import type { Command } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { IKeyBinding, IKeyBindings } from '../contracts/actions';
import type { IPreferenceStore } from '../contracts/registries';
import { isMac } from '../platform/system';

/** Each command's key: the user's, else its own. */
export class KeyBindings implements IKeyBindings {
  readonly #changed = new Emitter();
  readonly #commands: Pick<Commands, 'all'>;
  readonly #preferences: IPreferenceStore;
  #byKey = new Map<string, Command[]>();
  #keys = new Map<Command, string>();

  constructor(commands: Pick<Commands, 'all' | 'changed'>, preferences: IPreferenceStore) {
    this.#commands = commands;
    this.#preferences = preferences;
    this.#read();
    commands.changed.add(() => this.#read());
    preferences.onDidChange((id) => id.startsWith(KEY_PREFIX) && this.#read());
  }

  getBindings(): readonly IKeyBinding[] {
    return this.#commands.all.flatMap((command) =>
      command.submenu
        ? []
        : {
            commandId: command.id,
            label: command.label,
            menu: command.menu?.split('/') ?? [],
            key: this.labelOf(command),
            preference: KEY_PREFIX + command.id,
            clashes: this.#rivalsOf(command).map(({ label }) => label),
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
    return this.#keys.get(command);
  }

  /** As the user would write it. */
  labelOf(command: Command): string | undefined {
    const key = this.keyOf(command);
    return isMac ? key?.replace('Meta', 'Cmd').replace('Alt', 'Option') : key;
  }

  /** The best key first. For each: those that the user gave it to, then the workbench's, then the plugins'. */
  commandsOf(press: KeyPress): Command[] {
    return keysOfPress(press, isMac).flatMap((key) => this.#byKey.get(key) ?? []);
  }

  /** A sentence for each key that several commands have. */
  clashes(): string[] {
    return [...this.#byKey].flatMap(([key, commands]) =>
      commands.every((command) => this.#rivalsOf(command).length === 0)
        ? []
        : `${key} is the key of ${commands.map(({ label, id }) => `${label} (${id})`).join(' and of ')}.`,
    );
  }

  #rivalsOf(command: Command): Command[] {
    return (this.#byKey.get(this.keyOf(command) ?? '') ?? []).filter(
      (other) => other !== command && !excludeEachOther(command.enabledWhen, other.enabledWhen),
    );
  }

  #read(): void {
    const preferences = this.#preferences;
    this.#byKey = new Map();
    this.#keys = new Map();
    const changed = preferences.getChangedValues();
    const isUsers = ({ id }: Command): boolean =>
      Object.hasOwn(changed, KEY_PREFIX + id) && !preferences.isDefault(KEY_PREFIX + id);
    for (const command of [...this.#commands.all].sort(
      (a, b) => Number(isUsers(b)) - Number(isUsers(a)),
    )) {
      const own = (isMac ? command.macKey : undefined) ?? command.key ?? '';
      const key = normalizeKey(
        isUsers(command) ? preferences.getString(KEY_PREFIX + command.id) : own,
        isMac,
      );
      if (key === undefined) continue;
      this.#keys.set(command, key);
      this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), command]);
    }
    this.#changed.fire();
  }
}
