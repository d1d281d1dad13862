import { Workbench } from './workbench';
import { Turns } from '../../shared/turns';
import { DisposableStore } from '../../shared/disposable';
import type { PluginData } from '../../shared/ipc';
import { prepareSuccession } from '../plugins/succession';
import { HostWindow } from '../widgets/host-window';
import { logError } from '../platform/log';
import { notify } from '../widgets/notifications';
import { messageOf } from '../../shared/unexpected-error';
import { openModels, hold, releaseRetainedSoon } from '../workspace/open-texts';
import { replacePlugins } from '../plugins/catalogue';
import { onHostEvent } from '../platform/host';
import { Composite, childrenOf } from '../components/composite';
import { recordOf } from '../parts/site';
import { Page } from '../pages/page';
import { pluginOfInput, stateOfInput, inputFromState } from '../pages/stored-input';
import { Shell } from '../widgets/shell';
import { unsavedIn } from '../parts/saving';

/** Carries the changes of plugin folders into the running workbench. */
export function followPlugins(workbench: Workbench): void {
  const turns = new Turns();
  const complaints = new DisposableStore();
  const apply = async (data: PluginData, stale: readonly string[]): Promise<void> => {
    const { plugins, changed, failures } = await prepareSuccession(data.plugins, stale);
    // A part that is on its way would come with the old code.
    await Promise.all(workbench.allPages().map(({ parts }) => parts.whenNoneIsLoading()));
    if (workbench.saver.isStopped) return;
    complaints.clear();
    const page = HostWindow.active().view.document;
    for (const error of failures) {
      logError(error);
      complaints.add(
        notify(
          page,
          'warning',
          'A plugin’s new code cannot run, so the old goes on.',
          messageOf(error),
        ),
      );
    }

    openModels().forEach((model) => hold(model));
    const busy = workbench.allPages().flatMap((each) => unloadParts(each, changed));
    for (const host of HostWindow.all()) closeDialogs(host.shell, changed);
    replacePlugins(plugins, data);
    for (const each of workbench.allPages()) each.perspectives.applyExtensions();
    await Promise.all(workbench.allPages().map(({ parts }) => parts.reload()));
    releaseRetainedSoon();
    for (const name of busy)
      notify(
        page,
        'info',
        `${name} has unsaved changes that it cannot hand over, so it goes on with its old code.`,
      );
  };
  onHostEvent('pluginsChanged', (data, stale) => {
    const applying = turns.take(() => apply(data, stale));
    workbench.registries.plugins.applying = applying.catch(() => undefined);
    return applying;
  });
}

function holdsPartOf(composite: Composite, ids: ReadonlySet<string>): boolean {
  return (
    ids.has(recordOf(composite)?.scope.pluginId ?? '') ||
    childrenOf(composite).some((child) => holdsPartOf(child, ids))
  );
}

/** Gives the names of the parts that must stay as they are. */
function unloadParts({ parts }: Page, ids: ReadonlySet<string>): string[] {
  const affected = parts
    .all()
    .filter(
      (reference) =>
        ids.has(reference.pluginId) ||
        ids.has(pluginOfInput(reference.input) ?? '') ||
        holdsPartOf(reference.pane.holder, ids),
    );
  const unloaded = parts.unload(affected);
  for (const reference of unloaded) {
    const state = reference.input && stateOfInput(reference.input);
    if (state) reference.input = inputFromState(state);
  }
  return affected.filter((each) => !unloaded.includes(each)).map((each) => each.getTitle());
}

/** Nothing can make a dialog again, so one with unsaved changes stays. */
function closeDialogs(parent: Composite, ids: ReadonlySet<string>): void {
  for (const child of childrenOf(parent)) {
    if (child instanceof Shell && holdsPartOf(child, ids) && unsavedIn(child).length === 0)
      child.dispose();
  }
}
