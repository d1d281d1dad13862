import { translateKey } from '../../shared/commands/key-names';
import { t } from '../../shared/l10n/translate';
import type { Commands } from '../commands/commands';
import type { Composite } from '../components/composite';
import type { ICommandService } from '../contracts/actions';
import type { CommandCallOptions } from '../contracts/command-calls';
import type { IWorkbenchPage } from '../contracts/workbench';
import { listen } from '../platform/dom';
import { cancellation } from '../platform/status';
import type { HostWindows } from '../native-windows/host-windows';
import type { MenuModels } from './menu-models';

/** The commands as a part sees them, in its own window. */
export function commandServiceFor(
  control: Composite,
  page: IWorkbenchPage | undefined,
  commands: Commands,
  menuModels: MenuModels,
  hostWindows: HostWindows,
): ICommandService {
  return {
    execute: (id, argument) => commands.execute(id, hostWindows.of(control.element), argument),
    call<T>(id: string, args?: object, { signal, selection, onProgress }: CommandCallOptions = {}) {
      const host = hostWindows.of(control.element);
      const isShown = page?.getWorkbenchWindow().getActivePage() === page;
      const context = page && !isShown ? commands.contextOfPage(page) : commands.contextIn(host);
      const result = commands.call(id, context, args, { signal, selection, onProgress });
      return (signal ? unlessAborted(result, signal, id) : result) as Promise<T>;
    },
    getCommands: () =>
      (menuModels.modelIn(hostWindows.of(control.element))?.palette() ?? []).map((each) =>
        each.key === undefined ? each : { ...each, key: translateKey(each.key) },
      ),
  };
}

/** The caller does not wait for a command that ignores its signal. */
function unlessAborted(
  result: Promise<unknown>,
  signal: AbortSignal,
  id: string,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(cancellation(t('{id} was cancelled.', { id })));
    const listening = listen(signal, 'abort', cancel);
    result.then(resolve, reject).then(() => listening.dispose(), reject);
    if (signal.aborted) cancel();
  });
}
