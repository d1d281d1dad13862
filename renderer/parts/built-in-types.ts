// The workbench's site and part interfaces. They go into the same registry as a plugin's.
import { Emitter } from '../../shared/base/listeners';
import { t } from '../../shared/l10n/translate';
import { Composite } from '../components/composite';
import { factoryOf, IContainer, type Token } from '../components/container';
import {
  Bundle,
  IErrorContext,
  Lifetime,
  PluginErrorContext,
  SiteLifetime,
} from '../components/site-basics';
import type { ComponentType, TypeRegistry } from '../components/type-registry';
import { IActionBars, IContextMenus } from '../contracts/actions';
import { IEditorInput } from '../contracts/editor-input';
import { INotifications, IProgressService } from '../contracts/feedback';
import { IFormDialogs } from '../contracts/form-dialogs';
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
import { HostWindows } from '../native-windows/host-windows';
import { LocalResourceManager, ResourceManager } from '../resources/resource-manager';
import { FileDialogs } from '../workspace/file-dialogs';
import { Workspace, WorkspaceServices } from '../workspace/workspace';
import { SiteActionBars } from './action-bars';
import { ContextMenus } from './context-menus';
import { InputDialogs, MessageDialogs } from './dialogs';
import { DirtyState, PartChanges } from './dirty-state';
import { Notifications, ProgressService } from './feedback';
import { FormDialogs } from './form-dialogs';
import { ChildMultiplexer } from './multiplexer';
import { PageBindings } from './page-bindings';
import { SitePartService, SiteSelectionService } from './page-services';
import { FirstControlFocus, NO_CONSTRAINTS, sizeProviderOf } from './part-defaults';
import { NestedSaver } from './part-saver';
import { SelectionState } from './selection-state';
import { EmptyEditorInput, TitleState } from './title-state';

type TypeOptions<T> = Omit<ComponentType<T>, 'token' | 'pluginId' | 'implementation'>;

type Register = <T>(
  token: Token<T>,
  implementation: ComponentType<T>['implementation'],
  options?: TypeOptions<T>,
) => void;

const NEVER_INHERITED = { neverInherited: true };
const PART = { initializer: 'part' } as const;
const nothing = (): undefined => undefined;
const controlOf = (container: IContainer): Composite => container.get(Composite);

/** They name the workbench's services as tokens, which the composition root registers. */
export function registerBuiltInTypes(types: TypeRegistry): void {
  const builtIn: Register = (token, implementation, options) =>
    void types.register({ token, pluginId: WORKBENCH_ID, implementation, ...options });
  registerOwnTypes(builtIn);
  registerSiteTypes(builtIn);
  registerPageTypes(builtIn);
  registerPartTypes(builtIn);
}

/** These never come from a context's fallback. */
function registerOwnTypes(builtIn: Register): void {
  // Every site is given these four from its start, so nothing ever asks for their default.
  for (const token of [Composite, Bundle, IContainer, IPartDescriptor] as Token<unknown>[]) {
    builtIn(
      token,
      factoryOf((container) => container.get(token)),
      NEVER_INHERITED,
    );
  }
  builtIn(Lifetime, SiteLifetime, NEVER_INHERITED);
  builtIn(ResourceManager, LocalResourceManager, NEVER_INHERITED);
  builtIn(IErrorContext, PluginErrorContext, NEVER_INHERITED);
  builtIn(
    ISecondaryId,
    factoryOf(() => ({ getSecondaryId: nothing })),
    NEVER_INHERITED,
  );
  builtIn(
    ISavedState,
    factoryOf(() => ({ getState: nothing })),
    NEVER_INHERITED,
  );
  builtIn(IEditorInput, EmptyEditorInput, NEVER_INHERITED);
  builtIn(IContextMenus, ContextMenus, NEVER_INHERITED);

  builtIn(IFormDialogs, FormDialogs, NEVER_INHERITED);
  builtIn(IProgressService, ProgressService, NEVER_INHERITED);
}

function registerSiteTypes(builtIn: Register): void {
  builtIn(INameable, TitleState);
  builtIn(ISelectionHandler, SelectionState);
  builtIn<IMessageDialogs>(IMessageDialogs, MessageDialogs, {
    forSingletons: factoryOf(
      (container) => new MessageDialogs(undefined, container.get(HostWindows)),
    ),
  });
  builtIn(IInputDialogs, InputDialogs);
  builtIn<INotifications>(INotifications, Notifications, {
    forSingletons: factoryOf(
      (container) => new Notifications(undefined, container.get(HostWindows)),
    ),
  });
  builtIn(IFileDialogs, FileDialogs);
  builtIn(
    ILayoutHandler,
    factoryOf(() => ({ flushLayout: nothing })),
  );
  builtIn<IDirtyHandler>(IDirtyHandler, DirtyState, {
    wrapInherited: (inherited, container) =>
      new DirtyState(controlOf(container), container.get(PartChanges)).reportTo(inherited, true),
  });
  builtIn<IActionBars>(IActionBars, SiteActionBars, {
    wrapInherited: (inherited, container) =>
      new SiteActionBars(controlOf(container)).connect(inherited),
  });
  const workspaceIn = (container: IContainer): Workspace =>
    new Workspace(container.get(WorkspaceServices), controlOf(container));
  builtIn<IWorkspace>(IWorkspace, factoryOf(workspaceIn), {
    forSingletons: factoryOf((container) => new Workspace(container.get(WorkspaceServices))),
    wrapInherited: (inherited, container) =>
      inherited instanceof Workspace ? workspaceIn(container) : inherited,
  });
  builtIn<IMultiplexer>(
    IMultiplexer,
    factoryOf((container) => new ChildMultiplexer(() => true, new Emitter<[boolean]>(), container)),
    {
      wrapInherited: (inherited) =>
        new ChildMultiplexer(
          () => inherited.isActive(),
          { add: (listener) => inherited.onActiveChanged(listener) },
          { get: (token) => inherited.getShared(token) },
        ),
    },
  );
}

function registerPageTypes(builtIn: Register): void {
  const pageIn = (container: IContainer) =>
    container.get(PageBindings).pageOf(controlOf(container));
  const requirePage = (container: IContainer): IWorkbenchPage => {
    const page = pageIn(container);
    if (!page) throw failure(t('This needs a workbench page, and none is open.'));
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
      wrapInherited: (inherited) => new SitePartService(inherited),
    },
  );
  builtIn<ISelectionService>(
    ISelectionService,
    factoryOf((container) => new SiteSelectionService(pageIn(container))),
    {
      wrapInherited: (inherited) => new SiteSelectionService(inherited),
    },
  );
}

function registerPartTypes(builtIn: Register): void {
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
