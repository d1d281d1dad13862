import { PLAIN_UTF8, type Encoding, type TextFormat } from '../../shared/base/encodings';
import {
  NO_FILE,
  PIECE_LENGTH,
  type TransferredText,
  type FileStamp,
  type WriteOptions,
} from '../../shared/ipc/texts';
import { Paths } from '../../shared/base/paths';
import { piecesOfText } from '../../shared/ipc/text-pieces';
import { t } from '../../shared/l10n/translate';
import { isOnDisk, type Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import type { IProgressMonitor } from '../widgets/progress';
import { TextContentBuilder, piecesOf, type TextContent } from './text-content';

/** A text as it was read from its file. */
export interface FileContent {
  content: TextContent;
  stamp: FileStamp;
  isReadOnly?: boolean;
}

export const EMPTY_FILE: FileContent = {
  content: new TextContentBuilder().finish(PLAIN_UTF8),
  stamp: NO_FILE,
};

export type ShowProgress = <T>(
  label: string,
  work: (monitor: IProgressMonitor) => Promise<T>,
) => Promise<T>;

export const isLong = (text: string | TextContent): boolean =>
  (typeof text === 'string' ? text : text.text).length > PIECE_LENGTH;

/** Takes texts to their files and back, by way of the main process. A long one goes in pieces, with progress, so that the window keeps answering. */
export class TextFiles {
  constructor(
    private readonly main: MainProcess,
    private readonly files: Files,
    private readonly showProgress: ShowProgress,
  ) {}

  async read(path: string, encoding?: Encoding): Promise<FileContent> {
    const store = this.files.at(path);
    const isReadOnly = !isOnDisk(path) && !(await store.abilities(path)).write;
    const { text, format, stamp } = await store.readText(path, encoding);
    return { content: await this.receive(text, format, Paths.basename(path)), stamp, isReadOnly };
  }

  stampOf(path: string): Promise<FileStamp> {
    return this.files.at(path).stamp(path);
  }

  /** With its line ends as they are. */
  async readString(path: string): Promise<{ text: string; format: TextFormat; stamp: FileStamp }> {
    const { text, ...rest } = await this.files.at(path).readText(path);
    const pieces: string[] = [];
    await this.takePieces(text, Paths.basename(path), (piece) => pieces.push(piece));
    return { text: pieces.join(''), ...rest };
  }

  /** @param name is for the user */
  async receive(text: TransferredText, format: TextFormat, name: string): Promise<TextContent> {
    const builder = new TextContentBuilder();
    await this.takePieces(text, name, (piece) => builder.add(piece));
    return builder.finish(format);
  }

  write(path: string, text: string | TextContent, options: WriteOptions): Promise<FileStamp> {
    const write = async (monitor?: IProgressMonitor): Promise<FileStamp> => {
      const sending = this.send(text, monitor);
      // A short text's call leaves at once, and so keeps its place among the other calls.
      const sent = typeof sending === 'string' ? sending : await sending;
      return this.files.at(path).writeText(path, sent, options, monitor?.signal);
    };
    const mayTakeLong = isLong(text) || !isOnDisk(path);
    return mayTakeLong
      ? this.showProgress(t('Saving {name}', { name: Paths.basename(path) }), write)
      : write();
  }

  /** Gives what stands for the text in one later call: at once for a short text, and else when its pieces have been sent. */
  send(
    text: string | TextContent,
    monitor?: Partial<IProgressMonitor>,
  ): string | Promise<TransferredText> {
    if (isLong(text)) return this.sendPieces(text, monitor);
    return typeof text === 'string' ? text : [...piecesOf(text)].join('');
  }

  private async sendPieces(
    text: string | TextContent,
    monitor: Partial<IProgressMonitor> = {},
  ): Promise<TransferredText> {
    const transfer = `in-${this.main.newNumber()}`;
    const pieces = typeof text === 'string' ? piecesOfText(text) : piecesOf(text);
    const { length } = typeof text === 'string' ? text : text.text;
    let sent = 0;
    await this.during(transfer, async () => {
      for (const piece of pieces) {
        await this.main.call('addPiece', transfer, piece);
        monitor.signal?.throwIfAborted();
        sent += piece.length;
        monitor.report?.('', Math.min(1, sent / length));
      }
    });
    return { transfer };
  }

  private async takePieces(
    text: TransferredText,
    name: string,
    take: (piece: string) => unknown,
  ): Promise<void> {
    if (typeof text === 'string') {
      take(text);
      return;
    }
    const next = () => this.main.call('nextPiece', text.transfer);
    await this.showProgress(t('Reading {name}', { name }), (monitor) =>
      this.during(text.transfer, async () => {
        for (let piece = await next(); piece; piece = await next()) {
          monitor.signal.throwIfAborted();
          take(piece.text);
          monitor.report('', piece.fraction);
        }
      }),
    );
  }

  private async during(transfer: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.main.send('dropTransfer', transfer);
      throw error;
    }
  }
}
