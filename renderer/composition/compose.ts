// The renderer's one place of wiring. It makes each service, lowest layer first. Where a lower one
// needs an upper one, it gets a function that is called only once both are there.
import { APP_ORIGIN, type StartupData } from '../../shared/ipc/app';
import { messageOf } from '../../shared/base/unexpected-error';
import { CommandCalls } from '../commands/command-calls';
import { UserCalls } from '../commands/user-calls';
import { Commands } from '../commands/commands';
import { RunningCommands } from '../commands/running-commands';
import { EditHandlers } from '../commands/edit-commands';
import { PluginCommands } from '../commands/plugin-commands';
import { AdapterManager, IAdapterManager } from '../components/adapter-manager';
import { Composite } from '../components/composite';
import { factoryOf } from '../components/container';
import { serveDocument } from '../components/own-workbench';
import { Scope } from '../components/scope';
import { TypeRegistry } from '../components/type-registry';
import {
  ICommandService,
  IContextKeys,
  IKeyBindings,
  IOperationHistory,
  IStatusBar,
  ISubmenus,
  IViewBadges,
} from '../contracts/actions';
import { ILog } from '../contracts/feedback';
import { IMarkerHelpRegistry, IMarkers } from '../contracts/markers';
import { IPluginRegistry, IProduct } from '../contracts/plugins';
import {
  IDecoratorManager,
  IEditorRegistry,
  IPerspectiveRegistry,
  IPreferenceStore,
  IRecentFolders,
  ISharedImages,
  IWorkingSetManager,
  PreferenceManager,
} from '../contracts/registries';
import type { IWorkbench } from '../contracts/workbench';
import { CompareDialog } from '../dialogs/compare-dialog';
import { WizardDialog } from '../dialogs/wizard-dialog';
import { keepEarlyKeys } from '../keys/early-keys';
import { KeyBindings } from '../keys/key-bindings';
import { handleKeys } from '../keys/keyboard';
import { CommandMenus } from '../menus/command-menus';
import { MenuModels } from '../menus/menu-models';
import { commandServiceFor } from '../menus/command-service';
import type { HostWindow } from '../native-windows/host-window';
import { HostWindows } from '../native-windows/host-windows';
import { StoredInputs } from '../pages/stored-input';
import { registerBuiltInTypes } from '../parts/built-in-types';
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
import { CountedPool } from '../resources/counted-pool';
import { notify } from '../widgets/notifications';
import { ShellGuard } from '../widgets/shell';
import { followAppearance } from '../workbench/appearance';
import { openDroppedFiles } from '../workbench/dropped-files';
import { EmptyAreas } from '../workbench/empty-areas';
import { FileOpener } from '../workbench/file-opener';
import { followTexts } from '../workbench/follow-texts';
import { PageLifecycle } from '../workbench/page-lifecycle';
import { WorkbenchFacade } from '../workbench/platform-ui';
import { followPluginProblems } from '../workbench/plugin-problems';
import { PluginUpdates } from '../workbench/plugin-updates';
import { RecentFolders } from '../workbench/recent-folders';
import { StateSaver } from '../workbench/state-saver';
import { WindowCloser } from '../workbench/window-closer';
import { WindowList } from '../workbench/window-list';
import { WindowOpener } from '../workbench/window-opener';
import { createWorkbenchFacade } from '../workbench/workbench-facade';
import { FileDialogs } from '../workspace/file-dialogs';
import { FileMover } from '../workspace/file-mover';
import { Markers } from '../workspace/markers';
import { OpenTexts } from '../workspace/open-texts';
import { RecoveryCopy } from '../workspace/recovery-copy';
import { TextFiles } from '../workspace/text-files';
import { EditTransactions } from '../workspace/edit-transactions';
import { withProgress } from '../widgets/progress';
import { showDeletedFiles } from '../workbench/deleted-files';
import { Watches } from '../workspace/watches';
import { WorkspaceServices } from '../workspace/workspace';
import { DefaultHandlers } from '../commands/default-handlers';
import { Submenus } from '../commands/submenus';
import { IDocuments } from '../contracts/documents';
import { IExtensionRegistry } from '../contracts/extensions';
import { IFolderTrust, ISecrets, IStorage } from '../contracts/plugin-state';
import { documentsFor } from '../parts/documents';
import { OperationHistories } from '../parts/operation-histories';
import { ContextKeys } from '../registries/context-keys';
import { ExtensionRegistry } from '../registries/extension-registry';
import { FolderTrust } from '../registries/folder-trust';
import { secretsFor, storageFor } from '../registries/plugin-storage';
import { runStartupClasses } from '../workbench/startup-classes';
import { StatusItems } from '../workbench/status-items';
import { FileEdits } from '../workspace/file-edits';
import { SaveParticipants } from '../workspace/save-participants';
import { composeRemote } from './compose-remote';
import { ServiceRegistrations } from './service-registrations';
import { ICON_PATH } from '../../shared/manifests/product';
import { ProductRules } from '../plugins/product-rules';
import { PluginInstalls } from '../registries/plugin-installs';
import { builtInHandlers } from '../commands/built-in-handlers';
import { drawMenuBars } from '../menus/drawn-menu-bar';
import { isLinux } from '../platform/system';
import { ViewBars } from '../workbench/view-bars';
import { AutoSave } from '../workspace/auto-save';
import { IBackend } from '../contracts/backend';
import { Backend } from '../plugins/backend';

