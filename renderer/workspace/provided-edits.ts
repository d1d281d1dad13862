import { inBatches } from '../../shared/base/batches';
import { hasCode } from '../../shared/base/error-codes';
import { NO_FILE, type FileStamp } from '../../shared/ipc/texts';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import { stateOfTextInput } from '../contracts/editor-input';
import { refuseTo } from '../files/file-failure';
import type { Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { removeEmpty } from './file-operations';
import type { TextContent } from './text-content';
import type { TextFiles } from './text-files';
import type { TextModel } from './text-model';

interface ProvidedWrite {
  model: TextModel;
  /** Undefined removes the file. */
  content: TextContent | undefined;
  /** Those that are made for the file, or were, the innermost first. */
  folders: readonly string[];
}

interface Begun extends ProvidedWrite {
  /** The id of the recovery copy that has the old text. */
  copy: string;
  /** Undefined unless the write has succeeded. */
  stamp?: FileStamp;
  /** The file had been changed by another, and was not touched. */
  wasRefused?: boolean;
}

/** No file has this stamp, so a recovered text that differs from its file counts as in conflict with it. */
const UNKNOWN_STAMP = 'unknown';

/**
 * The part of one edit across files that plugins' file systems must write. The main process cannot take that
 * back after a crash. So each old text first gets a recovery copy, and then comes back as an unsaved change.
 */
export class ProvidedEdits {
  private readonly begun: Begun[] = [];

  constructor(
    private readonly files: Files,
    private readonly textFiles: TextFiles,
    private readonly main: MainProcess,
  ) {}

  /** They are to be removed in the step from which the edit counts. */
  get copies(): string[] {
    return this.begun.map(({ copy }) => copy);
  }

  async write(writes: readonly ProvidedWrite[]): Promise<void> {
    await inBatches(writes, async (write) => {
      const { input, format, stamp, file } = write.model;
      const begun: Begun = { ...write, copy: crypto.randomUUID() };
      this.begun.push(begun);
      if (stamp !== NO_FILE)
        await this.main.call('writeRecovery', begun.copy, {
          input: stateOfTextInput(input),
          format,
          stamp: UNKNOWN_STAMP,
          text: await this.textFiles.send(file.content),
        });
      begun.stamp = await this.put(write, write.content, stamp).catch((error: unknown) => {
        begun.wasRefused = hasCode(error, 'CHANGED');
        throw error;
      });
    });
  }

  /** Gives a sentence about the files that could not be put back, if there are any. Never rejects. */
  async rollBack(): Promise<string | undefined> {
    const failed: string[] = [];
    await inBatches(this.begun.splice(0), async (begun) => {
      const { model, stamp, copy } = begun;
      try {
        const old = model.stamp === NO_FILE ? undefined : model.file.content;
        if (stamp !== undefined) await this.put(begun, old, stamp);
        // A write that has failed may have damaged the file.
        else if (
          !begun.wasRefused &&
          (await this.textFiles.stampOf(model.path ?? '')) !== model.stamp
        )
          await this.put(begun, old, undefined);
        await this.main.call('removeRecovery', copy);
      } catch {
        failed.push(model.input.getToolTipText());
      }
    });
    if (failed.length === 0) return undefined;
    return t(
      'These files could not be put back, and their old texts open at the next start: {paths}.',
      { paths: Locale.list(failed) },
    );
  }

  private async put(
    { model: { path = '' }, folders }: ProvidedWrite,
    content: TextContent | undefined,
    expectedStamp: FileStamp | undefined,
  ): Promise<FileStamp> {
    if (content)
      return this.textFiles.write(path, content, { format: content.format, expectedStamp });
    const store = this.files.at(path);
    const stamp = await store.stamp(path);
    if (stamp === NO_FILE) return NO_FILE;
    if (expectedStamp !== undefined && stamp !== expectedStamp)
      return refuseTo('delete', path, 'CHANGED', t('it has been changed since it was read'));
    await store.remove(path, true);
    await removeEmpty(folders, this.files);
    return NO_FILE;
  }
}
