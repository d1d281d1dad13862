// Which key a command asks for on this system, and what a key map makes of that.
import { keysClash, normalizeKeys } from '../../shared/commands/keys';
import type { KeyMapEntry } from '../../shared/manifests/manifest';
import type { Command } from '../commands/command';
import { isLinux, isMac } from '../platform/system';

export function keyHere({ key, macKey, linuxKey }: Partial<KeyMapEntry>): string {
  if (isMac) return macKey ?? key ?? '';
  return (isLinux ? linuxKey : undefined) ?? key ?? '';
}

export interface KeyClaim {
  command: Command;
  written: string;
  isUsers: boolean;
  /** The key map has given it a key for one part, which then comes before that part's own keys. */
  overridesPart?: boolean;
}

/** The entry that takes the place of the command's own key. */
export const mainEntryOf = (id: string, map: readonly KeyMapEntry[]): KeyMapEntry | undefined =>
  map.find(({ command, args, item }) => command === id && !args && item === undefined);

export function mappedClaim(command: Command, entry: KeyMapEntry): KeyClaim {
  const written = keyHere(entry);
  const isOther = normalizeKeys(written, isMac) !== normalizeKeys(keyHere(command), isMac);
  return { command, written, isUsers: false, overridesPart: isOther && Boolean(command.keyScope) };
}

/** A command that the map does not name loses its key if the map has given that away. */
export function unlessTaken(written: string, map: readonly KeyMapEntry[]): string {
  const key = map.length > 0 && written !== '' ? normalizeKeys(written, isMac) : undefined;
  const takes = (entry: KeyMapEntry): boolean =>
    key !== undefined && keysClash(key, normalizeKeys(keyHere(entry), isMac) ?? '');
  return map.some(takes) ? '' : written;
}