/** What the renderer gets from outside. */
export interface Surroundings {
  /** The window that the scripts run in. */
  view: Window;
  main: MainProcess;
  log: Log;
  startup: StartupData;
  importModule: (url: string) => Promise<Exports>;
}

export type Workbench = ReturnType<typeof compose>;

export function compose({ view, main, log, startup, importModule }: Surroundings) {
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
  const watches = new Watches(main, firstPaint);
  const { declarations, preferences, folderPreferences, preferencesFor } = composePreferences(
    { startup, main, catalogue, trust, watches, firstPaint, hostWindows },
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
  const [images, markers, adapters] = [new SharedImages(), new Markers(), new AdapterManager()];

  // Files and texts
  const warn = (message: string, cause: unknown): void => {
    log.add({ severity: IStatus.WARNING, pluginId: WORKBENCH_ID, message, cause });
    notify(hostWindows.activeDocument(), 'warning', message, messageOf(cause));
  };
  const textFiles = new TextFiles(main, (label, work) =>
    withProgress(
      windows.active?.document ?? view.document,
      label,
      new AbortController().signal,
      work,
    ),
  );
  const texts = new OpenTexts(
    main,
    textFiles,
    watches,
    (model, id) => new RecoveryCopy(model, main, textFiles, warn, id),
  );
  const mover = new FileMover(main, texts);
  const fileEdits = new FileEdits(texts, new EditTransactions(texts, textFiles, main), main);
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
    ...{ main, hostWindows, catalogue, perspectives, editors, presentations },
    ...{ texts, inputs, bindings, saver, rules, preferences },
    contributor: {
      entriesFor: (...target) => menus.entriesFor(...target),
      keyOf: (id) => menus.keyOf(id),
    },
  });
  const stateSaver = new StateSaver(windows, hostWindows, texts, partChanges, firstPaint, main);
  const closer = new WindowCloser(windows, pages, saver, stateSaver, texts, hostWindows, main);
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
  const files = new FileOpener(windows, opener, pages, perspectives, main);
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

  // Commands, and the ways to them
  const pickersIn = (host: HostWindow): FileDialogs =>
    new FileDialogs(host.shell, main, hostWindows);
  const wizards = new WizardDialog(catalogue, log);
  const runningCommands = new RunningCommands();
  const calls = new CommandCalls(pages, main);
  const userCalls = new UserCalls(calls, runningCommands, main);
  const submenus = new Submenus(catalogue);
  const handlers = new EditHandlers(new DefaultHandlers(texts, histories, hostWindows, now));
  const commands = new Commands(
    windows,
    hostWindows,
    catalogue,
    rules,
    new PluginCommands(catalogue, calls, userCalls, submenus, context),
    builtInHandlers({
      ...{
        windows,
        opener,
        pages,
        files,
        closer,
        saver,
        editors,
        recentFolders,
        wizards,
        pickersIn,
      },
      ...{ perspectives, catalogue, plugins, installs, preferences, declarations, main, startup },
      ...{ handlers, fileEdits, trust },
      pluginsApplied: () => updates.applied(),
    }),
  );
  const keys = new KeyBindings(commands, catalogue, preferences, product.preferences);
  const menuModels = new MenuModels(commands, keys, windows, catalogue, firstPaint, main);
  const menus: CommandMenus = new CommandMenus(
    commands,
    keys,
    windows,
    hostWindows,
    catalogue,
    perspectives,
    menuModels,
  );
  const remote = composeRemote({
    startup,
    main,
    log,
    catalogue,
    preferences,
    texts,
    participants,
    saver,
    windows,
    pages,
    files,
    statusItems,
    commands,
    calls,
  });

  // What follows what
  hostWindows.opened.add((host) => {
    if (host.view !== view) log.follow(host.view);
    keepEarlyKeys(host, commands, keys, runningCommands);
    handleKeys(host, commands, keys, handlers);
    openDroppedFiles(host, windows, files, main);
  });
  // No timer runs in a window that hangs.
  runtime.entering.add(() => texts.flushCopies());
  for (const source of [preferences, perspectives, recentFolders, keys])
    source.onDidChange(() => menus.updateSoon());
  for (const { changed } of [trust, context, submenus]) changed.add(() => menus.updateSoon());
  if (isLinux) drawMenuBars(windows, menuModels, commands);
  new AutoSave(texts, participants, preferences, hostWindows, warn).start();
  followAppearance(view, preferences, hostWindows, catalogue);
  runStartupClasses(windows, firstPaint, { catalogue, watches, main });
  followTexts(texts, mover, windows, pages, catalogue);
  showDeletedFiles(texts, windows, markers);
  followPluginProblems(startup.problems, catalogue, runtime, markers, log, hostWindows);

  // What can be injected: by plugins, and by the workbench's own site services
  const register = new ServiceRegistrations(types);
  registerBuiltInTypes(types);
  types.register({
    token: ICommandService,
    pluginId: WORKBENCH_ID,
    implementation: factoryOf((site) => {
      const control = site.get(Composite);
      const page = bindings.boundPage(control);
      return commandServiceFor(control, page, commands, menuModels, hostWindows);
    }),
  });
  register.shared(IAdapterManager, adapters);
  const { id, name, version } = product;
  register.instance(
    IProduct,
    Object.freeze({ id, name, version, iconUrl: APP_ORIGIN + ICON_PATH }),
  );
  register.shared<IMarkers>(IMarkers, markers, ({ owned }) => markers.viewFor(owned));
  register.instance(PreferenceManager, declarations);
  register.shared(IPreferenceStore, preferences, preferencesFor);
  register.shared(IPerspectiveRegistry, perspectives);
  register.shared(IPluginRegistry, plugins);
  register.instance(IEditorRegistry, editors);
  register.shared(IDecoratorManager, decorators);
  register.instance(IMarkerHelpRegistry, markerHelp);
  register.shared(IWorkingSetManager, workingSets);
  register.instance(ISharedImages, images);
  register.shared(IRecentFolders, recentFolders);
  register.shared(IKeyBindings, keys);
  register.shared(ILog, {
    getEntries: () => log.getEntries(),
    getFile: () => startup.logFile,
    clear: () => log.clear(),
    onDidChange: (listener) => log.changed.add(listener),
  });
  register.perConsumer(
    IExtensionRegistry,
    (consumer) => new ExtensionRegistry(consumer, catalogue, runtime),
  );
  register.perConsumer(IDocuments, (consumer) =>
    documentsFor(consumer, { texts, participants, fileEdits, histories }),
  );
  register.perConsumer(IBackend, (consumer) => new Backend(consumer, main));
  register.perConsumer(IStorage, (consumer) => storageFor(consumer, main));
  register.perConsumer(ISecrets, (consumer) => secretsFor(consumer, main));
  register.perConsumer(IFolderTrust, (consumer) => trust.serviceFor(consumer));
  register.perConsumer(IContextKeys, (consumer) => context.serviceFor(consumer));
  register.perConsumer(IStatusBar, (consumer) => statusItems.serviceFor(consumer));
  register.perConsumer(IViewBadges, (consumer) => viewBars.serviceFor(consumer));
  register.perConsumer(ISubmenus, (consumer) => submenus.serviceFor(consumer));
  register.perConsumer(IOperationHistory, (consumer) => histories.serviceFor(consumer));
  register.internal(MainProcess, main);
  register.internal(Log, log);
  register.internal(AdapterManager, adapters);
  register.internal(CountedPool, new CountedPool());
  register.internal(HostWindows, hostWindows);
  register.internal(PageBindings, bindings);
  register.internal(PartChanges, partChanges);
  register.internal(PartSaver, saver);
  register.internal(ShellGuard, saver);
  register.internal(ContextMenuContributor, menus);
  register.internal(WorkbenchFacade, { facade });
  register.internal(WorkspaceServices, {
    main,
    files: textFiles,
    texts,
    mover,
    participants,
    watches,
    windows: hostWindows,
    comparer: new CompareDialog(bindings, catalogue),
  });
  serveDocument(view.document, root);

  return {
    ...remote,
    pages,
    ...{ main, log, startup, firstPaint, hostWindows, runtime, plugins, texts, textFiles, windows },
    ...{ stateSaver, closer, opener, files, emptyAreas, commands, keys, facade },
  };
}
