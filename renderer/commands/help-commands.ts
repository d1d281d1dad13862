import { APP_ORIGIN, type StartupData } from '../../shared/ipc/app';
import { ICON_PATH } from '../../shared/manifests/product';
import { commandFor } from '../../shared/manifests/roles';
import type { HostWindow } from '../native-windows/host-window';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { ask } from '../widgets/message-dialog';
import type { CommandHandler } from './command';

export interface HelpCommandServices {
  catalogue: Catalogue;
  /** Runs another command. */
  execute: (commandId: string, host: HostWindow) => Promise<void>;
  main: MainProcess;
  startup: StartupData;
}

export function helpCommands({ catalogue, execute, main, startup }: HelpCommandServices) {
  return {
    'mullion.documentation': {
      run(context) {
        const { homepage } = startup.product;
        const contents = commandFor(catalogue.manifests(), 'help');
        if (homepage) context.host.view.open(homepage);
        else if (contents) return execute(contents.id, context.host);
        return undefined;
      },
    },
    'mullion.developerTools': { inDialogs: true, run: () => main.call('toggleDeveloperTools') },
    'mullion.about': {
      run({ host }) {
        const { product, electronVersion, fallbackRuntime } = startup;
        const runtime = fallbackRuntime
          ? ', the fallback runtime, for development and tests only'
          : '';
        const { description, author, homepage, licence } = product;
        const lines = [
          description,
          author,
          homepage,
          licence && `${licence} licence`,
          `Electron ${electronVersion}${runtime}`,
        ];
        return ask(host.shell, {
          kind: 'info',
          title: 'About',
          message: `${product.name} ${product.version}`,
          image: APP_ORIGIN + ICON_PATH,
          detail: lines.filter(Boolean).join('\n'),
          answers: { ok: 'OK' },
        });
      },
    },
  } satisfies Record<string, CommandHandler>;
}
