import {
  Errors,
  IBackend,
  IFileDialogs,
  injectable,
  INotifications,
  IPreferenceStore,
  IProgressService,
  IStatus,
  Locale,
  t,
  type Remote,
} from 'mullion';
import type { JsDebugSource } from '../backend/js-debug';
import { firstOf } from '../first-signal';

const VERSION = '1.117.0';
const ARCHIVE = `js-debug-dap-v${VERSION}.tar.gz`;
const RELEASE = {
  address: `https://github.com/microsoft/vscode-js-debug/releases/download/v${VERSION}/${ARCHIVE}`,
  sha256: 'ad8d04ede9d4b75cc290fd5438a65047a06f786d04f604b6112485b36f090772',
};

/** Finds the user's copy of js-debug, and offers to install one if there is none. */
@injectable()
export class JsDebugInstaller {
  private readonly backend: Remote<typeof import('../backend')>;

  constructor(
    backend: IBackend,
    private readonly preferences: IPreferenceStore,
    private readonly notifications: INotifications,
    private readonly files: IFileDialogs,
    private readonly progress: IProgressService,
  ) {
    this.backend = backend.connect();
  }

  /** Resolves to the path of its server. It throws a cancellation if the user declines, or stops the start. */
  async require(stopped = new AbortController().signal): Promise<string> {
    const found = await this.backend.findJsDebug(undefined);
    if (found !== undefined) return found;
    const source = await this.ask(stopped);
    if (!source || stopped.aborted) throw Errors.cancellation();
    return this.progress.run(t('Installing js-debug'), (monitor) =>
      this.backend.installJsDebug(source, {
        signal: firstOf(monitor.signal, stopped).signal,
        onEvent: ({ received, total }) =>
          monitor.report(Locale.size(received), total && received / total),
      }),
    );
  }

  private ask(stopped: AbortSignal): Promise<JsDebugSource | undefined> | undefined {
    if (stopped.aborted) return undefined;
    const mirror = this.preferences.getString('mullion.debug.jsDebugAddress').trim();
    const offer = mirror
      ? t(
          'Debugging JavaScript needs js-debug. Download it from {address}, or choose a copy of {archive} on your disk.',
          { address: mirror, archive: ARCHIVE },
        )
      : t(
          'Debugging JavaScript needs js-debug. Download it from Microsoft’s release {version} on github.com, or choose a copy of {archive} on your disk.',
          { version: VERSION, archive: ARCHIVE },
        );
    return new Promise((resolve) => {
      const note = this.notifications.show(
        IStatus.INFO,
        offer,
        [
          {
            id: 'download',
            label: t('Download'),
            run: () => resolve(mirror ? { address: mirror } : RELEASE),
          },
          { id: 'archive', label: t('Choose Archive'), run: () => resolve(this.chooseArchive()) },
        ],
        () => resolve(undefined),
      );
      stopped.addEventListener('abort', () => {
        note.dispose();
        resolve(undefined);
      });
    });
  }

  private async chooseArchive(): Promise<JsDebugSource | undefined> {
    const [file] = await this.files.openFiles(t('Choose {archive}', { archive: ARCHIVE }));
    return file === undefined ? undefined : { file };
  }
}
