// A server's item in the status line, and what that leads to.
import {
  element,
  IStatus,
  PlatformUI,
  Shell,
  showQuickPick,
  type Disposable,
  type INotifications,
  type IStatusBar,
} from 'mullion';
import type { Server } from './client/server';

const activeShell = (): Shell | undefined =>
  PlatformUI.getWorkbench().getActiveWorkbenchWindow()?.getShell();

function describe({ name, state, session }: Server): string {
  const [work] = session?.progress.values() ?? [];
  if (!work) return `${name}: ${state}`;
  const percentage = typeof work.percentage === 'number' ? ` ${Math.round(work.percentage)}%` : '';
  return `${name}: ${work.title.slice(0, 60)}${percentage}`;
}

async function showLog(server: Server): Promise<void> {
  const parent = activeShell();
  if (!parent) return;
  const dialog = new Shell(parent);
  const log = element(
    'pre',
    { class: 'languages-log', tabindex: 0, role: 'log' },
    server.log || 'It has not said anything.',
  );
  dialog.setText(`Log of ${server.name}`);
  dialog.element.append(log);
  const closed = dialog.open();
  log.scrollTop = log.scrollHeight;
  await closed;
}

export async function manage(server: Server): Promise<void> {
  const anchor = activeShell()?.element;
  const choices = [
    { label: 'Show Log', run: () => showLog(server) },
    { label: 'Restart', detail: server.folders.root, run: () => server.restart() },
  ];
  const chosen =
    anchor &&
    (await showQuickPick(anchor, server.name, choices, {
      centered: true,
      placeholder: describe(server),
    }));
  await chosen?.run();
}

export function showStatus(
  server: Server,
  statusBar: IStatusBar,
  notifications: INotifications,
): Disposable {
  const showsLog = { id: 'log', label: 'Show Log', run: () => showLog(server) };
  const actions = [showsLog, { id: 'restart', label: 'Restart', run: () => server.restart() }];
  server.failed.add(() =>
    notifications.show(
      IStatus.ERROR,
      `The language server ${server.name} has stopped. ${server.reason}`,
      actions,
    ),
  );
  return statusBar.add({
    id: `mullion.languages.${server.source.data.id}`,
    get label() {
      return describe(server);
    },
    get tooltip() {
      return server.reason || `The language server for ${server.folders.root}`;
    },
    onDidChange: (listener) => server.changed.add(listener),
    run() {
      if (server.state === 'not trusted') return server.askForTrust();
      if (server.state === 'not installed')
        return notifications.show(IStatus.INFO, server.reason, [
          { id: 'again', label: 'Look Again', run: () => server.restart() },
          ...(server.log ? [showsLog] : []),
        ]);
      return manage(server);
    },
  });
}
