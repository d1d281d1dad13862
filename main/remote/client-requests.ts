// What the app lets a client on a socket ask for, and what it gives back.
import path from 'node:path';
import * as z from 'zod/mini';
import { codeOf } from '../../shared/base/error-codes';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import type { RemoteWorkbench, SocketRequest } from '../../shared/ipc/remote';
import type { Product } from '../../shared/manifests/product';
import { runCommandLine } from './command-lines';
import { fromHex } from './hex';
import { withoutSecrets } from './secret-filter';

const MAX_NAME_LENGTH = 60;

const absolute = z.string().check(z.refine((text) => path.isAbsolute(text)));
/** On the disk, or in a plugin's file system. */
const file = z.union([absolute, z.string().check(z.refine((text) => Paths.schemeOf(text)))]);
const number = z.optional(z.number());
const caller = z.object({
  folder: z.optional(absolute),
  workingFolder: absolute,
  agent: z.object({ name: z.string() }),
});
const requestSchema = z.union([
  z.object({ kind: z.literal('greet'), installation: z.string() }),
  z.object({
    kind: z.literal('commandLine'),
    workingFolder: z.string(),
    args: z.array(z.string()),
  }),
  z.object({ kind: z.literal('list'), caller }),
  z.object({
    kind: z.literal('call'),
    caller,
    commandId: z.string(),
    args: z.optional(z.unknown()),
  }),
  z.object({
    kind: z.literal('open'),
    waits: z.boolean(),
    request: z.object({
      folders: z.array(absolute),
      files: z.array(z.object({ path: file, line: number, column: number })),
      diffs: z.optional(z.array(z.object({ left: file, right: file }))),
      perspective: z.optional(z.string()),
      isTrusted: z.optional(z.boolean()),
    }),
  }),
]);

/** The name is shown and logged, so it must not look like more than a name. */
const plainName = (name: string): string =>
  name
    .replace(/[\p{C}\s"“”]+/gu, ' ')
    .trim()
    .slice(0, MAX_NAME_LENGTH) || 'unnamed';

/**
 * The workbench as one connection gets it. Each of its calls counts as an agent's, so none gets past the user.
 * @param secrets those that plugins have read or stored so far
 * @param product only where command lines are taken
 */
export function workbenchFor(
  connection: number,
  workbench: RemoteWorkbench,
  secrets: () => readonly string[],
  product?: Product,
): RemoteWorkbench {
  return {
    async request(given, { signal, onProgress } = {}) {
      const checked = requestSchema.safeParse(given).data;
      if (!checked) throw new Error('The request is not one that this version of the app knows.');
      if (checked.kind === 'commandLine')
        return product && runCommandLine(checked, product, workbench, { signal });
      if (checked.kind === 'greet')
        return workbench.request({ ...checked, installation: fromHex(checked.installation) });
      const request: SocketRequest =
        checked.kind === 'open'
          ? checked
          : {
              ...checked,
              caller: {
                ...checked.caller,
                agent: { connection, name: plainName(checked.caller.agent.name) },
              },
            };
      const filter = <T>(value: T): T =>
        checked.kind === 'call' ? withoutSecrets(value, secrets()) : value;
      try {
        return filter(
          await workbench.request(request, {
            signal,
            onProgress: (progress) => onProgress?.(filter(progress)),
          }),
        );
      } catch (error) {
        throw Object.assign(new Error(filter(messageOf(error))), { code: codeOf(error) });
      }
    },
  };
}
