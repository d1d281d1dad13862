// The commands that make and install plugins.
import type { StartupData } from '../../shared/ipc';
import { Paths } from '../../shared/paths';
import type { IPerspectiveRegistry } from '../contracts/registries';
import type { IFileDialogs } from '../contracts/site-interfaces';
import type { HostWindow } from '../native-windows/host-window';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { askForText } from '../widgets/input-dialog';
import { ask } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import type { FileOpener } from '../workbench/file-opener';
import type { Behaviour, Situation } from './command';

export interface AuthoringNeeds {
  files: FileOpener;
  perspectives: IPerspectiveRegistry;
  catalogue: Catalogue;
  main: MainProcess;
  startup: StartupData;
  pickersIn: (host: HostWindow) => IFileDialogs;
}

const AUTHORING_PERSPECTIVE = 'mullion.pluginDevelopment';

async function newPlugin(
  { host, window }: Situation,
  { files, perspectives, main, startup }: AuthoringNeeds,
): Promise<void> {
  const name = await askForText(host.shell, {
    title: 'New Plugin',
    label: 'Name of its folder, in your plugins folder',
    validate: (text) =>
      /^[a-z\d][\w -]*$/i.test(text) ? undefined : 'Use letters, digits, spaces, "-" and "_".',
  });
  if (name === undefined) return;
  const folder = Paths.join(startup.userPluginsFolder, name);
  await main.call('newPlugin', folder);
  const perspective = perspectives.findPerspectiveWithId(AUTHORING_PERSPECTIVE);
  const page = await files.openFolder(window, folder, perspective?.getId());
  await page?.front.openEditor(Paths.join(folder, 'index.ts'));
  notify(
    page?.root.element.ownerDocument ?? host.view.document,
    'info',
    'The plugin is running.',
    'Its view is under Window > Show View. Each save reloads it.',
  );
}

async function installPlugin(
  { host }: Situation,
  { catalogue, main, pickersIn }: AuthoringNeeds,
): Promise<void> {
  const folder = await pickersIn(host).openFolder('Install Plugin from Folder');
  if (folder === undefined) return;
  const { id, name, version } = await main.call('inspectPlugin', folder);
  const present = catalogue.plugin(id)?.manifest.version;
  const answer = await ask(host.shell, {
    kind: 'warning',
    title: 'Install Plugin',
    message: `Install ${name} ${version}${present ? `, in place of version ${present}` : ''}?`,
    detail:
      'A plugin runs with your rights: it can read, change and send all that you can. Install it only if you trust its author.',
    answers: ['Cancel', 'Install'],
  });
  if (answer !== 'Install') return;
  await main.call('installPlugin', folder);
  notify(host.view.document, 'info', `${name} is installed.`);
}

export const authoringCommands = (needs: AuthoringNeeds) =>
  ({
    'mullion.newPlugin': { run: (situation) => newPlugin(situation, needs) },
    'mullion.installPlugin': { run: (situation) => installPlugin(situation, needs) },
    'mullion.openPluginsFolder': {
      run: () => needs.main.call('openInSystem', needs.startup.userPluginsFolder),
    },
  }) satisfies Record<string, Behaviour>;
