// The servers' items in the status line, and what those lead to.
import {
  element,
  Emitter,
  IStatus,
  Locale,
  PlatformUI,
  Shell,
  showQuickPick,
  t,
  type Disposable,
  type INotifications,
  type IStatusBar,
} from 'mullion';
import type { Source } from './client/entry';
import type { Server, ServerState } from './client/server';
import { labelOfState } from './client/state-labels';

/** What needs the user comes first. */
// Not translated: these are the ids of states.
const URGENCY: ServerState[] = [
  'failed',
  'not trusted',
  'not installed',
  'starting',
  'running',
  'stopped',
];

const activeShell = (): Shell | undefined =>
  PlatformUI.getWorkbench().getActiveWorkbenchWindow()?.getShell();

const placeOf = ({ folders }: Server): string =>
  folders.isDetached ? t('texts that are not on the disk') : folders.root;

const purposeOf = ({ folders }: Server): string =>
  folders.isDetached
    ? t('The language server for texts that are not on the disk')
    : t('The language server for {folder}', { folder: folders.root });

/** @param hasPeers whether the same server also runs elsewhere, so that its place must be named */
function failureOf({ name, reason, folders }: Server, hasPeers: boolean): string {
  if (!hasPeers) return t('The language server {name} has stopped. {reason}', { name, reason });
  return folders.isDetached
    ? t('The language server {name} for texts that are not on the disk has stopped. {reason}', {
        name,
        reason,
      })
    : t('The language server {name} for {folder} has stopped. {reason}', {
        name,
        folder: folders.root,
        reason,
      });
}

function describe({ name, state, session }: Server): string {
  const [work] = session?.progress.values() ?? [];
  if (!work) return t('{name}: {state}', { name, state: labelOfState(state) });
  const percentage =
    typeof work.percentage === 'number'
      ? ` ${Locale.number(work.percentage / 100, { style: 'percent' })}`
      : '';
  return t('{name}: {state}', { name, state: `${work.title.slice(0, 60)}${percentage}` });
}

async function showLog(server: Server): Promise<void> {
  const parent = activeShell();
  if (!parent) return;
  const dialog = new Shell(parent);
  const log = element(
    'pre',
    { class: 'languages-log', tabindex: 0, role: 'log' },
    server.log || t('It has not said anything.'),
  );
  dialog.setText(t('Log of {name}', { name: server.name }));
  dialog.element.append(log);
  const closed = dialog.open();
  log.scrollTop = log.scrollHeight;
  await closed;
}

export async function manage(server: Server): Promise<void> {
  const anchor = activeShell()?.element;
  const choices = [
    { label: t('Show Log'), run: () => showLog(server) },
    { label: t('Restart'), detail: placeOf(server), run: () => server.restart() },
  ];
  const chosen =
    anchor &&
    (await showQuickPick(anchor, server.name, choices, {
      centered: true,
      placeholder: describe(server),
    }));
  await chosen?.run();
}

/** Asks only if there are several. */
export async function chooseServer(servers: readonly Server[]): Promise<Server | undefined> {
  const anchor = activeShell()?.element;
  if (servers.length < 2 || !anchor) return servers[0];
  const choices = servers.map((server) => ({
    server,
    label: describe(server),
    detail: placeOf(server),
  }));
  return (await showQuickPick(anchor, t('Language servers'), choices, { centered: true }))?.server;
}

/** The state of those servers that most need the user, and how many are in it. */
function summaryOf(servers: readonly Server[]): string {
  const rankOf = ({ state, session }: Server): number =>
    URGENCY.indexOf(state) * 2 + (session?.progress.size ? 0 : 1);
  const [first] = servers.toSorted((a, b) => rankOf(a) - rankOf(b));
  if (!first) return '';
  if (servers.length === 1) return describe(first);
  const alike = servers.filter((each) => rankOf(each) === rankOf(first)).length;
  const [status, count] = [describe(first), servers.length];
  return alike < count
    ? t('{status} ({alike, number} of {count, number})', { status, alike, count })
    : t('{status} ({count, number})', { status, count });
}

function tooltipOf(servers: readonly Server[]): string {
  const [first] = servers;
  if (first && servers.length === 1)
    return first.reason || [describe(first), purposeOf(first)].join('\n');
  const lines = servers.map((each) =>
    t('{name}: {state}', { name: placeOf(each), state: labelOfState(each.state) }),
  );
  return [summaryOf(servers), ...lines].join('\n');
}

const logActionOf = (server: Server) => ({
  id: 'log',
  label: t('Show Log'),
  run: () => showLog(server),
});

/** Shows one item for all the servers of an entry, so that many folders do not fill the line. */
export class ServerStatus {
  private readonly listening = new Map<Server, Disposable[]>();
  private readonly items = new Map<Source, { changed: Emitter; shown: Disposable }>();

  constructor(
    private readonly statusBar: IStatusBar,
    private readonly notifications: INotifications,
  ) {}

  add(server: Server): void {
    this.listening.set(server, [
      server.changed.add(() => this.update(server.source)),
      server.failed.add(() => this.reportFailure(server)),
    ]);
    this.update(server.source);
  }

  remove(server: Server): void {
    for (const each of this.listening.get(server) ?? []) each.dispose();
    this.listening.delete(server);
    this.update(server.source);
  }

  private serversOf(source: Source): Server[] {
    return [...this.listening.keys()].filter((each) => each.source === source && !each.isHidden);
  }

  private update(source: Source): void {
    const item = this.items.get(source);
    if (this.serversOf(source).length === 0) {
      item?.shown.dispose();
      this.items.delete(source);
    } else if (item) {
      item.changed.fire();
    } else {
      this.show(source);
    }
  }

  private show(source: Source): void {
    const changed = new Emitter();
    const servers = (): Server[] => this.serversOf(source);
    const shown = this.statusBar.add({
      id: `mullion.languages.${source.data.id}`,
      get label() {
        return summaryOf(servers());
      },
      get tooltip() {
        return tooltipOf(servers());
      },
      onDidChange: (listener) => changed.add(listener),
      run: async () => {
        const all = servers();
        const server = all.length === 1 ? all[0] : await chooseServer(all);
        if (server) await this.attendTo(server);
      },
    });
    this.items.set(source, { changed, shown });
  }

  private attendTo(server: Server): unknown {
    if (server.state === 'not trusted') return server.askForTrust();
    if (server.state !== 'not installed') return manage(server);
    return this.notifications.show(IStatus.INFO, server.reason, [
      { id: 'again', label: t('Look Again'), run: () => server.restart() },
      ...(server.log ? [logActionOf(server)] : []),
    ]);
  }

  private reportFailure(server: Server): void {
    this.notifications.show(
      IStatus.ERROR,
      failureOf(server, this.serversOf(server.source).length > 1),
      [logActionOf(server), { id: 'restart', label: t('Restart'), run: () => server.restart() }],
    );
  }
}
