import { DisposableStore } from '../../shared/base/disposable';
import type { PluginData } from '../../shared/ipc/plugins';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { childrenOf, type Composite } from '../components/composite';
import type { HostWindows } from '../native-windows/host-windows';
import type { Page } from '../pages/page';
import type { StoredInputs } from '../pages/stored-input';
import { unsavedIn } from '../parts/part-saver';
import { recordOf } from '../parts/site';
import type { Catalogue } from '../plugins/catalogue';
import type { PluginRuntime } from '../plugins/plugin-runtime';
import { prepareReload } from '../plugins/reload-plan';
import { notify } from '../widgets/notifications';
import { Shell } from '../widgets/shell';
import type { OpenTexts } from '../workspace/open-texts';
import type { WindowList } from './window-list';

/** Carries the changes of plugin folders into the running workbench. */
export class PluginUpdates {
  private readonly queue = new TaskQueue();
  private readonly failureNotices = new DisposableStore();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly runtime: PluginRuntime,
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    private readonly texts: OpenTexts,
    private readonly inputs: StoredInputs,
  ) {
    runtime.main.on('pluginsChanged', (data, stale) =>
      this.queue.enqueue(() => this.apply(data, stale)),
    );
  }

  /** Settles when every change that the main process has told of is carried out. */
  applied(): Promise<void> {
    return this.queue.idle();
  }

  private async apply(data: PluginData, stale: readonly string[]): Promise<void> {
    const { catalogue, windows, hostWindows, texts, failureNotices } = this;
    const { plugins, changed, failures } = await prepareReload(
      catalogue,
      this.runtime,
      data.plugins,
      stale,
    );
    // A part that is on its way would come with the old code.
    await Promise.all(windows.allPages().map(({ parts }) => parts.whenNoneIsLoading()));
    if (windows.hasEnded) return;
    failureNotices.clear();
    const page = hostWindows.activeDocument();
    for (const error of failures) {
      reportUnexpectedError(error);
      failureNotices.add(
        notify(
          page,
          'warning',
          t('A plugin’s new code cannot run, so the old goes on.'),
          messageOf(error),
        ),
      );
    }

    for (const model of texts.all()) texts.hold(model);
    const busy = windows.allPages().flatMap((each) => this.unloadParts(each, changed));
    for (const host of hostWindows.all()) closeDialogs(host.shell, changed);
    catalogue.replace(plugins, data);
    for (const each of windows.allPages()) each.perspectives.applyExtensions();
    await Promise.all(windows.allPages().map(({ parts }) => parts.reload()));
    texts.releaseRetainedSoon();
    for (const name of busy)
      notify(
        page,
        'info',
        t('{name} has unsaved changes that it cannot hand over, so it goes on with its old code.', {
          name,
        }),
      );
  }

  /** Gives the names of the parts that must stay as they are. */
  private unloadParts({ parts }: Page, ids: ReadonlySet<string>): string[] {
    const { inputs } = this;
    const affected = parts
      .all()
      .filter(
        (reference) =>
          ids.has(reference.pluginId) ||
          ids.has(inputs.pluginOf(reference.input) ?? '') ||
          holdsPartOf(reference.pane.holder, ids),
      );
    const unloaded = parts.unload(affected);
    for (const reference of unloaded) {
      const state = reference.input && inputs.stateOf(reference.input);
      if (state) reference.input = inputs.fromState(state);
    }
    return affected.filter((each) => !unloaded.includes(each)).map((each) => each.getTitle());
  }
}

function holdsPartOf(composite: Composite, ids: ReadonlySet<string>): boolean {
  return (
    ids.has(recordOf(composite)?.scope.pluginId ?? '') ||
    childrenOf(composite).some((child) => holdsPartOf(child, ids))
  );
}

/** Nothing can make a dialog again, so one with unsaved changes stays. */
function closeDialogs(parent: Composite, ids: ReadonlySet<string>): void {
  for (const child of childrenOf(parent)) {
    if (child instanceof Shell && holdsPartOf(child, ids) && unsavedIn(child).length === 0)
      child.dispose();
  }
}
