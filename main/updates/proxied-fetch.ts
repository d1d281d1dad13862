import npmFetch from 'npm-registry-fetch';
import { addAbortSignal, Readable } from 'node:stream';
import type { Fetch } from './newer-release';

/**
 * Follows HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Node's own `fetch` ignores.
 * The library is given none of the user's npm configuration, and so sends no token.
 */
export const proxiedFetch: Fetch = async (address, { signal, headers }) => {
  const options = { headers, fetchRetries: 0, userAgent: 'node' };
  // The library takes no signal. A request that is given up ends with the process.
  const aborted = new Promise<never>((_resolve, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason as Error)),
  );
  try {
    const { body } = await Promise.race([npmFetch(address, options), aborted]);
    return new Response(
      Readable.toWeb(addAbortSignal(signal, Readable.from(body))) as ReadableStream,
    );
  } catch (error) {
    const { statusCode } = error as { statusCode?: number };
    if (statusCode === undefined) throw error;
    return new Response(null, { status: statusCode });
  }
};
