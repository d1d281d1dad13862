// The module `mullion`: all that a plugin may use. What is exported here stays in every later release.

export type { Disposable } from '../shared/base/disposable';
export {
  Geometry,
  type CoordinateSystem,
  type Point,
  type Rectangle,
} from '../shared/layout/geometry';
export type { FileChange, FileInfo, FileKind, FolderEntry } from '../shared/ipc/files';
export { Debouncer } from '../shared/base/debouncer';
export { Emitter } from '../shared/base/listeners';
export type { JsonValue } from '../shared/base/json-value';
export type {
  PreferenceContribution,
  PreferencePageContribution,
  PreferenceScopeName,
  PreferenceValue,
} from '../shared/manifests/manifest';
export { Memento, type IMemento, type MementoData } from '../shared/base/memento';
export { ENCODINGS, type Encoding, type TextFormat } from '../shared/base/encodings';
export { Locale } from '../shared/l10n/locale';
export { t, type MessageValues } from '../shared/l10n/translate';
export { Paths } from '../shared/base/paths';
export type { MatchOptions } from '../shared/patterns/dialect';
export { TextPattern, type TextMatch, type TextQuery } from '../shared/patterns/text-pattern';
export { INFINITE, SWT } from '../shared/layout/swt';
export { element, type Attributes } from './platform/dom';
export { Errors } from './platform/errors';
export type { ILogEntry } from './platform/log';
export type { FoundMatches } from './platform/pattern-jobs';
export { PatternWorker } from './platform/pattern-worker';
export { CoreException, IStatus } from './platform/status';

export { IAdapterManager } from './components/adapter-manager';
export { Composite } from './components/composite';
export {
  ComponentFactory,
  ContainerContext,
  IContainer,
  type IAdaptable,
  type Component,
  type Token,
} from './components/container';
export { inject, injectable, type InjectableOptions } from './components/injection';
export { Bundle, IErrorContext, Lifetime } from './components/site-basics';

export { ColorDescriptor, type Color } from './resources/color-descriptor';
export { CompositeImageDescriptor, type ImageLayer } from './resources/composite-image-descriptor';
export { FontDescriptor, type Font, type FontData } from './resources/font-descriptor';
export type { Image } from './resources/image';
export { ImageDescriptor, type ImageDataProvider } from './resources/image-descriptor';
export { DeviceResourceDescriptor } from './resources/resource-descriptor';
export { ResourceManager } from './resources/resource-manager';

export type { IAction } from './widgets/action';
export { Icon } from './widgets/icon';
export { showMenu } from './widgets/menu';
export {
  showQuickPick,
  type QuickPickItem,
  type QuickPickOptions,
  type QuickPickSource,
} from './widgets/quick-pick';
export { Shell } from './widgets/shell';
export type { Highlight } from './widgets/highlights';
export type { IProgressMonitor } from './widgets/progress';
export type { TableColumn, TableOptions, TableSort } from './widgets/table/options';
export type { CheckedKeys } from './widgets/table/rows';
export type {
  FetchedTableOptions,
  TableRowRange,
  TableRowRequest,
  TableRowSource,
} from './widgets/table/source';
export type { CheckState } from './widgets/checks';
export { TableViewer } from './widgets/table-viewer';
export type { TreeOptions } from './widgets/tree';
export type { TreeDragging } from './widgets/tree-dragging';
export type { TreeContent } from './widgets/tree-model';
export type { LabelTone, TreeColumn, TreeLabel } from './widgets/tree-row';
export type { LabelEdit } from './widgets/label-editor';
export { FindBar, type FindQuery, type FindResult, type FindTarget } from './widgets/find-bar';
export { SearchField } from './widgets/search-field';
export { TreeViewer } from './widgets/tree-viewer';

export type { FormChoice } from '../shared/forms/field-shape';
export type { JsonPatchOperation } from '../shared/forms/json-patch';
export type { FormProblem } from '../shared/forms/problems';
export {
  IFormDialogs,
  IWizardPageSite,
  type FormDialogOptions,
  type FormPage,
} from './contracts/form-dialogs';
export { Form } from './forms/form';
export type {
  FormCheck,
  FormChoices,
  FormContent,
  FormControl,
  FormControlSite,
  FormOptions,
} from './contracts/forms';

