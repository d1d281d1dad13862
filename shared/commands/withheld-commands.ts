// The commands that a product does not offer: those that it hides, and those that could do nothing in it.
import {
  BUILT_IN_COMMANDS,
  type BuiltInCommandId,
  type CommandDeclaration,
} from './built-in-commands';
import { WORKBENCH } from '../l10n/language';
import { t, translateLabel } from '../l10n/translate';
import type { Manifest } from '../manifests/manifest';
import { dataOf, entriesOf, type Kind } from '../manifests/points';
import type { Product } from '../manifests/product';
import { commandFor, editorFor, isForDocuments } from '../manifests/roles';

type WithoutPrefix<Id> = Id extends `mullion.${infer Rest}` ? Rest : never;
type ShortCommandId = WithoutPrefix<BuiltInCommandId>;

const ARRANGING: ShortCommandId[] = [
  'maximize',
  'minimize',
  'detach',
  'moveTabBack',
  'moveTabForward',
  'splitLeft',
  'splitRight',
  'splitUp',
  'splitDown',
  'moveLeft',
  'moveRight',
  'moveUp',
  'moveDown',
  'savePerspective',
  'savePerspectiveAs',
  'closePerspective',
  'deletePerspective',
];
const HIDING: ShortCommandId[] = [
  'toggleLeftViews',
  'toggleBottomViews',
  'toggleRightViews',
  'hideStack',
];
const ON_EDITORS: ShortCommandId[] = [
  'back',
  'forward',
  'keepOpen',
  'pin',
  'copyPath',
  'copyRelativePath',
  'autoSave',
  'openFile',
  'openWith',
  'saveAs',
  'revert',
  'closeAllEditors',
  'reopenEditor',
  'nextEditor',
  'previousEditor',
  'recentEditor',
  'leastRecentEditor',
  'activateEditor',
  'goToLine',
  'toggleEditorArea',
];
const ON_PARTS: ShortCommandId[] = [
  'closeOthers',
  'closeToTheRight',
  'save',
  'saveAll',
  'close',
  'find',
  'replace',
  'nextPart',
  'previousPart',
  'nextSash',
  'showPartList',
  'showSystemMenu',
  'showPaneMenu',
  'openPerspective',
  'resetPerspective',
  ...ARRANGING,
];
const ON_FOLDERS: ShortCommandId[] = [
  'openWorkspace',
  'addFolder',
  'removeFolder',
  'saveWorkspaceAs',
];
const ON_PLUGINS: ShortCommandId[] = [
  'newPlugin',
  'firstPlugin',
  'openPluginsFolder',
  'installPlugin',
  'installPluginFile',
  'installPluginPackage',
  'updatePlugins',
  'uninstallPlugin',
];

export function withheldCommands(product: Product, manifests: readonly Manifest[]): Set<string> {
  const lacks = (kind: Kind): boolean =>
    manifests.every((each) => entriesOf(each, kind).length === 0);
  const lacksText = !editorFor(manifests, 'text');
  const lacksDocuments = !manifests.some((each) => dataOf(each, 'editors').some(isForDocuments));
  const reasons: [holds: boolean, names: ShortCommandId[]][] = [
    [lacksText, ['newFile', 'newPlugin', 'firstPlugin', 'preferencesFile']],
    [!product.homepage && (lacks('help') || !commandFor(manifests, 'help')), ['documentation']],
    [lacksDocuments || lacks('views') || product.lockLayout, HIDING],
    [lacksDocuments, ON_EDITORS],
    [product.hiddenCommands.includes('mullion.openFolder'), ON_FOLDERS],
    [lacks('editors') && lacks('views'), ON_PARTS],
    [lacks('views'), ['showView']],
    [lacks('keyMaps'), ['keyMap']],
    [lacks('actionSets'), ['toggleActionSet']],
    [lacks('importWizards'), ['import']],
    [lacks('exportWizards'), ['export']],
    [!product.updates, ['checkForUpdates']],
    [!product.userPlugins, ON_PLUGINS],
    [product.lockLayout, [...ARRANGING, 'toggleEditorArea']],
  ];
  const dead = reasons.flatMap(([holds, names]) => (holds ? names : []));
  return new Set([...product.hiddenCommands, ...dead.map((name) => `mullion.${name}`)]);
}

/** In the user's language, and with the product's name in them. */
export function builtInCommandsOf({
  name,
}: Product): (CommandDeclaration & { id: BuiltInCommandId })[] {
  return BUILT_IN_COMMANDS.map((each) => {
    const isAbout = each.id === 'mullion.about';
    // Not translated: it is the English name, by which the palette also finds the command.
    const english = isAbout ? `About ${name}` : each.label;
    const label = isAbout
      ? t('About {name}', { name })
      : translateLabel(WORKBENCH, english, each.id);
    if (label === english) return { ...each, label };
    const words = each.keywords && translateLabel(WORKBENCH, each.keywords.join(' '), 'keywords');
    const keywords = words && [...new Set([...words.split(' '), ...(each.keywords ?? [])])];
    return { ...each, label, english, keywords: keywords || undefined };
  });
}
