import { APP_ORIGIN, type StartupData } from '../../shared/ipc/app';
import { ICON_PATH, isMullion } from '../../shared/manifests/product';
import type { MainProcess } from '../platform/main-process';
import { ask } from '../widgets/message-dialog';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { CommandHandler } from './command';

export interface HelpCommandServices {
  pages: PageLifecycle;
  main: MainProcess;
  startup: StartupData;
}

export function helpCommands({ pages, main, startup }: HelpCommandServices) {
  return {
    'mullion.documentation': {
      async run({ host, window }) {
        if (!isMullion(startup.product)) {
          host.view.open(startup.product.homepage);
          return;
        }
        await (await pages.activeIn(window)).facade.openEditor(await main.call('unpackManual'));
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
