// The checks that the arguments of many calls have in common.
import path from 'node:path';
import * as z from 'zod/mini';
import { Paths } from '../../../shared/base/paths';

export const text = z.string();
export const texts = z.array(text);
// Not translated: only a fault in the calling code can cause it.
export const absolutePath = text.check(
  z.refine((value) => path.isAbsolute(value) && !value.includes('\0'), {
    error: (issue) => `${JSON.stringify(issue.input)} is not an absolute path`,
  }),
);
/** On the disk, or in a plugin's file system. It is only a name here, and nothing is read from it. */
export const anyPath = z.union([
  absolutePath,
  text.check(z.refine((value) => Paths.schemeOf(value))),
]);
// Not translated: only a fault in the calling code can cause it.
export const bytes = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'bytes must be a Uint8Array',
);
/** It becomes the name of a file in the user data folder. */
export const fileId = text.check(z.regex(/^[\w-]{1,64}$/));
export const pluginId = text.check(z.regex(/^\w[\w.-]{0,127}$/));
export const nothing = z.tuple([]);
