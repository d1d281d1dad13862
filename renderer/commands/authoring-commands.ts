// The commands that make and install plugins.
import type { StartupData } from '../../shared/ipc/app';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import type { IPerspectiveRegistry } from '../contracts/registries';
import type { IFileDialogs } from '../contracts/site-interfaces';
import type { HostWindow } from '../native-windows/host-window';
import type { Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import type { IPluginRegistry } from '../contracts/plugins';
import type { PluginInstalls } from '../registries/plugin-installs';
import { askForText } from '../forms/input-dialog';
import { notify } from '../widgets/notifications';
import type { FileOpener } from '../workbench/file-opener';
import type { CommandHandler, CommandContext } from './command';
import type { Catalogue } from '../plugins/catalogue';

export interface AuthoringCommandServices {
  fileOpener: FileOpener;
  perspectives: IPerspectiveRegistry;
  catalogue: Catalogue;
  plugins: IPluginRegistry;
  installs: PluginInstalls;
  /** Settles when the workbench has the plugins that main has told of. */
  pluginsApplied: () => Promise<void>;
  main: MainProcess;
  files: Files;
  startup: StartupData;
  pickersIn: (host: HostWindow) => IFileDialogs;
}

const AUTHORING_PERSPECTIVE = 'mullion.pluginDevelopment';

async function newPlugin(
  context: CommandContext,
  services: AuthoringCommandServices,
): Promise<void> {
  const name = await askForText(context.host.shell, {
    title: t('New Plugin'),
    label: t('Name of its folder, in your plugins folder'),
    validate: (text) =>
      /^[a-z\d][\w -]*$/i.test(text) ? undefined : t('Use letters, digits, spaces, "-" and "_".'),
  });
  if (name !== undefined) await makePlugin(name, context, services);
}

async function firstPlugin(
  context: CommandContext,
  services: AuthoringCommandServices,
): Promise<void> {
  const isTaken = (name: string) =>
    services.files.stat(Paths.join(services.startup.userPluginsFolder, name));
  let name = 'my-plugin';
  for (let number = 2; await isTaken(name); number++) name = `my-plugin-${number}`;
  await makePlugin(name, context, services);
}

/** Makes it, and shows its code beside its running view. */
async function makePlugin(
  name: string,
  { host, window }: CommandContext,
  { fileOpener, perspectives, catalogue, pluginsApplied, main, startup }: AuthoringCommandServices,
): Promise<void> {
  const folder = Paths.join(startup.userPluginsFolder, name);
  const known = new Set(catalogue.all('views').map(({ id }) => id));
  await main.call('newPlugin', folder);
  await main.eventsDelivered();
  await pluginsApplied();
  const perspective = perspectives.findPerspectiveWithId(AUTHORING_PERSPECTIVE);
  const page = await fileOpener.openFolder(window, folder, perspective?.getId());
  const view = catalogue.all('views').find(({ id }) => !known.has(id));
  if (view) await page?.views.show(view.id);
  await page?.facade.openEditor(Paths.join(folder, 'index.ts'));
  if (view)
    notify(
      page?.root.element.ownerDocument ?? host.view.document,
      'info',
      t('The plugin is running.'),
      t('Each save reloads it.'),
    );
}

function installCommands({ plugins, installs, catalogue, pickersIn }: AuthoringCommandServices) {
  const installing = (
    choose: (host: HostWindow) => Promise<string | undefined>,
  ): CommandHandler => ({
    async run({ host }) {
      const spec = await choose(host);
      if (spec !== undefined) await plugins.install(spec);
    },
  });
  return {
    'mullion.installPlugin': installing((host) =>
      pickersIn(host).openFolder(t('Install Plugin from Folder')),
    ),
    'mullion.installPluginFile': {
      async run({ host }) {
        for (const file of await pickersIn(host).openFiles(t('Install Plugin from File')))
          await plugins.install(file);
      },
    },
    'mullion.installPluginPackage': installing(({ shell }) =>
      askForText(shell, {
        title: t('Install Plugin from npm'),
        label: t('Name of its package, perhaps with @version'),
      }),
    ),
    'mullion.updatePlugins': { run: () => installs.install(undefined) },
    'mullion.uninstallPlugin': {
      choices: () =>
        [...catalogue.allPlugins().map(({ info }) => info), ...catalogue.disabled].flatMap(
          ({ manifest, folder }) =>
            installs.holds(folder) ? { argument: manifest.id, label: manifest.name } : [],
        ),
      run: (_context, id = '') => plugins.uninstall(id),
    },
  } satisfies Record<string, CommandHandler>;
}

export const authoringCommands = (services: AuthoringCommandServices) =>
  ({
    'mullion.newPlugin': { run: (context) => newPlugin(context, services) },
    'mullion.firstPlugin': { run: (context) => firstPlugin(context, services) },
    ...installCommands(services),
    'mullion.openPluginsFolder': {
      run: () => services.files.openInSystem(services.startup.userPluginsFolder),
    },
  }) satisfies Record<string, CommandHandler>;
