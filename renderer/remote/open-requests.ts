import { TaskQueue } from '../../shared/base/task-queue';
import type { OpenRequest } from '../../shared/ipc/app';
import { t } from '../../shared/l10n/translate';
import { commandFor } from '../../shared/manifests/roles';
import type { Commands } from '../commands/commands';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import type { Page } from '../pages/page';
import { listen } from '../platform/dom';
import { failure } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { runForUser } from '../widgets/notifications';
import type { FileOpener } from '../workbench/file-opener';
import type { WindowList } from '../workbench/window-list';
import type { Links } from './links';

/** Carries out command lines, one after the other. */
export class OpenRequests {
  private readonly queue = new TaskQueue();

  constructor(
    private readonly files: FileOpener,
    private readonly windows: WindowList,
    private readonly commands: Commands,
    private readonly catalogue: Catalogue,
    private readonly links: Links,
  ) {}

  /** The start's own. No other comes before `restore` and it are done. */
  openFirst(restore: () => Promise<void>, request: OpenRequest): Promise<unknown> {
    return this.queue.enqueue(async () => {
      await restore();
      await this.openNow(request);
    });
  }

  /** Gives the inputs of the editors that were asked for, with undefined for a comparison that could not be opened. */
  open(request: OpenRequest): Promise<(IEditorInput | undefined)[]> {
    return this.queue.enqueue(() => {
      this.windows.active?.host.focus();
      return this.openNow(request);
    });
  }

  /** Resolves when no page has an editor on any of the request's files. */
  async openAndWait(request: OpenRequest, signal: AbortSignal): Promise<void> {
    const inputs = await this.open(request);
    const isOpen = (input: IEditorInput | undefined): boolean =>
      input !== undefined && this.windows.allPages().some(({ editors }) => editors.find(input));
    // Not translated: it goes to a script or an agent.
    if (!inputs.every(isOpen)) throw failure('A file could not be opened. The window says why.');
    while (inputs.some(isOpen) && !signal.aborted) await this.nextChange(signal);
  }

  private async openNow(request: OpenRequest): Promise<(IEditorInput | undefined)[]> {
    const page = await this.files.openRequested(request);
    const inputs: (IEditorInput | undefined)[] = request.files.map(
      ({ path }) => new FileEditorInput(path),
    );
    for (const pair of request.diffs ?? []) inputs.push(page && (await this.compare(page, pair)));
    // Its question keeps neither the start nor the next command line waiting.
    for (const link of request.links ?? []) void this.links.follow(link);
    return inputs;
  }

  private async compare(page: Page, pair: object): Promise<IEditorInput | undefined> {
    let input: IEditorInput | undefined;
    await runForUser(page.root.element.ownerDocument, async () => {
      const command = commandFor(this.catalogue.manifests(), 'diff');
      if (!command)
        throw failure(t('--diff needs a plugin that compares files, and none is running.'));
      this.windows.showPage(page);
      await this.commands.call(command.id, this.commands.contextOfPage(page.facade), pair);
      input = page.parts.activeEditor?.input;
    });
    return input;
  }

  /** It waits for the end of the task, since Open With closes one editor before it opens the other. */
  private nextChange(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        for (const listener of listeners) listener.dispose();
        setTimeout(resolve);
      };
      const listeners = [this.windows.changed.add(done), listen(signal, 'abort', done)];
    });
  }
}
