// The commands that make and install plugins.
import type { Situation, Behaviour } from './command';
import { askForText } from '../widgets/input-dialog';
import { Paths } from '../../shared/paths';
import { callHost } from '../platform/host';
import { openFolder } from '../workbench/opening';
import { notify } from '../widgets/notifications';
import { FileDialogs } from '../workspace/file-dialogs';
import { findPlugin } from '../plugins/catalogue';
import { ask } from '../widgets/message-dialog';

const AUTHORING_PERSPECTIVE = 'mullion.pluginDevelopment';

async function newPlugin({ host, window }: Situation): Promise<void> {
  const { workbench } = window;
  const name = await askForText(host.shell, {
    title: 'New Plugin',
    label: 'Name of its folder, in your plugins folder',
    validate: (text) =>
      /^[a-z\d][\w -]*$/i.test(text) ? undefined : 'Use letters, digits, spaces, "-" and "_".',
  });
  if (name === undefined) return;
  const folder = Paths.join(workbench.startup.userPluginsFolder, name);
  await callHost('newPlugin', folder);
  const perspective =
    workbench.registries.perspectives.findPerspectiveWithId(AUTHORING_PERSPECTIVE);
  const page = await openFolder(window, folder, perspective?.getId());
  await page?.front.openEditor(Paths.join(folder, 'index.ts'));
  notify(
    page?.root.element.ownerDocument ?? host.view.document,
    'info',
    'The plugin is running.',
    'Its view is under Window > Show View. Each save reloads it.',
  );
}

async function installPlugin({ host }: Situation): Promise<void> {
  const folder = await new FileDialogs(host.shell).openFolder('Install Plugin from Folder');
  if (folder === undefined) return;
  const { id, name, version } = await callHost('inspectPlugin', folder);
  const present = findPlugin(id)?.manifest.version;
  const answer = await ask(host.shell, {
    kind: 'warning',
    title: 'Install Plugin',
    message: `Install ${name} ${version}${present ? `, in place of version ${present}` : ''}?`,
    detail:
      'A plugin runs with your rights: it can read, change and send all that you can. Install it only if you trust its author.',
    answers: ['Cancel', 'Install'],
  });
  if (answer !== 'Install') return;
  await callHost('installPlugin', folder);
  notify(host.view.document, 'info', `${name} is installed.`);
}

export const AUTHORING_COMMANDS = {
  'mullion.newPlugin': { run: newPlugin },
  'mullion.installPlugin': { run: installPlugin },
  'mullion.openPluginsFolder': {
    run: ({ window }) => callHost('openInSystem', window.workbench.startup.userPluginsFolder),
  },
} satisfies Record<string, Behaviour>;
