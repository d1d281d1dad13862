// The workbench's site and part interfaces. They go into the same registry as a plugin's.
import { Emitter } from '../../shared/listeners';
import { AdapterManager, IAdapterManager } from '../components/adapter-manager';
import { Composite } from '../components/composite';
import { factoryOf, IContainer, type Token } from '../components/container';
import {
  Bundle,
  IErrorContext,
  Lifetime,
  PluginErrorContext,
  SiteLifetime,
} from '../components/site-basics';
import { registerType, type ComponentType } from '../components/type-registry';
import { IActionBars, IContextMenus } from '../contracts/actions';
import { IBackend } from '../contracts/backend';
import { IEditorInput } from '../contracts/editor-input';
import { IMarkers } from '../contracts/markers';
import {
  IFocusable,
  IPersistable,
  IRevealable,
  ISaveable,
  ISizeConstraints,
  ISizeProvider,
  IWizard,
} from '../contracts/part-interfaces';
import {
  IDirtyHandler,
  IFileDialogs,
  IInputDialogs,
  ILayoutHandler,
  IMessageDialogs,
  IMultiplexer,
  INameable,
  IPartDescriptor,
  IPartFactory,
  ISavedState,
  ISecondaryId,
  ISelectionHandler,
} from '../contracts/site-interfaces';
import { IPartService, ISelectionService, IWorkbenchPage } from '../contracts/workbench';
import { IWorkspace } from '../contracts/workspace';
import { failure, WORKBENCH_ID } from '../platform/status';
import { Backend } from '../plugins/backend';
import { LocalResourceManager, ResourceManager } from '../resources/resource-manager';
import { FileDialogs } from '../workspace/file-dialogs';
import { Markers } from '../workspace/markers';
import { Workspace } from '../workspace/workspace';
import { SiteActionBars } from './action-bars';
import { ContextMenus } from './context-menus';
import { InputDialogs, MessageDialogs } from './dialogs';
import { DirtyState } from './dirty-state';
import { ChildMultiplexer } from './multiplexer';
import { pageOf } from './page-binding';
import { SitePartService, SiteSelectionService } from './page-services';
import { FirstControlFocus, NO_CONSTRAINTS, sizeProviderOf } from './part-defaults';
import { NestedSaver } from './saving';
import { SelectionState } from './selection-state';
import { EmptyEditorInput, TitleState } from './title-state';
import { IProgressService, INotifications } from '../contracts/feedback';
import { ProgressService, Notifications } from './feedback';

type Options<T> = Omit<ComponentType<T>, 'token' | 'pluginId' | 'implementation'>;

export function builtIn<T>(
  token: Token<T>,
  implementation: ComponentType<T>['implementation'],
  options: Options<T> = {},
): void {
  registerType({ token, pluginId: WORKBENCH_ID, implementation, ...options });
}

const OWN = { own: true };
const PART = { initializer: 'part' } as const;
const nothing = (): undefined => undefined;
const controlOf = (container: IContainer): Composite => container.get(Composite);

export function registerBuiltInTypes(): void {
  registerOwnTypes();
  registerSiteTypes();
  registerPageTypes();
  registerPartTypes();
  builtIn(IAdapterManager, AdapterManager, { singleton: true });
  builtIn(IMarkers, Markers, { singleton: true });
}

/** These never come from a context's fallback. */
function registerOwnTypes(): void {
  // Every site is given these four from its start, so nothing ever asks for their default.
  for (const token of [Composite, Bundle, IContainer, IPartDescriptor] as Token<unknown>[]) {
    builtIn(
      token,
      factoryOf((container) => container.get(token)),
      OWN,
    );
  }
  builtIn(Lifetime, SiteLifetime, OWN);
  builtIn(ResourceManager, LocalResourceManager, OWN);
  builtIn(IErrorContext, PluginErrorContext, OWN);
  builtIn(
    ISecondaryId,
    factoryOf(() => ({ getSecondaryId: nothing })),
    OWN,
  );
  builtIn(
    ISavedState,
    factoryOf(() => ({ getState: nothing })),
    OWN,
  );
  builtIn(IEditorInput, EmptyEditorInput, OWN);
  builtIn(IContextMenus, ContextMenus, OWN);
  builtIn(IBackend, Backend, OWN);
  builtIn(IProgressService, ProgressService, OWN);
}

function registerSiteTypes(): void {
  builtIn(INameable, TitleState);
  builtIn(ISelectionHandler, SelectionState);
  builtIn(IMessageDialogs, MessageDialogs);
  builtIn(IInputDialogs, InputDialogs);
  builtIn(INotifications, Notifications);
  builtIn(IFileDialogs, FileDialogs);
  builtIn(
    ILayoutHandler,
    factoryOf(() => ({ flushLayout: nothing })),
  );
  builtIn<IDirtyHandler>(IDirtyHandler, DirtyState, {
    borrow: (lent, container) => new DirtyState(controlOf(container)).reportTo(lent, true),
  });
  builtIn<IActionBars>(IActionBars, SiteActionBars, {
    borrow: (lent, container) => new SiteActionBars(controlOf(container)).connect(lent),
  });
  builtIn<IWorkspace>(
    IWorkspace,
    factoryOf((container) => new Workspace(controlOf(container))),
    {
      forSingletons: Workspace,
      borrow: (lent, container) =>
        lent instanceof Workspace ? new Workspace(controlOf(container)) : lent,
    },
  );
  builtIn<IMultiplexer>(
    IMultiplexer,
    factoryOf((container) => new ChildMultiplexer(() => true, new Emitter<[boolean]>(), container)),
    {
      borrow: (lent) =>
        new ChildMultiplexer(
          () => lent.isActive(),
          { add: (listener) => lent.onActiveChanged(listener) },
          { get: (token) => lent.getShared(token) },
        ),
    },
  );
}

function registerPageTypes(): void {
  const pageIn = (container: IContainer) => pageOf(controlOf(container));
  const requirePage = (container: IContainer): IWorkbenchPage => {
    const page = pageIn(container);
    if (!page) throw failure('This needs a workbench page, and none is open.');
    return page;
  };
  builtIn(IWorkbenchPage, factoryOf(requirePage));
  builtIn(
    IPartFactory,
    factoryOf((container) => container.get(IWorkbenchPage).getPartFactory()),
  );
  builtIn<IPartService>(
    IPartService,
    factoryOf((container) => new SitePartService(pageIn(container))),
    {
      borrow: (lent) => new SitePartService(lent),
    },
  );
  builtIn<ISelectionService>(
    ISelectionService,
    factoryOf((container) => new SiteSelectionService(pageIn(container))),
    {
      borrow: (lent) => new SiteSelectionService(lent),
    },
  );
}

function registerPartTypes(): void {
  builtIn(IFocusable, FirstControlFocus, PART);
  builtIn(ISaveable, NestedSaver, PART);
  builtIn(
    IPersistable,
    factoryOf(() => ({ saveState: nothing })),
    PART,
  );
  builtIn(
    IRevealable,
    factoryOf(() => ({ revealPosition: nothing })),
    PART,
  );
  builtIn(
    IWizard,
    factoryOf(() => ({ performFinish: () => true })),
    PART,
  );
  builtIn(
    ISizeConstraints,
    factoryOf(() => NO_CONSTRAINTS),
    PART,
  );
  builtIn(
    ISizeProvider,
    factoryOf((container) => sizeProviderOf(controlOf(container))),
    PART,
  );
}
