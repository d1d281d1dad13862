// Asks a product's server whether there is a newer version.
import isNewer from 'semver/functions/gt';
import { codeOf } from '../../shared/base/error-codes';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { feedNameOf, MAX_FEED_BYTES, readFeed, THIS_SYSTEM, type Release } from './feed';

const TIMEOUT_SECONDS = 20;

/** Electron's knows the system's proxy and certificates. Plain Node has only its own. */
export type Fetch = (address: string, init: RequestInit) => Promise<Response>;

/** Undefined if the feed's version is the running one, or older. Its notes are those since the running version. */
export async function findNewerRelease(
  product: Product,
  fetch: Fetch,
): Promise<Release | undefined> {
  const { id, name, version, updates } = product;
  if (!updates) throw new Error(t('{name} has no update server to ask.', { name }));
  const address = updates.url + feedNameOf(THIS_SYSTEM);
  const reader = { product: id, system: THIS_SYSTEM, publicKeys: updates.publicKeys };
  const release = readFeed(await fetchFeed(address, fetch), address, reader);
  if (!isNewer(release.version, version)) return undefined;
  return { ...release, notes: release.notes.filter((each) => isNewer(each.version, version)) };
}

async function fetchFeed(address: string, fetch: Fetch): Promise<string> {
  const ending = new AbortController();
  const timer = setTimeout(() => ending.abort(), TIMEOUT_SECONDS * 1000);
  const unreachable = (error: unknown): never => {
    const cause = (error as Error).cause ?? error;
    throw new Error(
      ending.signal.aborted
        ? t('{address} has not answered within {seconds, number} seconds.', {
            address,
            seconds: TIMEOUT_SECONDS,
          })
        : t('{address} cannot be reached: {cause}', {
            address,
            cause: messageOf(cause) || codeOf(cause),
          }),
    );
  };
  try {
    const headers = { 'Cache-Control': 'no-cache' };
    const response = await fetch(address, { signal: ending.signal, headers }).catch(unreachable);
    if (!response.ok)
      throw new Error(
        t('The server has answered {status} when asked for {address}.', {
          status: response.status,
          address,
        }),
      );
    const bytes = await readAtMost(response, MAX_FEED_BYTES + 1).catch(unreachable);
    if (bytes.length > MAX_FEED_BYTES)
      throw new Error(t('{address} is no update feed: it is larger than 1 MB.', { address }));
    return bytes.toString();
  } finally {
    clearTimeout(timer);
    ending.abort();
  }
}

async function readAtMost({ body }: Response, limit: number): Promise<Buffer> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let length = 0; reader && length < limit;) {
    const chunk = (await reader.read()).value as Uint8Array | undefined;
    if (!chunk) break;
    chunks.push(chunk);
    length += chunk.length;
  }
  return Buffer.concat(chunks);
}
