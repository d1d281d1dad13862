import type { IpcMainInvokeEvent, WebContents } from 'electron';
import path from 'node:path';
import * as z from 'zod/mini';
import { APP_ORIGIN, CLOSED_FOLDERS, EDIT_ACTIONS, type Calls, type Reply } from '../../shared/ipc';
import {
  FORMATS,
  pageSchema,
  snapshotSchema,
  editsSchema,
  formatSchema,
} from '../../shared/stored-formats';
import { messageOf } from '../../shared/unexpected-error';
import { codeOf } from '../files/file-error';

export type Handlers = {
  [K in keyof Calls]: (
    ...args: Parameters<Calls[K]>
  ) => ReturnType<Calls[K]> | Promise<ReturnType<Calls[K]>>;
};

const text = z.string();
const texts = z.array(text);
const absolutePath = text.check(
  z.refine((value) => path.isAbsolute(value) && !value.includes('\0'), {
    error: (issue) => `${JSON.stringify(issue.input)} is not an absolute path`,
  }),
);
const bytes = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'bytes must be a Uint8Array',
);
/** It becomes the name of a file in the user data folder. */
const fileId = text.check(z.regex(/^[\w-]{1,64}$/));
const pluginId = text.check(z.regex(/^\w[\w.-]{0,127}$/));
const flag = z.optional(z.boolean());
const choice = z.object({ argument: text, label: text, checked: flag, disabled: flag });
/** Empty for the pages that have no folder. */
const valueFolder = z.optional(z.union([absolutePath, z.literal('')]));
const carried = z.union([text, z.object({ transfer: text })]);
const snapshot = z.extend(snapshotSchema, { text: carried });
const nothing = z.tuple([]);

