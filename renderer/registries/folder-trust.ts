import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { isTrustedFolder } from '../../shared/base/trust';
import { t } from '../../shared/l10n/translate';
import { isWorkspaceFile } from '../../shared/stored/stored-state';
import type { Consumer } from '../components/type-registry';
import type { IFolderTrust } from '../contracts/plugin-state';
import type { HostWindows } from '../native-windows/host-windows';
import { controlOf, pageOf } from '../parts/consumer-location';
import { element } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { requireUser } from '../platform/unattended';
import { notify, runForUser } from '../widgets/notifications';

/** A workspace file is trusted as a folder is, for the tasks that it holds. */
const trustLabelOf = (folder: string): string =>
  isWorkspaceFile(folder) ? t('Trust File') : t('Trust Folder');
const questionAbout = (folder: string): string =>
  isWorkspaceFile(folder)
    ? t('Do you trust the workspace file {name}?', { name: Paths.basename(folder) })
    : t('Do you trust the folder {name}?', { name: Paths.basename(folder) });
const warningAbout = (folder: string): string =>
  t('Whoever wrote what is in {folder} could then run programs with your rights.', { folder });

interface TrustRequest {
  folder: string;
  reason: string;
  /** Undefined for one that is asked in a view. */
  page: Document | undefined;
  answer(isTrusted: boolean): void;
}

/** The trusted folders, as main keeps them, and the questions about others. */
export class FolderTrust {
  readonly changed = new Emitter();
  private readonly requests = new Set<TrustRequest>();
  /** One for each folder, whoever asks. */
  private readonly notes = new Map<string, Disposable>();

  constructor(
    public folders: readonly string[],
    private readonly main: MainProcess,
    private readonly windows: HostWindows,
  ) {
    main.on('trustChanged', (now) => {
      if (JSON.stringify(now) === JSON.stringify(this.folders)) return;
      this.folders = now;
      for (const request of [...this.requests])
        if (this.isTrusted(request.folder)) request.answer(true);
      this.changed.fire();
    });
  }

  isTrusted(folder: string): boolean {
    return isTrustedFolder(this.folders, folder);
  }

  async set(folder: string, isTrusted: boolean): Promise<void> {
    await this.main.call('setTrust', folder, isTrusted);
    await this.main.eventsDelivered();
  }

  serviceFor(consumer: Consumer): IFolderTrust {
    return {
      isTrusted: (folder) => this.isTrusted(folder),
      request: (folder, reason, within) =>
        this.request(consumer, folder, String(reason ?? ''), within),
      onDidChange: (listener) => consumer.owned.track(this.changed.add(listener)),
    };
  }

  private async request(
    consumer: Consumer,
    path: string,
    reason: string,
    within?: HTMLElement,
  ): Promise<boolean> {
    // Not translated: it is for the plugin's author.
    if (typeof path !== 'string' || !Paths.isAbsolute(path))
      throw failure(
        `Trust needs an absolute path, not ${JSON.stringify(path)}.`,
        consumer.pluginId,
      );
    const folder = Paths.join(path);
    if (this.isTrusted(folder)) return true;
    // Not translated: it goes to a script or an agent.
    const remedy = `To trust it for this run, name ${folder} on the command line and add --trust-folder.`;
    requireUser(this.windows.activeDocument(), [questionAbout(folder), reason, remedy].join('\n'));
    return new Promise((resolve) => {
      const owned = new DisposableStore();
      const request: TrustRequest = {
        folder,
        reason,
        page: within ? undefined : this.documentOf(consumer),
        answer: (isTrusted) => {
          resolve(isTrusted);
          if (!this.requests.delete(request)) return;
          owned.dispose();
          if (request.page) this.showNote(folder);
        },
      };
      this.requests.add(request);
      if (within) owned.add(this.showIn(within, request));
      else this.showNote(folder);
      owned.add(consumer.owned.track(toDisposable(() => request.answer(false))));
    });
  }

  private documentOf(consumer: Consumer): Document {
    const shown = [controlOf(consumer), pageOf(consumer)?.getWorkbenchWindow().getShell()];
    return (
      shown.find((each) => each?.element.isConnected)?.element.ownerDocument ??
      this.windows.activeDocument()
    );
  }

  private showIn(parent: HTMLElement, { folder, reason }: TrustRequest): Disposable {
    const button = element('button', 'm-primary', trustLabelOf(folder));
    button.addEventListener(
      'click',
      () => void runForUser(parent.ownerDocument, () => this.set(folder, true)),
    );
    const lines = [questionAbout(folder), reason, warningAbout(folder)];
    const question = element(
      'div',
      'm-empty',
      ...lines.map((line) => element('p', {}, line)),
      button,
    );
    parent.append(question);
    return toDisposable(() => question.remove());
  }

  private showNote(folder: string): void {
    this.notes.get(folder)?.dispose();
    this.notes.delete(folder);
    const open = [...this.requests].filter((each) => each.page && each.folder === folder);
    const page = open.at(-1)?.page;
    if (!page) return;
    const decline = (): void => open.forEach((each) => each.answer(false));
    const reasons = [...new Set(open.map(({ reason }) => reason))];
    const actions = [
      {
        id: 'trust',
        label: trustLabelOf(folder),
        run: () => this.set(folder, true).finally(decline),
      },
      { id: 'decline', label: t('Not Now'), run: decline },
    ];
    const detail = [...reasons, warningAbout(folder)].join('\n');
    this.notes.set(
      folder,
      notify(page, 'warning', questionAbout(folder), detail, actions, decline),
    );
  }
}
