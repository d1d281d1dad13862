import { clipboard } from 'electron';
import * as z from 'zod/mini';
import type { StartupData, AppCalls } from '../../../shared/ipc/app';
import { currentLanguage } from '../../../shared/l10n/language';
import type { Product } from '../../../shared/manifests/product';
import type { FileWriter } from '../../files/file-writer';
import { isFallbackRuntime } from '../../installation';
import type { PluginSet } from '../../plugins/plugin-set';
import { SourcePositions } from '../../plugins/source-positions';
import { withoutSecrets } from '../../remote/secret-filter';
import type { LogFile } from '../../store/log-file';
import type { Secrets } from '../../store/secrets';
import type { UserData } from '../../store/user-data';
import type { Watchdog } from '../../windows/watchdog';
import { type Windows, workAreas } from '../../windows/windows';
import type { Inbox } from '../inbox';
import type { Handlers } from '../ipc-server';
import type { Transfers } from '../transfers';
import { text, nothing } from './arguments';

interface AppServices {
  product: Product;
  log: LogFile;
  inbox: Inbox;
  data: UserData;
  plugins: PluginSet;
  windows: Windows;
  writer: FileWriter;
  watchdog: Watchdog | undefined;
  isWindowless: boolean;
  secrets: Secrets;
  quitAndStartAgain: () => Promise<void>;
  stayReady: () => Promise<void>;
  /** What can wait until the first window has been on screen for a moment. */
  settle: () => Promise<void>;
  closeSocket: () => Promise<void>;
  transfers: Transfers;
  /** Where the user's plugins are installed. */
  pluginsFolder: string;
  load: () => ReturnType<UserData['load']>;
}

export function appHandlers({
  product,
  log,
  inbox,
  data,
  plugins,
  windows,
  writer,
  watchdog,
  isWindowless,
  closeSocket,
  secrets,
  quitAndStartAgain,
  stayReady,
  settle,
  transfers,
  pluginsFolder,
  load,
}: AppServices): Handlers<AppCalls> {
  const positions = new SourcePositions(plugins.host);
  return {
    startup: {
      args: nothing,
      async answer() {
        const loaded = await load();
        transfers.clear();
        windows.isListening = true;
        return JSON.stringify({
          ...loaded,
          recovered: loaded.recovered.map((copy) => ({
            ...copy,
            snapshot: { ...copy.snapshot, text: transfers.carry(copy.snapshot.text) },
          })),
          ...plugins.toData(),
          ...inbox.deliverTo(windows),
          trustedFolders: data.trust.folders,
          product,
          locale: currentLanguage().locale,
          electronVersion: process.versions.electron,
          fallbackRuntime: isFallbackRuntime(),
          safeMode: plugins.safeMode,
          isWindowless,
          userPluginsFolder: pluginsFolder,
          logFile: log.file,
          preferencesFile: data.preferences.file,
          workAreas: workAreas(),
        } satisfies StartupData);
      },
    },
    quit: {
      args: z.tuple([z.boolean()]),
      async answer(restart) {
        await Promise.all([writer.idle(), secrets.idle(), data.idle(), closeSocket()]);
        await (restart ? quitAndStartAgain() : windows.quit());
      },
    },
    stayReady: {
      args: nothing,
      answer: () => stayReady(),
    },
    made: {
      args: nothing,
      answer: () => windows.showFirst(),
    },
    settled: {
      args: nothing,
      answer: () => settle(),
    },
    log: {
      args: z.tuple([text]),
      answer(text) {
        const mapped = withoutSecrets(positions.applyTo(text), secrets.known());
        log.append(mapped);
        return mapped;
      },
    },
    entering: {
      args: z.tuple([text]),
      answer: (pluginId) => watchdog?.entering(pluginId),
    },
    pong: {
      args: nothing,
      answer: () => watchdog?.answered(),
    },
    echo: {
      args: z.tuple([text]),
      answer: (token) => windows.send('echo', token),
    },
    copyDiagnostics: {
      args: z.tuple([z.array(text)]),
      async answer(texts) {
        const { describeForBugReport } = await import('../../diagnostics/diagnostics');
        const { catalogue, safeMode } = plugins;
        const app = { product, catalogue, safeMode, logFile: log.file };
        await clipboard.writeText(
          await describeForBugReport(app, { secrets: secrets.known(), texts }),
        );
      },
    },
  };
}
