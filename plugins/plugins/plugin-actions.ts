import disableIcon from 'lucide-static/icons/circle-off.svg';
import enableIcon from 'lucide-static/icons/circle-play.svg';
import manifestIcon from 'lucide-static/icons/file-code.svg';
import uninstallIcon from 'lucide-static/icons/trash.svg';
import {
  Bundle,
  Emitter,
  IEditorRegistry,
  ImageDescriptor,
  IMessageDialogs,
  injectable,
  INotifications,
  IPluginRegistry,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  Paths,
  t,
  type IAction,
  type IPluginDescriptor,
} from 'mullion';

const isOff = ({ state }: IPluginDescriptor): boolean => state === 'disabled';

/** What can be done to the selected plugins. Each action takes those that it suits. */
@injectable()
export class PluginActions {
  readonly actions: readonly IAction[];
  private plugins: readonly IPluginDescriptor[] = [];
  private readonly stateChanged = new Emitter();
  private readonly ownId: string;

  constructor(
    private readonly registry: IPluginRegistry,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
    editors: IEditorRegistry,
    page: IWorkbenchPage,
    images: ISharedImages,
    bundle: Bundle,
  ) {
    this.ownId = bundle.id;
    const image = (url: string): ImageDescriptor => ImageDescriptor.createFromURL(url);
    const refresh = images.getImageDescriptor('refresh');
    this.actions = [
      this.action({ id: 'enable', label: t('Enable'), image: image(enableIcon) }, isOff, (plugin) =>
        this.enable(plugin),
      ),
      this.action(
        { id: 'disable', label: t('Disable'), image: image(disableIcon) },
        (plugin) => !isOff(plugin),
        (plugin) => this.disable(plugin),
      ),
      this.action(
        { id: 'reload', label: t('Reload'), image: refresh },
        (plugin) => !isOff(plugin),
        ({ id }) => this.registry.reload(id),
      ),
      this.action(
        { id: 'manifest', label: t('Open Manifest'), image: image(manifestIcon), group: 'files' },
        () => editors.getDefaultEditor('plugin.json') !== undefined,
        ({ folder }) => page.openEditor(Paths.join(folder, 'plugin.json')),
      ),
      this.action(
        { id: 'uninstall', label: t('Uninstall'), image: image(uninstallIcon), group: 'files' },
        ({ removable }) => removable,
        ({ id }) => this.registry.uninstall(id),
      ),
    ];
  }

  setPlugins(plugins: readonly IPluginDescriptor[]): void {
    // This plugin comes last, since the view ends with it.
    this.plugins = [...plugins].sort(
      (a, b) => Number(a.id === this.ownId) - Number(b.id === this.ownId),
    );
    this.stateChanged.fire();
  }

  private action(
    look: Pick<IAction, 'id' | 'label' | 'image' | 'group'>,
    suits: (plugin: IPluginDescriptor) => boolean,
    apply: (plugin: IPluginDescriptor) => Promise<unknown>,
  ): IAction {
    return {
      ...look,
      isEnabled: () => this.plugins.some(suits),
      onDidChange: (listener) => this.stateChanged.add(listener),
      run: async () => {
        for (const plugin of this.plugins.filter(suits)) await apply(plugin);
      },
    };
  }

  private async enable({ id, name }: IPluginDescriptor): Promise<void> {
    await this.registry.setEnabled(id, true);
    const now = this.registry.getPlugins().find((plugin) => plugin.id === id);
    if (now && isOff(now) && now.reason)
      this.notifications.show(
        IStatus.INFO,
        t('{name} stays off for now. {reason}', { name, reason: now.reason }),
      );
  }

  private async disable(plugin: IPluginDescriptor): Promise<void> {
    const warning = this.warningFor(plugin);
    if (warning && !(await this.dialogs.confirm(warning))) return;
    await this.registry.setEnabled(plugin.id, false);
  }

  /** Without these two, the user lacks the tools to turn a plugin on again. */
  private warningFor({ id, name }: IPluginDescriptor): string | undefined {
    const key = `plugins.${id}`;
    if (id === this.ownId)
      return t(
        'Disable {name}? This view goes with it. To get it back, quit and remove the key "{key}" from preferences.json in the user data folder.',
        { name, key },
      );
    if (id === 'mullion.text')
      return t(
        'Disable {name}? Text files will no longer open. To get it back, enable it here, or quit and remove the key "{key}" from preferences.json in the user data folder.',
        { name, key },
      );
    return undefined;
  }
}
