import type { BuiltInCommandId } from '../../shared/commands/built-in-commands';
import type { FolderTrust } from '../registries/folder-trust';
import type { FileEdits } from '../workspace/file-edits';
import { authoringCommands, type AuthoringCommandServices } from './authoring-commands';
import type { CommandHandler } from './command';
import { editCommands, type EditHandlers } from './edit-commands';
import { fileCommands, type FileCommandServices } from './file-commands';
import { folderCommands, type FolderCommandServices } from './folder-commands';
import { PART_COMMANDS } from './part-commands';
import { preferenceCommands, type PreferenceCommandServices } from './preference-commands';
import type { RunningCommands } from './running-commands';
import { trustCommands } from './trust-commands';
import { viewCommands } from './view-commands';
import { helpCommands, type HelpCommandServices } from './help-commands';
import { perspectiveCommands, type PerspectiveCommandServices } from './perspective-commands';
import { windowCommands, type WindowCommandServices } from './window-commands';

type BuiltInCommandServices = FileCommandServices &
  FolderCommandServices &
  WindowCommandServices &
  PerspectiveCommandServices &
  HelpCommandServices &
  AuthoringCommandServices &
  PreferenceCommandServices & {
    handlers: EditHandlers;
    fileEdits: FileEdits;
    trust: FolderTrust;
    runningCommands: RunningCommands;
  };

/** What each of the workbench's own commands does. */
export const builtInHandlers = (
  services: BuiltInCommandServices,
): Record<BuiltInCommandId, CommandHandler> => ({
  ...fileCommands(services),
  ...folderCommands(services),
  ...editCommands(services.handlers, services.fileEdits, services.main, services.runningCommands),
  ...trustCommands(services.trust),
  ...PART_COMMANDS,
  ...viewCommands(services.catalogue),
  ...windowCommands(services),
  ...perspectiveCommands(services),
  ...helpCommands(services),
  ...preferenceCommands(services),
  ...authoringCommands(services),
});
