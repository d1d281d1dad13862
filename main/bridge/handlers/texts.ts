import * as z from 'zod/mini';
import type { FileWrite, TransferredSnapshot, TextCalls } from '../../../shared/ipc/texts';
import { snapshotSchema, editsSchema, formatSchema } from '../../../shared/stored/stored-formats';
import { stampOf } from '../../files/digest';
import { formatOf, type FileWriter } from '../../files/file-writer';
import { decodeText, encodeText } from '../../files/text-codec';
import * as files from '../../files/reading';
import type { UserData } from '../../store/user-data';
import type { Handlers } from '../ipc-server';
import type { Transfers } from '../transfers';
import { text, absolutePath, bytes, fileId } from './arguments';

const carried = z.union([text, z.object({ transfer: text })]);
const snapshot = z.extend(snapshotSchema, { text: carried });
const writes = z.array(
  z.object({
    path: absolutePath,
    text: z.optional(carried),
    format: formatSchema,
    stamp: text,
    folders: z.array(absolutePath),
  }),
);

interface TextServices {
  data: UserData;
  writer: FileWriter;
  transfers: Transfers;
}

export function textHandlers({ data, writer, transfers }: TextServices): Handlers<TextCalls> {
  const received = ({ text, ...rest }: TransferredSnapshot) => ({
    ...rest,
    text: transfers.take(text),
  });
  const taken = (writes: readonly FileWrite[]) =>
    writes.map(({ text, ...rest }) => ({
      ...rest,
      text: text === undefined ? undefined : transfers.take(text),
    }));
  return {
    decodeText: {
      args: z.tuple([bytes, z.optional(formatSchema.shape.encoding)]),
      answer: (bytes, encoding) => decodeText(Buffer.from(bytes), encoding),
    },
    encodeText: {
      args: z.tuple([text, formatSchema]),
      answer: encodeText,
    },
    decodeFile: {
      args: z.tuple([bytes, z.optional(formatSchema.shape.encoding)]),
      answer: (bytes, encoding) =>
        files.decodeFile(Buffer.from(bytes), encoding, (pieces) => transfers.offer(pieces)),
    },
    encodeFile: {
      args: z.tuple([carried, formatSchema]),
      // A copy, since a small Buffer lies in a pool that would travel with it.
      answer: async (text, format) =>
        new Uint8Array(await encodeText(transfers.take(text), format)),
    },
    stampOfBytes: {
      args: z.tuple([bytes]),
      answer: stampOf,
    },
    formatOfBytes: {
      args: z.tuple([z.optional(bytes)]),
      answer: (bytes) => formatOf(bytes && Buffer.from(bytes)),
    },
    fileStamp: {
      args: z.tuple([absolutePath]),
      answer: files.fileStamp,
    },
    readText: {
      args: z.tuple([absolutePath, z.optional(formatSchema.shape.encoding)]),
      answer: (file, encoding) =>
        files.readText(file, encoding, (pieces) => transfers.offer(pieces)),
    },
    writeText: {
      args: z.tuple([
        absolutePath,
        carried,
        z.object({ format: z.optional(formatSchema), expectedStamp: z.optional(text) }),
      ]),
      answer: (file, text, options) => writer.writeText(file, transfers.take(text), options),
    },
    nextPiece: {
      args: z.tuple([text]),
      answer: (transfer) => transfers.next(transfer),
    },
    addPiece: {
      args: z.tuple([text, text]),
      answer: (transfer, text) => transfers.add(transfer, text),
    },
    dropTransfer: {
      args: z.tuple([text]),
      answer: (transfer) => transfers.drop(transfer),
    },
    stageEdit: {
      args: z.tuple([fileId, writes]),
      answer: (edit, writes) => data.edits.stage(edit, taken(writes)),
    },
    beginEdit: {
      args: z.tuple([fileId, text, writes]),
      answer(edit, label, writes) {
        const last = taken(writes);
        return writer.alone(() => data.edits.begin(edit, label, last));
      },
    },
    noteMove: {
      args: z.tuple([fileId, z.object({ from: absolutePath, to: absolutePath })]),
      answer: (edit, move) => data.edits.noteMove(edit, move),
    },
    finishEdit: {
      args: z.tuple([fileId, z.array(z.object({ id: fileId, snapshot: z.optional(snapshot) }))]),
      answer: (edit, copies) =>
        data.edits.finish(
          edit,
          copies.map(({ id, snapshot }) => ({ id, snapshot: snapshot && received(snapshot) })),
        ),
    },
    cancelEdit: {
      args: z.tuple([fileId]),
      answer: (edit) => writer.alone(() => data.edits.cancel(edit)),
    },
    writeRecovery: {
      args: z.tuple([fileId, snapshot]),
      answer: (id, snapshot) => data.recovery.write(id, received(snapshot)),
    },
    appendRecovery: {
      args: z.tuple([fileId, z.array(editsSchema)]),
      answer: (id, changes) => data.recovery.append(id, changes),
    },
    removeRecovery: {
      args: z.tuple([fileId]),
      answer: (id) => data.recovery.remove(id),
    },
  };
}
