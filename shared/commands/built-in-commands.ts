// The workbench's own commands, as the menu bar and the keyboard know them. The renderer holds
// what they do.
import type { Enablement } from '../manifests/manifest';

export interface CommandDeclaration {
  id: string;
  label: string;
  /** The label in English, if that is another. */
  english?: string;
  menu?: string;
  /** Neighbours in one group have no line between them. */
  group?: string;
  key?: string;
  macKey?: string;
  keyScope?: string;
  /** Its own key gives way to a plugin or a user that has taken the same key. */
  yieldsKey?: boolean;
  keywords?: readonly string[];
  actionSet?: string;
  enabledWhen?: Enablement;
  /** It is a submenu, and runs with the argument of the item that is chosen. */
  submenu?: boolean;
}

/** Such a key comes after the part that has the focus and after other commands, and clashes with none. */
export const hasLowPriorityKey = ({ keyScope, yieldsKey }: CommandDeclaration): boolean =>
  keyScope !== undefined || yieldsKey === true;

type CommandRow<Id> = readonly [id: Id, label: string, key?: string, macKey?: string];
const SUBMENU = '>';
const PALETTE_ONLY = '';

const YIELDING = /^mullion\.(back|forward|toggle\w+Views)$/;

/**
 * What people who come from other editors look for.
 * Not translated: `builtInCommandsOf` looks these up, as it does the labels.
 */
const KEYWORDS: Record<string, string> = {
  newPlugin: 'extension create',
  openFolder: 'project workspace directory',
  openRecent: 'project workspace',
  openWith: 'reopen editor',
  revert: 'discard reload',
  autoSave: 'autosave',
  preferencesFile: 'settings json options',
  restart: 'reload window',
  quit: 'exit',
  theme: 'color colour appearance mode',
  keyMap: 'keymap keyboard shortcuts keybindings',
  addFolder: 'workspace project multi-root',
  showView: 'open panel tool window',
  toggleLeftViews: 'sidebar side bar show hide',
  toggleBottomViews: 'panel show hide',
  toggleRightViews: 'secondary sidebar side bar show hide',
  resetPerspective: 'layout',
  openPerspective: 'layout',
  maximize: 'maximize zoom',
  minimize: 'minimize',
  splitRight: 'editor',
  splitDown: 'editor',
  back: 'go previous location',
  forward: 'go next location',
  installPlugin: 'extension',
  installPluginFile: 'extension',
  installPluginPackage: 'extension',
  documentation: 'manual docs help guide',
  copyDiagnostics: 'bug report issue support system information',
  checkForUpdates: 'upgrade version',
  about: 'version',
};

function group<const Id extends string>(menu: string, ...entries: CommandRow<Id>[]) {
  return entries.map(([id, label, key, macKey]): CommandDeclaration & { id: Id } => {
    const place = {
      id,
      label,
      menu: menu || undefined,
      group: entries[0]?.[0],
      keywords: KEYWORDS[id.slice('mullion.'.length)]?.split(' '),
      yieldsKey: YIELDING.test(id),
    };
    return key === SUBMENU ? { ...place, submenu: true } : { ...place, key, macKey };
  });
}

