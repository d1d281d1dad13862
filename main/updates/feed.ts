// The signed file that tells an installed product of its newest version. docs/updates.md describes the format.
import { sign, verify, type KeyObject } from 'node:crypto';
import valid from 'semver/functions/valid';
import * as z from 'zod/mini';
import { t } from '../../shared/l10n/translate';
import { readPublicKey } from './keys';

const FORMAT_VERSION = 1;
/** It goes before what is signed, so that no other use of the key yields a feed. */
// Not translated: it is part of the format.
const CONTEXT = `Mullion update feed ${FORMAT_VERSION}\n`;
export const MAX_FEED_BYTES = 1024 * 1024;

const version = z.string().check(z.refine((text) => valid(text) !== null));
const noteBlock = z.object({
  // A later release may have further kinds.
  kind: z.catch(z.enum(['heading', 'paragraph', 'item']), 'paragraph'),
  text: z.string(),
});
const releaseSchema = z.object({
  product: z.string(),
  system: z.string(),
  version,
  notes: z.array(z.object({ version, blocks: z.array(noteBlock) })),
  files: z.array(
    z.object({
      name: z.string().check(z.regex(/^[^\\/]+\.\w+$/)),
      size: z.number().check(z.gt(0)),
      sha512: z.base64(),
    }),
  ),
});
const feedSchema = z.object({ version: z.number(), release: z.unknown(), signature: z.string() });

export type Release = z.infer<typeof releaseSchema>;
export type ReleaseFile = Release['files'][number];

export const THIS_SYSTEM = `${process.platform}-${process.arch}`;

/** Each system has a feed of its own, since each system's installers are made on that system. */
export const feedNameOf = (system: string): string => `update-${system}.json`;

/** The signature covers the values and their order, so a feed whose line ends or indentation were changed on its way still holds. */
const signedBytesOf = (release: unknown): Buffer => Buffer.from(CONTEXT + JSON.stringify(release));

export function writeFeed(release: Release, key: KeyObject): string {
  const signature = sign(null, signedBytesOf(release), key).toString('base64');
  return `${JSON.stringify({ version: FORMAT_VERSION, release, signature }, undefined, 2)}\n`;
}

/** What a feed must be for. */
export interface FeedReader {
  product: string;
  system: string;
  publicKeys: readonly string[];
}

/**
 * Nothing of the release is looked at before its signature has been checked.
 * @param address is only for messages
 */
export function readFeed(text: string, address: string, reader: FeedReader): Release {
  const feed = feedSchema.safeParse(parsed(text)).data;
  if (!feed)
    throw new Error(
      t('{address} is no update feed. If this network wants you to sign in, do that first.', {
        address,
      }),
    );
  if (feed.version !== FORMAT_VERSION)
    throw new Error(
      t('The update feed {address} has the format {format}, which this version cannot read.', {
        address,
        format: feed.version,
      }),
    );
  const [bytes, signature] = [signedBytesOf(feed.release), Buffer.from(feed.signature, 'base64')];
  if (!reader.publicKeys.some((key) => verify(null, bytes, readPublicKey(key), signature)))
    throw new Error(
      t(
        'The update feed {address} is refused, because its signature is wrong. It was changed, or it is not from this product’s makers.',
        { address },
      ),
    );
  const release = releaseSchema.safeParse(feed.release).data;
  if (!release)
    throw new Error(t('The update feed {address} is signed, but malformed.', { address }));
  if (release.product !== reader.product || release.system !== reader.system)
    throw new Error(
      t('The update feed {address} is refused, because it is for {product} on {system}.', {
        address,
        product: release.product,
        system: release.system,
      }),
    );
  return release;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
