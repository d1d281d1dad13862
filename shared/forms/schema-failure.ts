import { messageOf } from '../base/unexpected-error';

/** Why the validator cannot use a schema, without the addresses that its message goes on to list. */
export const causeOfSchemaFailure = (error: unknown): string =>
  messageOf(error).split(/\.?\s+Absolute URI|\.?\n/)[0] ?? '';
