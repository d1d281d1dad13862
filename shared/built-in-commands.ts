// The workbench's own commands, as the menu bar and the keyboard know them. The renderer holds
// what they do.
import type { Enablement } from './manifest';

export interface CommandDeclaration {
  id: string;
  label: string;
  menu?: string;
  /** Neighbours in one group have no line between them. */
  group?: string;
  key?: string;
  macKey?: string;
  actionSet?: string;
  enabledWhen?: Enablement;
  /** It is a submenu, and runs with the argument of the item that is chosen. */
  submenu?: boolean;
}

type Entry<Id> = readonly [id: Id, label: string, key?: string, macKey?: string];
const SUBMENU = '>';

function group<const Id extends string>(menu: string, ...entries: Entry<Id>[]) {
  return entries.map(([id, label, key, macKey]): CommandDeclaration & { id: Id } => {
    const place = { id, label, menu: menu || undefined, group: entries[0]?.[0] };
    return key === SUBMENU ? { ...place, submenu: true } : { ...place, key, macKey };
  });
}

export const BUILT_IN_COMMANDS = [
  ...group('File', ['mullion.newFile', 'New File', 'Mod+N']),
  ...group('File/New', ['mullion.newPlugin', 'Plugin']),
  ...group(
    'File',
    ['mullion.openFile', 'Open File', 'Mod+O'],
    ['mullion.openFolder', 'Open Folder', 'Mod+Shift+O'],
    ['mullion.openRecent', 'Open Recent', SUBMENU],
    ['mullion.openWith', 'Open With', SUBMENU],
    ['mullion.folderTrust', 'Folder Trust', SUBMENU],
  ),
  ...group(
    'File',
    ['mullion.save', 'Save', 'Mod+S'],
    ['mullion.saveAs', 'Save As', 'Mod+Shift+S'],
    ['mullion.saveAll', 'Save All', 'Mod+Alt+S'],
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
  // It is in no menu, since Undo does it in each of those files.
  ...group('', ['mullion.undoAcrossFiles', 'Undo the Last Edit Across Files']),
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
    'Navigate',
    ['mullion.nextEditor', 'Next Editor', 'Ctrl+PageDown'],
    ['mullion.previousEditor', 'Previous Editor', 'Ctrl+PageUp'],
    ['mullion.recentEditor', 'Recent Editors', 'Ctrl+Tab'],
    ['mullion.leastRecentEditor', 'Recent Editors, Backwards', 'Ctrl+Shift+Tab'],
    ['mullion.activateEditor', 'Go to Editor', 'F12'],
    ['mullion.goToLine', 'Go to Line', 'Ctrl+G'],
  ),
  ...group(
    'Navigate',
    ['mullion.nextPart', 'Next Part', 'F6'],
    ['mullion.previousPart', 'Previous Part', 'Shift+F6'],
    ['mullion.nextSash', 'Next Sash', 'Mod+F6'],
    ['mullion.focusTrim', 'Go to Notifications and Bars', 'Mod+Shift+F6'],
  ),
  ...group(
    'Navigate',
    ['mullion.showPartList', 'Show Tab List', 'Mod+E'],
    ['mullion.showSystemMenu', 'Show Tab Menu', 'Alt+-'],
    ['mullion.showPaneMenu', 'Show View Menu', 'Mod+F10'],
  ),

  ...group(
    'Window',
    ['mullion.newWindow', 'New Window', 'Mod+Shift+N'],
    ['mullion.closeWindow', 'Close Window'],
    ['mullion.newPage', 'New Page'],
    ['mullion.closePage', 'Close Page'],
  ),
  ...group(
    'Window',
    ['mullion.showView', 'Show View', SUBMENU],
    ['mullion.openPerspective', 'Open Perspective', SUBMENU],
    ['mullion.toggleActionSet', 'Action Sets', SUBMENU],
    ['mullion.toggleEditorArea', 'Show or Hide Editors'],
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
    ['mullion.maximize', 'Maximise or Restore Part', 'Mod+M', 'Ctrl+M'],
    ['mullion.minimize', 'Minimise Part'],
    ['mullion.detach', 'Detach or Dock Part'],
  ),
  ...group(
    'Window/Split',
    ['mullion.splitLeft', 'Split Left'],
    ['mullion.splitRight', 'Split Right', 'Mod+\\'],
    ['mullion.splitUp', 'Split Up'],
    ['mullion.splitDown', 'Split Down', 'Mod+Alt+\\'],
  ),
  ...group(
    'Window/Move',
    ['mullion.moveLeft', 'Move Left', 'Mod+Alt+Shift+Left'],
    ['mullion.moveRight', 'Move Right', 'Mod+Alt+Shift+Right'],
    ['mullion.moveUp', 'Move Up', 'Mod+Alt+Shift+Up'],
    ['mullion.moveDown', 'Move Down', 'Mod+Alt+Shift+Down'],
  ),
  ...group(
    'Window/Move',
    ['mullion.moveTabBack', 'Move Tab Back', 'Ctrl+Shift+PageUp'],
    ['mullion.moveTabForward', 'Move Tab Forward', 'Ctrl+Shift+PageDown'],
  ),

  ...group(
    'Help',
    ['mullion.openPluginsFolder', 'Open Plugins Folder'],
    ['mullion.installPlugin', 'Install Plugin from Folder'],
    ['mullion.installPluginFile', 'Install Plugin from File'],
    ['mullion.installPluginPackage', 'Install Plugin from npm'],
    ['mullion.updatePlugins', 'Update Plugins'],
    ['mullion.uninstallPlugin', 'Uninstall Plugin', SUBMENU],
  ),
  ...group('Help', ['mullion.developerTools', 'Developer Tools', 'Mod+Shift+I']),
  ...group('Help', ['mullion.about', 'About']),
];

export type BuiltInCommandId = (typeof BUILT_IN_COMMANDS)[number]['id'];
