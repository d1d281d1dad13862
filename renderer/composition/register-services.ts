// Says what can be injected: by plugins, and by the workbench's own site services.
import { APP_ORIGIN } from '../../shared/ipc/app';
import { Paths } from '../../shared/base/paths';
import { AdapterManager, IAdapterManager } from '../components/adapter-manager';
import { Composite } from '../components/composite';
import { factoryOf } from '../components/container';
import { serveDocument } from '../components/own-workbench';
import {
  ICommandService,
  IContextKeys,
  IKeyBindings,
  IOperationHistory,
  IStatusBar,
  ISubmenus,
  IViewBadges,
} from '../contracts/actions';
import { IClipboard } from '../contracts/clipboard';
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
import { CompareDialog } from '../dialogs/compare-dialog';
import { commandServiceFor } from '../menus/command-service';
import { HostWindows } from '../native-windows/host-windows';
import { registerBuiltInTypes } from '../parts/built-in-types';
import { ContextMenuContributor } from '../parts/context-menus';
import { PartChanges } from '../parts/dirty-state';
import { PageBindings } from '../parts/page-bindings';
import { PartSaver } from '../parts/part-saver';
import { Log } from '../platform/log';
import { MainProcess } from '../platform/main-process';
import { WORKBENCH_ID } from '../platform/status';
import { CountedPool } from '../resources/counted-pool';
import { ShellGuard } from '../widgets/shell';
import { WorkbenchFacade } from '../workbench/platform-ui';
import { WorkspaceServices } from '../workspace/workspace';
import { IDocuments } from '../contracts/documents';
import { FileLookup } from '../contracts/editor-input';
import { IExtensionRegistry } from '../contracts/extensions';
import { IFolderTrust, ISecrets, IStorage } from '../contracts/plugin-state';
import { documentsFor } from '../parts/documents';
import { ExtensionRegistry } from '../registries/extension-registry';
import { secretsFor, storageFor } from '../registries/plugin-storage';
import { ServiceRegistrations } from './service-registrations';
import { ICON_PATH } from '../../shared/manifests/product';
import { IBackend } from '../contracts/backend';
import { Backend } from '../plugins/backend';
import type { Core } from './compose-core';
import type { CommandServices } from './compose-commands';

export function registerServices({
  view,
  main,
  log,
  startup,
  types,
  root,
  hostWindows,
  runtime,
  catalogue,
  trust,
  files,
  perspectives,
  editors,
  decorators,
  markerHelp,
  workingSets,
  plugins,
  context,
  images,
  markers,
  adapters,
  textFiles,
  texts,
  mover,
  moveParticipants,
  fileEdits,
  participants,
  bindings,
  partChanges,
  histories,
  saver,
  recentFolders,
  statusItems,
  viewBars,
  facade,
  product,
  declarations,
  preferences,
  preferencesFor,
  submenus,
  commands,
  keys,
  menuModels,
  menus,
}: Core & CommandServices): void {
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
  const userDataFolder = Paths.dirname(startup.preferencesFile);
  register.instance(
    IProduct,
    Object.freeze({ id, name, version, iconUrl: APP_ORIGIN + ICON_PATH, userDataFolder }),
  );
  register.instance(IClipboard, { readText: () => main.call('readClipboard') });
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
    documentsFor(consumer, { texts, participants, moveParticipants, fileEdits, histories }),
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
  register.internal(FileLookup, files);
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
    files,
    textFiles,
    texts,
    mover,
    moveParticipants,
    participants,
    windows: hostWindows,
    comparer: new CompareDialog(bindings, catalogue),
  });
  serveDocument(view.document, root);
}
