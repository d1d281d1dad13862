// The renderer's entry. It is also the file that plugins get as the module `mullion`.
import './styles/index.css';
import type { Bridge } from '../shared/ipc/contract';
import type { StartupData } from '../shared/ipc/app';
import { messageOf } from '../shared/base/unexpected-error';
import { setWording, useLanguage, WORKBENCH } from '../shared/l10n/language';
import { isEnglish } from '../shared/l10n/tags';
import { t } from '../shared/l10n/translate';
import { compose } from './composition/compose';
import { run } from './composition/run';
import { runWithoutWindow } from './composition/run-without-window';
import * as api from './index';
import { Log } from './platform/log';
import { MainProcess } from './platform/main-process';
import type { Exports } from './plugins/plugin-runtime';
import { notify } from './widgets/notifications';

export * from './index';

/** Errors name the tokens. Having the bundler keep the name of every function would cost the start 10 ms. */
function nameExports(): void {
  for (const [name, value] of Object.entries(api))
    if (typeof value === 'function') Object.defineProperty(value, 'name', { value: name });
}

async function start(): Promise<void> {
  const main = new MainProcess((window as unknown as { mullionHost: Bridge }).mullionHost);
  const log = new Log(main);
  // The page comes with the product's name.
  const name = document.title;
  log.follow(window);
  main.on('ping', () => main.call('pong'));
  try {
    const answering = main.call('startup');
    nameExports();
    const startup = JSON.parse(await answering) as StartupData;
    useLanguage(startup.locale);
    setWording(WORKBENCH, startup.wording);
    // It chooses the fonts of Chinese and Japanese, and a screen reader's voice. Any change restyles the page.
    if (!isEnglish(startup.locale)) document.documentElement.lang = startup.locale;
    const importModule = (url: string) => import(url) as Promise<Exports>;
    const workbench = compose({ view: window, main, log, startup, importModule });
    if (startup.isWindowless) return await runWithoutWindow(workbench, window);
    await run(workbench);
    await workbench.firstPaint.show();
  } catch (error) {
    log.addError(error);
    main.send('startFailed', messageOf(error));
    notify(document, 'error', t('{name} could not start.', { name }), messageOf(error));
  }
}

void start();
