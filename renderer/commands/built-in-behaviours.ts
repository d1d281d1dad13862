import type { BuiltInCommandId } from '../../shared/commands/built-in-commands';
import type { FolderTrust } from '../registries/folder-trust';
import type { FileEdits } from '../workspace/file-edits';
import { authoringCommands, type AuthoringNeeds } from './authoring-commands';
import type { Behaviour } from './command';
import { editCommands, type EditHandlers } from './edit-commands';
import { fileCommands, type FileCommandNeeds } from './file-commands';
import { PART_COMMANDS } from './part-commands';
import { preferenceCommands, type PreferenceCommandNeeds } from './preference-commands';
import { trustCommands } from './trust-commands';
import { viewCommands } from './view-commands';
import { helpCommands, type HelpCommandNeeds } from './help-commands';
import { perspectiveCommands, type PerspectiveCommandNeeds } from './perspective-commands';
import { windowCommands, type WindowCommandNeeds } from './window-commands';

type Needs = FileCommandNeeds &
  WindowCommandNeeds &
  PerspectiveCommandNeeds &
  HelpCommandNeeds &
  AuthoringNeeds &
  PreferenceCommandNeeds & { handlers: EditHandlers; fileEdits: FileEdits; trust: FolderTrust };

/** What each of the workbench's own commands does. */
export const builtInBehaviours = (needs: Needs): Record<BuiltInCommandId, Behaviour> => ({
  ...fileCommands(needs),
  ...editCommands(needs.handlers, needs.fileEdits, needs.main),
  ...trustCommands(needs.trust),
  ...PART_COMMANDS,
  ...viewCommands(needs.catalogue),
  ...windowCommands(needs),
  ...perspectiveCommands(needs),
  ...helpCommands(needs),
  ...preferenceCommands(needs),
  ...authoringCommands(needs),
});
