// The jobs that the workbench leaves to a plugin, which claims one by an entry's `role`.
import type { CommandRole, EditorRole, Manifest } from './manifest';
import { entriesOf } from './points';

/** An entry with one of these ids has its role without naming it. A plugin that replaces a bundled one may rely on that. */
const IDS_BY_ROLE: Record<'editors' | 'commands', Record<string, string>> = {
  editors: { text: 'mullion.text', compare: 'mullion.compare' },
  commands: { palette: 'mullion.commandPalette', preferences: 'mullion.preferences' },
};

export interface RoleHolder {
  /** Of the editor or the command. */
  id: string;
  pluginId: string;
}

/** Of several claims the last counts, so a product's or a user's plugin wins over a bundled one. */
function holderOf(
  manifests: readonly Manifest[],
  kind: 'editors' | 'commands',
  role: EditorRole | CommandRole,
): RoleHolder | undefined {
  const usualId = IDS_BY_ROLE[kind][role];
  const claims = ({ data }: { data: { id: string; role?: string } }): boolean =>
    data.role === undefined ? data.id === usualId : data.role === role;
  for (let index = manifests.length - 1; index >= 0; index--) {
    const manifest = manifests[index] as Manifest;
    const claim = entriesOf(manifest, kind).find(claims);
    if (claim) return { id: claim.data.id, pluginId: manifest.id };
  }
  return undefined;
}

/** The Preferences editor alone gives a product no use for the commands and preferences of editors. */
export const isForDocuments = ({ role }: { role?: EditorRole }): boolean => role !== 'preferences';

export const editorFor = (manifests: readonly Manifest[], role: EditorRole) =>
  holderOf(manifests, 'editors', role);

export const commandFor = (manifests: readonly Manifest[], role: CommandRole) =>
  holderOf(manifests, 'commands', role);
