// Makes the services from the components up to the windows, lowest layer first. Where a lower one
// needs an upper one, it gets a function that is called only once both are there.
import { type StartupData } from '../../shared/ipc/app';
import { messageOf } from '../../shared/base/unexpected-error';
import { AdapterManager } from '../components/adapter-manager';
import { Scope } from '../components/scope';
import { TypeRegistry } from '../components/type-registry';
import type { IWorkbench } from '../contracts/workbench';
import { HostWindows } from '../native-windows/host-windows';
import { StoredInputs } from '../pages/stored-input';
import { ContextMenuContributor } from '../parts/context-menus';
import { PartChanges } from '../parts/dirty-state';
import { PageBindings } from '../parts/page-bindings';
import { PartSaver } from '../parts/part-saver';
import { FirstPaint } from '../platform/first-paint';
import { Log } from '../platform/log';
import { MainProcess } from '../platform/main-process';
import { IStatus, WORKBENCH_ID } from '../platform/status';
import { Catalogue } from '../plugins/catalogue';
import { PluginRuntime, type Exports } from '../plugins/plugin-runtime';
import { PluginStyles } from '../plugins/plugin-styles';
import { Presentations } from '../presentations/presentations';
import { DecoratorManager } from '../registries/decorator-manager';
import { EditorRegistry } from '../registries/editor-registry';
import { MarkerHelpRegistry } from '../registries/marker-help-registry';
import { PerspectiveRegistry } from '../registries/perspective-registry';
import { PluginRegistry } from '../registries/plugin-registry';
import { PluginServices } from '../registries/plugin-services';
import { composePreferences } from './compose-preferences';
import { SharedImages } from '../registries/shared-images';
import { WorkingSetManager } from '../registries/working-set-manager';
import { notify } from '../widgets/notifications';
import { EmptyAreas } from '../workbench/empty-areas';
import { FileOpener } from '../workbench/file-opener';
import { PageLifecycle } from '../workbench/page-lifecycle';
import { PluginUpdates } from '../workbench/plugin-updates';
import { RecentFolders } from '../workbench/recent-folders';
import { StateSaver } from '../workbench/state-saver';
import { WindowCloser } from '../workbench/window-closer';
import { WindowList } from '../workbench/window-list';
import { WindowOpener } from '../workbench/window-opener';
import { createWorkbenchFacade } from '../workbench/workbench-facade';
import { FileMover } from '../workspace/file-mover';
import { Markers } from '../workspace/markers';
import { FileOperations } from '../workspace/file-operations';
import { MoveParticipants } from '../workspace/move-participants';
import { OpenTexts } from '../workspace/open-texts';
import { RecoveryCopy } from '../workspace/recovery-copy';
import { TextFiles, type ShowProgress } from '../workspace/text-files';
import { EditTransactions } from '../workspace/edit-transactions';
import { withProgress } from '../widgets/progress';
import { Files } from '../files/files';
import { OperationHistories } from '../parts/operation-histories';
import { ContextKeys } from '../registries/context-keys';
import { FolderTrust } from '../registries/folder-trust';
import { StatusItems } from '../workbench/status-items';
import { FileEdits } from '../workspace/file-edits';
import { SaveParticipants } from '../workspace/save-participants';
import { ProductRules } from '../plugins/product-rules';
import { PluginInstalls } from '../registries/plugin-installs';
import { ViewBars } from '../workbench/view-bars';

/** What the renderer gets from outside. */
export interface Surroundings {
  /** The window that the scripts run in. */
  view: Window;
  main: MainProcess;
  log: Log;
  startup: StartupData;
  importModule: (url: string) => Promise<Exports>;
}

export type Core = ReturnType<typeof composeCore>;