export {
  IOutlineSource,
  IPropertySource,
  type OutlineItem,
  type Property,
} from './contracts/adapters';
export {
  IDocuments,
  type FileDeletion,
  type FileEdit,
  type FileMove,
  type MoveParticipant,
  type IOpenDocument,
  type SaveParticipant,
} from './contracts/documents';
export { IClipboard } from './contracts/clipboard';
export { IExtensionRegistry, type IExtension, type IExtensionPoint } from './contracts/extensions';
export { IFolderTrust, ISecrets, IStorage } from './contracts/plugin-state';
export { ILog, INotifications, IProgressService, showingFailure } from './contracts/feedback';
export {
  IPluginRegistry,
  IProduct,
  type IPluginDescriptor,
  type ITypeDescriptor,
} from './contracts/plugins';

export {
  IActionBars,
  ICommandService,
  IContextKeys,
  IContextMenus,
  IKeyBindings,
  IOperationHistory,
  IStatusBar,
  ISubmenus,
  IViewBadges,
  type ViewBadge,
  type IOperation,
  type IKeyBinding,
  type ICommandDescriptor,
  type IContributionManager,
  type IStatusLineManager,
} from './contracts/actions';
export type { CommandCall, CommandCallOptions, CommandForm } from './contracts/command-calls';
export type { CommandProgress } from '../shared/commands/progress';
export {
  FileEditorInput,
  FileResource,
  FolderInput,
  IEditorInput,
  UntitledEditorInput,
} from './contracts/editor-input';
export type { FileAbilities, IFileSystem, WalkOptions } from './contracts/file-systems';
export {
  IBackend,
  type BackendCall,
  type BackendCallOptions,
  type BackendStream,
  type Remote,
  type RemoteStream,
  type RemoteStreams,
} from './contracts/backend';
export {
  IMarkerHelpRegistry,
  IMarkers,
  type IMarker,
  type IMarkerResolutionGenerator,
} from './contracts/markers';
export {
  ICloseGuard,
  IPositionSource,
  type TextPosition,
  IFocusable,
  IPersistable,
  IRevealable,
  ISaveable,
  ISizeConstraints,
  ISizeProvider,
  IWizard,
} from './contracts/part-interfaces';
export {
  IPreferenceStore,
  PreferenceManager,
  type FolderPreferenceInspection,
  type IPreferenceCategory,
  type PreferenceInspection,
  type PreferenceLevel,
  type PreferenceLevelValue,
  type PreferenceScope,
} from './contracts/preferences';
export {
  IStackPresentationSite,
  StackPresentation,
  type IPresentablePart,
  type IPresentationSerializer,
  type StackDropResult,
} from './contracts/presentation';
export {
  IDecoratorManager,
  IEditorRegistry,
  IPerspectiveRegistry,
  IRecentFolders,
  ISharedImages,
  IWorkingSetManager,
  type Decoration,
  type IDecorator,
  type IPerspectiveDescriptor,
  type IWorkingSet,
  type SharedImageName,
} from './contracts/registries';
export {
  IDirtyHandler,
  IFileDialogs,
  IInputDialogs,
  type InputQuestion,
  ILayoutHandler,
  IMessageDialogs,
  IMultiplexer,
  INameable,
  IPartDescriptor,
  IPartFactory,
  ISavedState,
  ISecondaryId,
  ISelectionHandler,
  type ISelection,
  type ISite,
} from './contracts/site-interfaces';
export {
  IPartService,
  ISelectionService,
  IWorkbenchPage,
  PROP_DIRTY,
  PROP_INPUT,
  PROP_TITLE,
  type IEditorPart,
  type IPartListener,
  type IPartListener2,
  type IPropertyListener,
  type ISelectionListener,
  type ISelectionProvider,
  type IViewPart,
  type IWindowListener,
  type IWorkbench,
  type IWorkbenchPart,
  type IWorkbenchPartReference,
  type IWorkbenchPartSite,
  type IWorkbenchWindow,
  type OpenEditorOptions,
  type PartEvent,
  type PartReferenceEvent,
} from './contracts/workbench';
export {
  IWorkspace,
  type EditOptions,
  type ITextDocument,
  type LineEnd,
  type TextChange,
  type TextEdit,
  type TextRange,
  type WatchOptions,
} from './contracts/workspace';

export { ElementConstraints } from './parts/element-constraints';
export type { EditorPageOptions } from './parts/editor-page';
export { MultiPageEditor } from './parts/multi-page-editor';
export { Multiplexer } from './parts/multiplexer';
export { Site } from './parts/site';
export { EditorPart, ViewPart, WorkbenchPart } from './parts/workbench-part';

export { StackTools } from './presentations/stack-tools';
export { TabStrip } from './presentations/tab-strip';

export { PlatformUI } from './workbench/platform-ui';
