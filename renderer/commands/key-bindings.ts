import { excludeEachOther } from '../../shared/enablement';
import { normalizeKey } from '../../shared/keys';
import type { IPreferenceStore } from '../contracts/registries';
import { isMac } from '../platform/host';
import type { Command } from './command';
import { KEY_PREFIX } from '../../shared/preference-ids';

/** Each command's key: the user's, else its own. */
export class KeyBindings {
  private byKey = new Map<string, Command[]>();
  private keys = new Map<Command, string>();

  constructor(
    private readonly commands: () => readonly Command[],
    private readonly preferences: IPreferenceStore,
  ) {
    this.read();
    preferences.onDidChange((id) => id.startsWith(KEY_PREFIX) && this.read());
  }

  keyOf(command: Command): string | undefined {
    return this.keys.get(command);
  }

  isChanged({ id }: Command): boolean {
    return !this.preferences.isDefault(KEY_PREFIX + id);
  }

  /** Those that the user gave the key to come first, then the workbench's, then the plugins'. */
  commandsOf(key: string): readonly Command[] {
    return this.byKey.get(key) ?? [];
  }

  /** The other commands that have this command's key. */
  rivalsOf(command: Command): Command[] {
    return this.commandsOf(this.keyOf(command) ?? '').filter(
      (other) => other !== command && !excludeEachOther(command.enabledWhen, other.enabledWhen),
    );
  }

  /** A sentence for each key that several commands have. */
  clashes(): string[] {
    return [...this.byKey].flatMap(([key, commands]) =>
      commands.every((command) => this.rivalsOf(command).length === 0)
        ? []
        : `${key} is the key of ${commands.map(({ label, id }) => `${label} (${id})`).join(' and of ')}.`,
    );
  }

  read(): void {
    this.byKey = new Map();
    this.keys = new Map();
    const changed = this.preferences.getChangedValues();
    const isUsers = (command: Command): boolean =>
      Object.hasOwn(changed, KEY_PREFIX + command.id) && this.isChanged(command);
    for (const command of [...this.commands()].sort(
      (a, b) => Number(isUsers(b)) - Number(isUsers(a)),
    )) {
      const own = (isMac ? command.macKey : undefined) ?? command.key ?? '';
      const key = normalizeKey(
        isUsers(command) ? this.preferences.getString(KEY_PREFIX + command.id) : own,
        isMac,
      );
      if (key === undefined) continue;
      this.keys.set(command, key);
      this.byKey.set(key, [...this.commandsOf(key), command]);
    }
  }
}

export function keyLabel(key: string): string {
  return isMac ? key.replace('Meta', 'Cmd').replace('Alt', 'Option') : key;
}