const ARGUMENTS: { [K in keyof Calls]: z.ZodMiniType } = {
  startup: nothing,
  quit: z.tuple([z.boolean()]),
  log: z.tuple([text]),
  made: nothing,
  settled: nothing,
  checkPerspectives: z.tuple([text]),
  entering: z.tuple([text]),
  pong: nothing,
  echo: z.tuple([text]),
  loadPlugin: z.tuple([text]),
  reloadPlugin: z.tuple([text]),
  prepareInstall: z.tuple([z.int(), z.optional(text)]),
  finishInstall: z.tuple([z.int(), z.boolean()]),
  uninstallPlugin: z.tuple([pluginId]),
  newPlugin: z.tuple([absolutePath]),
  stopBackend: z.tuple([text]),
  problemAt: z.tuple([text, z.array(z.union([text, z.int()])), text]),
  callBackend: z.tuple([
    text,
    z.object({
      call: z.int(),
      name: text,
      input: z.unknown(),
      isStream: z.boolean(),
      trustedFolder: z.optional(absolutePath),
    }),
  ]),
  streamToBackend: z.tuple([
    text,
    z.int(),
    z.union([
      z.object({ chunk: z.unknown(), weight: z.number() }),
      z.object({ taken: z.number() }),
      z.object({ closed: z.enum(['writer', 'reader']) }),
    ]),
  ]),
  cancelBackendCall: z.tuple([text, z.int()]),
  setPreference: z.tuple([text, z.optional(z.union([text, z.number(), z.boolean()]))]),
  readValue: z.tuple([pluginId, valueFolder, text]),
  writeValue: z.tuple([pluginId, valueFolder, text, z.optional(text)]),
  readSecret: z.tuple([pluginId, text]),
  writeSecret: z.tuple([pluginId, text, z.optional(text)]),
  setTrust: z.tuple([absolutePath, z.boolean()]),
  addRecentFolder: z.tuple([absolutePath]),
  // The store checks the data against the file's own format.
  store: z.tuple([z.enum(Object.keys(FORMATS)), text]),
  readFolderState: z.tuple([absolutePath]),
  writeFolderState: z.tuple([absolutePath, pageSchema]),
  writeRecovery: z.tuple([fileId, snapshot]),
  appendRecovery: z.tuple([fileId, z.array(editsSchema)]),
  removeRecovery: z.tuple([fileId]),
  updateMenu: z.tuple([
    z.object({
      disabled: texts,
      actionSets: texts,
      keys: z.record(text, text),
      choices: z.record(text, z.array(choice)),
    }),
  ]),
  readMenus: nothing,
  clickMenuItem: z.tuple([text, z.array(z.int())]),
  ensurePreferencesFile: nothing,
  unpackManual: nothing,
  keepCopy: z.tuple([absolutePath]),
  listFolder: z.tuple([absolutePath]),
  holdsMatch: z.tuple([absolutePath, texts]),
  fileInfo: z.tuple([absolutePath]),
  realPaths: z.tuple([z.array(absolutePath)]),
  readBytes: z.tuple([absolutePath]),
  writeBytes: z.tuple([absolutePath, bytes]),
  readText: z.tuple([absolutePath, z.optional(formatSchema.shape.encoding)]),
  decodeText: z.tuple([bytes, z.optional(formatSchema.shape.encoding)]),
  encodeText: z.tuple([text, formatSchema]),
  fileStamp: z.tuple([absolutePath]),
  createFile: z.tuple([absolutePath]),
  createFolder: z.tuple([absolutePath]),
  move: z.tuple([absolutePath, absolutePath]),
  copy: z.tuple([absolutePath, absolutePath]),
  remove: z.tuple([absolutePath, z.boolean()]),
  watch: z.tuple([
    z.int(),
    absolutePath,
    z.union([z.literal('entry'), z.object({ inside: z.array(z.enum(CLOSED_FOLDERS)) })]),
  ]),
  unwatch: z.tuple([z.int()]),
  showInSystem: z.tuple([absolutePath]),
  writeText: z.tuple([
    absolutePath,
    carried,
    z.object({ format: z.optional(formatSchema), expectedStamp: z.optional(text) }),
  ]),
  nextPiece: z.tuple([text]),
  addPiece: z.tuple([text, text]),
  dropTransfer: z.tuple([text]),
  beginEdit: z.tuple([
    fileId,
    text,
    z.array(
      z.object({
        path: absolutePath,
        text: z.optional(carried),
        format: formatSchema,
        stamp: text,
        folders: z.array(absolutePath),
      }),
    ),
  ]),
  finishEdit: z.tuple([fileId, z.array(z.object({ id: fileId, snapshot: z.optional(snapshot) }))]),
  cancelEdit: z.tuple([fileId]),
  openInSystem: z.tuple([absolutePath]),
  workAreas: nothing,
  reportBounds: z.tuple([text]),
  focusWindow: z.tuple([text]),
  maximizeWindow: z.tuple([text]),
  closeWindow: z.tuple([text]),
  nativeEdit: z.tuple([text, z.enum(EDIT_ACTIONS)]),
  toggleDeveloperTools: nothing,
  pick: z.tuple([
    text,
    z.object({
      kind: z.enum(['files', 'folder', 'save']),
      title: text,
      defaultPath: z.optional(text),
    }),
  ]),
};

export type Answerer = (
  event: IpcMainInvokeEvent,
  name: unknown,
  args: unknown,
) => Promise<Reply<unknown>>;

/** Answers the workbench's own frame, and nobody else, after checking each call's arguments. */
export function answererFor(workbench: WebContents, handlers: Handlers): Answerer {
  return async (event, name, args) => {
    try {
      const frame = event.senderFrame;
      if (
        event.sender !== workbench ||
        frame?.parent !== null ||
        !frame.url.startsWith(`${APP_ORIGIN}/`)
      ) {
        throw new Error('Only the workbench may call the main process.');
      }
      if (typeof name !== 'string' || !Object.hasOwn(ARGUMENTS, name))
        throw new Error(`There is no call ${String(name)}.`);
      const checked = ARGUMENTS[name as keyof Calls].safeParse(args, { error: wordIssue });
      if (!checked.success) throw new Error(`${name}: ${checked.error.issues[0]?.message}.`);
      const handler = handlers[name as keyof Calls] as (...args: unknown[]) => unknown;
      return { value: await handler(...(checked.data as unknown[])) };
    } catch (error) {
      return { error: { message: messageOf(error), code: codeOf(error) } };
    }
  };
}

function wordIssue(issue: z.core.$ZodRawIssue): string {
  const wanted =
    issue.code === 'invalid_type' ? `must be of type ${issue.expected}` : 'is not valid';
  return `argument ${(issue.path ?? []).map(String).join('.')} ${wanted}`;
}