// Not translated: this is the workbench's manifest, and `builtInCommandsOf` looks its labels up.
export const BUILT_IN_COMMANDS = [
  ...group(
    'File',
    ['mullion.newFile', 'New File', 'Mod+N'],
    ['mullion.newWindow', 'New Window', 'Mod+Shift+N'],
    ['mullion.newPlugin', 'New Plugin'],
  ),
  ...group(
    'File',
    ['mullion.openFile', 'Open File', 'Mod+O'],
    ['mullion.openFolder', 'Open Folder', 'Mod+Shift+O'],
    ['mullion.openWorkspace', 'Open Workspace'],
    ['mullion.openRecent', 'Open Recent', SUBMENU],
    ['mullion.openWith', 'Open With', SUBMENU],
  ),
  ...group(
    'File',
    ['mullion.addFolder', 'Add Folder'],
    ['mullion.removeFolder', 'Remove Folder', SUBMENU],
    ['mullion.saveWorkspaceAs', 'Save Workspace As'],
    ['mullion.folderTrust', 'Folder Trust', SUBMENU],
  ),
  ...group(
    'File',
    ['mullion.save', 'Save', 'Mod+S'],
    ['mullion.saveAs', 'Save As', 'Mod+Shift+S'],
    ['mullion.saveAll', 'Save All', 'Mod+Alt+S'],
    ['mullion.autoSave', 'Auto Save', SUBMENU],
    ['mullion.revert', 'Revert'],
  ),
  ...group(
    'File',
    ['mullion.close', 'Close', 'Mod+W'],
    ['mullion.closeAllEditors', 'Close All Editors', 'Mod+Shift+W'],
    ['mullion.reopenEditor', 'Reopen Closed Editor', 'Mod+Shift+T'],
  ),
  ...group('File', ['mullion.import', 'Import'], ['mullion.export', 'Export']),
  ...group('File', ['mullion.restart', 'Restart'], ['mullion.quit', 'Quit', 'Mod+Q']),

  ...group('Edit', ['mullion.undo', 'Undo', 'Mod+Z'], ['mullion.redo', 'Redo', 'Mod+Shift+Z']),
  ...group(
    'Edit',
    ['mullion.cut', 'Cut', 'Mod+X'],
    ['mullion.copy', 'Copy', 'Mod+C'],
    ['mullion.paste', 'Paste', 'Mod+V'],
    ['mullion.delete', 'Delete', 'Delete'],
    ['mullion.selectAll', 'Select All', 'Mod+A'],
  ),
  ...group(
    'Edit',
    ['mullion.find', 'Find', 'Mod+F'],
    ['mullion.replace', 'Replace', 'Mod+H', 'Mod+Alt+F'],
  ),

  ...group(
    'View',
    ['mullion.toggleLeftViews', 'Toggle Left Views', 'Mod+B'],
    ['mullion.toggleBottomViews', 'Toggle Bottom Views', 'Mod+J'],
    ['mullion.toggleRightViews', 'Toggle Right Views', 'Mod+Alt+B'],
    ['mullion.theme', 'Theme', SUBMENU],
    ['mullion.keyMap', 'Key Map', SUBMENU],
  ),
  ...group(
    'View',
    ['mullion.splitRight', 'Split Right', 'Mod+\\'],
    ['mullion.splitDown', 'Split Down', 'Mod+Alt+\\'],
    ['mullion.maximize', 'Maximise or Restore', 'Mod+M', 'Ctrl+M'],
  ),

  ...group(
    'Navigate',
    ['mullion.back', 'Back', 'Alt+Left', 'Ctrl+-'],
    ['mullion.forward', 'Forward', 'Alt+Right', 'Ctrl+Shift+-'],
  ),
  ...group(
    'Navigate',
    ['mullion.nextEditor', 'Next Editor', 'Ctrl+PageDown'],
    ['mullion.previousEditor', 'Previous Editor', 'Ctrl+PageUp'],
    ['mullion.recentEditor', 'Recent Editors', 'Ctrl+Tab'],
    ['mullion.activateEditor', 'Go to Editor', 'F12'],
    ['mullion.goToLine', 'Go to Line', 'Ctrl+G'],
  ),

  ...group(
    'Window',
    ['mullion.showView', 'Show View', SUBMENU],
    ['mullion.openPerspective', 'Open Perspective', SUBMENU],
    ['mullion.toggleActionSet', 'Action Sets', SUBMENU],
  ),
  ...group(
    'Window',
    ['mullion.resetPerspective', 'Reset Perspective'],
    ['mullion.savePerspective', 'Save Perspective'],
    ['mullion.savePerspectiveAs', 'Save Perspective As'],
    ['mullion.closePerspective', 'Close Perspective'],
    ['mullion.deletePerspective', 'Delete Perspective', SUBMENU],
  ),
  ...group(
    'Window',
    ['mullion.detach', 'Detach or Dock Tab'],
    ['mullion.newPage', 'New Page'],
    ['mullion.closePage', 'Close Page'],
    ['mullion.closeWindow', 'Close Window'],
  ),

  ...group('Help', ['mullion.documentation', 'Documentation']),
  ...group(
    'Help',
    ['mullion.openPluginsFolder', 'Open Plugins Folder'],
    ['mullion.installPlugin', 'Install Plugin from Folder'],
    ['mullion.installPluginFile', 'Install Plugin from File'],
    ['mullion.installPluginPackage', 'Install Plugin from npm'],
    ['mullion.updatePlugins', 'Update Plugins'],
    ['mullion.uninstallPlugin', 'Uninstall Plugin', SUBMENU],
  ),
  ...group(
    'Help',
    ['mullion.developerTools', 'Developer Tools', 'Mod+Shift+I'],
    ['mullion.copyDiagnostics', 'Copy Diagnostics'],
  ),
  ...group('Help', ['mullion.checkForUpdates', 'Check for Updates'], ['mullion.about', 'About']),

  ...group(
    PALETTE_ONLY,
    ['mullion.firstPlugin', 'Make a First Plugin'],
    ['mullion.preferencesFile', 'Open preferences.json'],
    ['mullion.undoAcrossFiles', 'Undo the Last Edit Across Files'],
    ['mullion.closeOthers', 'Close Other Tabs'],
    ['mullion.closeToTheRight', 'Close Tabs to the Right'],
    ['mullion.keepOpen', 'Keep Preview Open'],
    ['mullion.pin', 'Pin or Unpin Tab'],
    ['mullion.copyPath', 'Copy Path of Active File'],
    ['mullion.copyRelativePath', 'Copy Relative Path of Active File'],
    ['mullion.leastRecentEditor', 'Recent Editors, Backwards', 'Ctrl+Shift+Tab'],
    ['mullion.nextPart', 'Next Part', 'F6'],
    ['mullion.previousPart', 'Previous Part', 'Shift+F6'],
    ['mullion.nextSash', 'Next Sash', 'Mod+F6'],
    ['mullion.focusTrim', 'Go to Notifications and Bars', 'Mod+Shift+F6'],
    ['mullion.showPartList', 'Show Tab List', 'Mod+E'],
    ['mullion.showSystemMenu', 'Show Tab Menu', 'Alt+-'],
    ['mullion.showPaneMenu', 'Show View Menu', 'Mod+F10'],
    ['mullion.toggleEditorArea', 'Show or Hide Editors'],
    ['mullion.hideStack', 'Hide These Views'],
    ['mullion.minimize', 'Minimise These Views'],
    ['mullion.splitLeft', 'Split Left'],
    ['mullion.splitUp', 'Split Up'],
    ['mullion.moveLeft', 'Move Left', 'Mod+Alt+Shift+Left'],
    ['mullion.moveRight', 'Move Right', 'Mod+Alt+Shift+Right'],
    ['mullion.moveUp', 'Move Up', 'Mod+Alt+Shift+Up'],
    ['mullion.moveDown', 'Move Down', 'Mod+Alt+Shift+Down'],
    ['mullion.moveTabBack', 'Move Tab Back', 'Ctrl+Shift+PageUp'],
    ['mullion.moveTabForward', 'Move Tab Forward', 'Ctrl+Shift+PageDown'],
  ),
];

export type BuiltInCommandId = (typeof BUILT_IN_COMMANDS)[number]['id'];
