import { APP_ORIGIN, type StartupData } from '../../shared/ipc/app';
import { WORKBENCH } from '../../shared/l10n/language';
import { t, translateLabel } from '../../shared/l10n/translate';
import { ICON_PATH } from '../../shared/manifests/product';
import { commandFor } from '../../shared/manifests/roles';
import type { Updates } from '../dialogs/updates';
import type { HostWindow } from '../native-windows/host-window';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { ask } from '../widgets/message-dialog';
import { notify } from '../widgets/notifications';
import type { OpenTexts } from '../workspace/open-texts';
import type { CommandHandler } from './command';

/** Looking for each line of a longer text in the log would take seconds. */
const MAX_PRIVATE_LENGTH = 1_000_000;

export interface HelpCommandServices {
  catalogue: Catalogue;
  /** Runs another command. */
  execute: (commandId: string, host: HostWindow) => Promise<void>;
  main: MainProcess;
  texts: OpenTexts;
  appUpdates: Updates;
  startup: StartupData;
}

export function helpCommands({
  catalogue,
  execute,
  main,
  texts,
  appUpdates,
  startup,
}: HelpCommandServices) {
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
    'mullion.copyDiagnostics': {
      inDialogs: true,
      async run({ host }) {
        const open = texts.all().filter(({ length }) => length <= MAX_PRIVATE_LENGTH);
        await main.call(
          'copyDiagnostics',
          open.map((text) => text.getText()),
        );
        notify(
          host.view.document,
          'info',
          t('The diagnostics are on the clipboard.'),
          t('They have the versions, the plugins and the end of the log, which may name files.'),
        );
      },
    },
    'mullion.checkForUpdates': { run: () => appUpdates.checkForUser() },
    'mullion.about': {
      run({ host }) {
        const { product, electronVersion, fallbackRuntime } = startup;
        // Not translated: Electron is the name of a product.
        const electron = `Electron ${electronVersion}`;
        const { description, author, homepage, licence } = product;
        const lines = [
          description && translateLabel(WORKBENCH, description),
          author,
          homepage,
          licence && t('{licence} licence', { licence }),
          fallbackRuntime
            ? t('{electron}, the fallback runtime, for development and tests only', { electron })
            : electron,
        ];
        return ask(host.shell, {
          kind: 'info',
          title: t('About'),
          message: `${product.name} ${product.version}`,
          image: APP_ORIGIN + ICON_PATH,
          detail: lines.filter(Boolean).join('\n'),
          answers: { ok: t('OK') },
        });
      },
    },
  } satisfies Record<string, CommandHandler>;
}
