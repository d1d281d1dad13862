// The shortest way to the first window. All else loads while that window's process is starting.
import { app, Menu, protocol, session } from 'electron';
import { type CommandLine, parseCommandLine } from './cli/command-line';
import { restrictContents, restrictSession } from './security';
import { Inbox } from './inbox';
import { type OpenRequest, PAGE_URL } from '../shared/ipc';
import { firstLook } from './store/first-look';
import { applyTheme } from './theme';
import { Windows } from './windows';
import { serve, respond } from './app-scheme';
import { firstPage } from './first-page';

/** For the page to reach its process. */
const HEAD_START_MS = 15;

export async function start(line: CommandLine): Promise<void> {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: 'mullion', privileges }]);
  Menu.setApplicationMenu(null);
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));

  const inbox = new Inbox(line.request);
  app.on('second-instance', (_event, _argv, _cwd, handed) =>
    inbox.open(JSON.parse((handed as { request: string }).request) as OpenRequest),
  );
  app.on('open-file', (event, file) => {
    event.preventDefault();
    inbox.open(parseCommandLine(['--', file], '/').request);
  });

  await app.whenReady();
  const { theme, place, inFront } = firstLook(app.getPath('userData'));
  applyTheme(theme);
  restrictSession(session.defaultSession);
  let begin = (): void => undefined;
  // Once the page is out, its process is busy starting, and this one has time.
  const plugins = new Promise<void>((resolve) => (begin = resolve))
    .then(() => import('./application'))
    .then(({ startApplication }) => startApplication(line, windows, inbox));
  // protocol.handle would load Node's whole fetch implementation on the way to the first paint.
  protocol.registerBufferProtocol('mullion', ({ url }, answer) => {
    if (url !== PAGE_URL) return void serve(url, plugins).then(answer);
    answer(respond(firstPage(inFront, line.request), '.html'));
    setTimeout(begin, HEAD_START_MS);
  });
  const windows = new Windows(place);
  await plugins;
}