export function composeCore(
  { view, main, log, startup, importModule }: Surroundings,
  contributor: ContextMenuContributor,
) {
  const { stored, product } = startup;

  // Components and native windows
  const types = new TypeRegistry();
  const root = Scope.root(types);
  const firstPaint = new FirstPaint(main);
  const hostWindows = new HostWindows(view, root, main, startup.workAreas);

  // Plugins, and what they and the user declare
  const runtime = new PluginRuntime(main, root, new PluginStyles(view.document), importModule);
  const catalogue = new Catalogue(startup, runtime);
  const rules = new ProductRules(product, catalogue);
  const pluginServices = new PluginServices(root);
  const trust = new FolderTrust(startup.trustedFolders, main, hostWindows);
  const files = new Files(main, catalogue, firstPaint, (entry) =>
    pluginServices.get(entry, entry.class),
  );
  const { declarations, preferences, folderPreferences, preferencesFor } = composePreferences(
    { startup, main, catalogue, trust, files, firstPaint, hostWindows },
    () => perspectives.getPerspectives(),
  );
  const perspectives: PerspectiveRegistry = new PerspectiveRegistry(
    stored.perspectives.perspectives,
    preferences,
    catalogue,
    main,
  );
  const editors = new EditorRegistry(stored['editor-choices'].choices, catalogue, main);
  const decorators = new DecoratorManager(preferences, catalogue, pluginServices, firstPaint);
  const markerHelp = new MarkerHelpRegistry(catalogue, pluginServices);
  const workingSets = new WorkingSetManager(stored['working-sets'].workingSets, main);
  const installs = new PluginInstalls(startup.userPluginsFolder, main, hostWindows);
  const plugins = new PluginRegistry(preferences, catalogue, runtime, installs, () =>
    updates.applied(),
  );
  const context = new ContextKeys();
  const images = new SharedImages();
  const markers = new Markers();
  const adapters = new AdapterManager();

  // Files and texts
  const warn = (message: string, cause: unknown): void => {
    log.add({ severity: IStatus.WARNING, pluginId: WORKBENCH_ID, message, cause });
    notify(hostWindows.activeDocument(), 'warning', message, messageOf(cause));
  };
  const showProgress: ShowProgress = (label, work) =>
    withProgress(
      windows.active?.document ?? view.document,
      label,
      new AbortController().signal,
      work,
    );
  const textFiles = new TextFiles(main, files, showProgress);
  const texts = new OpenTexts(
    main,
    files,
    textFiles,
    (model, id) => new RecoveryCopy(model, main, textFiles, warn, id),
  );
  const mover = new FileMover(files, texts);
  const moveParticipants = new MoveParticipants(showProgress, warn);
  const operations = new FileOperations(files, mover);
  const transactions = new EditTransactions(texts, files, textFiles, operations, main);
  const fileEdits = new FileEdits(texts, transactions, files);
  const participants = new SaveParticipants((pluginId, message) => {
    log.add({ severity: IStatus.WARNING, pluginId, message });
    notify(hostWindows.activeDocument(), 'info', message);
  });

  // Parts, pages and windows
  const windows = new WindowList(hostWindows);
  const bindings = new PageBindings(windows);
  const partChanges = new PartChanges();
  const now = (): number => main.newNumber();
  const histories = new OperationHistories(now);
  const saver = new PartSaver(texts, partChanges, hostWindows);
  const inputs = new StoredInputs(catalogue);
  const presentations = new Presentations(catalogue, preferences);
  const recentFolders = new RecentFolders(startup.recentFolders, main);
  const pages = new PageLifecycle(windows, recentFolders, folderPreferences, {
    main,
    files,
    warn,
    hostWindows,
    catalogue,
    perspectives,
    editors,
    presentations,
    texts,
    inputs,
    bindings,
    saver,
    rules,
    preferences,
    contributor,
  });
  const stateSaver = new StateSaver(windows, hostWindows, texts, partChanges, firstPaint, main);
  const closer = new WindowCloser(
    windows,
    pages,
    saver,
    stateSaver,
    texts,
    hostWindows,
    main,
    preferences,
  );
  const opener: WindowOpener = new WindowOpener(
    windows,
    pages,
    perspectives,
    hostWindows,
    main,
    product.name,
    {
      workbench: () => facade,
      openPage: (window, perspectiveId, input) => pages.open(window, perspectiveId, input),
      close: (window) => closer.close(window),
    },
  );
  const fileOpener = new FileOpener(windows, opener, pages, perspectives, files, main);
  const updates: PluginUpdates = new PluginUpdates(
    catalogue,
    runtime,
    windows,
    hostWindows,
    texts,
    inputs,
  );
  const statusItems = new StatusItems(windows);
  const viewBars = new ViewBars(windows, catalogue, rules, preferences, firstPaint);
  const emptyAreas = new EmptyAreas(windows, catalogue, product.welcome);
  const facade: IWorkbench = createWorkbenchFacade(windows, opener, closer, pages, {
    getDecoratorManager: () => decorators,
    getEditorRegistry: () => editors,
    getMarkerHelpRegistry: () => markerHelp,
    getPerspectiveRegistry: () => perspectives,
    getPreferenceManager: () => declarations,
    getPreferenceStore: () => preferences,
    getSharedImages: () => images,
    getWorkingSetManager: () => workingSets,
  });

  return {
    view,
    main,
    log,
    startup,
    types,
    root,
    firstPaint,
    hostWindows,
    runtime,
    catalogue,
    rules,
    trust,
    files,
    perspectives,
    editors,
    decorators,
    markerHelp,
    workingSets,
    installs,
    plugins,
    context,
    images,
    markers,
    adapters,
    warn,
    textFiles,
    texts,
    mover,
    moveParticipants,
    fileEdits,
    participants,
    windows,
    bindings,
    partChanges,
    now,
    histories,
    saver,
    recentFolders,
    pages,
    stateSaver,
    closer,
    opener,
    fileOpener,
    updates,
    statusItems,
    viewBars,
    emptyAreas,
    facade,
    product,
    declarations,
    preferences,
    preferencesFor,
  };
}
