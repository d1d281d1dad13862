// Finds and fetches packages, with npm's own libraries.
import readSpec from 'npm-package-arg';
import pickManifest from 'npm-pick-manifest';
import fetch from 'npm-registry-fetch';
import ssri from 'ssri';
import { codeOf } from '../../shared/base/error-codes';
import { messageOf } from '../../shared/base/unexpected-error';
import { untilAborted } from '../../shared/base/until-aborted';
import { t } from '../../shared/l10n/translate';
import { VERSION } from '../installation';
import type { PackageJson } from '../packages/package-folders';
import { supportsThisVersion } from '../manifests/versions';
import { MAX_PACKED_BYTES } from './archive';
import type { RegistryOptions } from './npm-config';

export interface Release extends PackageJson {
  name: string;
  version: string;
  engines?: { mullion?: string };
  dist: { tarball: string; integrity?: string; shasum?: string };
}

interface Listing {
  versions?: Record<string, Release>;
}

const TIMEOUT_MS = 60_000;
/** Where npm looks when nothing is configured. */
const PUBLIC_HOST = new URL(fetch.pickRegistry('any', {})).host;

export class Registry {
  constructor(
    private readonly options: RegistryOptions,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Without a password that the address may hold. */
  addressFor(name: string): string {
    const { origin, pathname } = new URL(fetch.pickRegistry(name, this.options));
    return (origin + pathname).replace(/\/$/, '');
  }

  /**
   * The best release that runs on this Mullion, or else the best.
   * @param spec a name, perhaps with a version, a range or a tag
   */
  async find(spec: string): Promise<Release> {
    const { name, escapedName, fetchSpec } = namedBy(spec);
    const listing = await this.asking(
      name,
      () => fetch.json(`/${escapedName}`, this.optionsFor(name)) as Promise<Listing>,
    );
    const suited = Object.entries(listing.versions ?? {}).filter(([, release]) =>
      supportsThisVersion(release),
    );
    for (const versions of [Object.fromEntries(suited), listing.versions]) {
      try {
        const release = pickManifest({ ...listing, versions }, fetchSpec);
        if (release) return { ...release, name };
      } catch {
        // None of these fits.
      }
    }
    throw new Error(
      t('{address} has no version of {name} that fits "{range}".', {
        address: this.addressFor(name),
        name,
        range: fetchSpec,
      }),
    );
  }

  /** Only what has the checksum that the registry lists. */
  async download({ name, version, dist }: Release): Promise<Buffer> {
    const integrity =
      dist.integrity ?? (dist.shasum && ssri.fromHex(dist.shasum, 'sha1').toString());
    if (!integrity)
      throw new Error(
        t('{name} {version} is refused: the registry lists no checksum for it.', { name, version }),
      );
    // As npm does, for a mirror that passes on the public registry's addresses.
    const { host, pathname } = new URL(dist.tarball);
    const address = host === PUBLIC_HOST ? pathname : dist.tarball;
    const chunks: Buffer[] = [];
    await this.asking(name, async () => {
      const response = await fetch(address, this.optionsFor(name));
      let size = 0;
      for await (const chunk of response.body as AsyncIterable<Buffer>) {
        this.signal?.throwIfAborted();
        size += chunk.length;
        if (Math.max(size, Number(response.headers.get('content-length'))) > MAX_PACKED_BYTES)
          throw new Error(
            t('it is larger than {size, number} MB', { size: MAX_PACKED_BYTES / 2 ** 20 }),
          );
        chunks.push(chunk);
      }
    });
    const bytes = Buffer.concat(chunks);
    if (ssri.checkData(bytes, integrity)) return bytes;
    throw new Error(
      t(
        '{name} {version} is refused: it fails the integrity check, since its checksum is not the one that the registry lists.',
        { name, version },
      ),
    );
  }

  private optionsFor(name: string): fetch.Options {
    const { httpProxy, ...options } = this.options;
    return {
      ...options,
      proxy: options.proxy ?? (this.addressFor(name).startsWith('http:') ? httpProxy : undefined),
      spec: name,
      timeout: TIMEOUT_MS,
      fetchRetries: 0,
      userAgent: `mullion/${VERSION}`,
    };
  }

  private async asking<T>(name: string, request: () => Promise<T>): Promise<T> {
    try {
      // npm's library takes no signal. A request that is given up ends at its next bytes or its time limit.
      return await untilAborted(request, this.signal);
    } catch (error) {
      this.signal?.throwIfAborted();
      const { statusCode } = error as { statusCode?: number };
      const address = this.addressFor(name);
      let message = t('{name} cannot be fetched from {address}: {cause}.', {
        name,
        address,
        cause: codeOf(error) ?? messageOf(error),
      });
      if (statusCode === 404) message = t('{address} has no package {name}.', { address, name });
      else if (statusCode === 401 || statusCode === 403)
        message = t(
          '{address} does not let you have {name}. Sign in with "npm login", or put a token in your .npmrc.',
          { address, name },
        );
      throw new Error(message, { cause: error });
    }
  }
}

function namedBy(spec: string): { name: string; escapedName: string; fetchSpec: string } {
  const refusal = t(
    '"{spec}" is not a package in a registry. Git, addresses and paths are not followed.',
    { spec },
  );
  let parsed: readSpec.Result;
  try {
    parsed = readSpec(spec);
  } catch (error) {
    throw new Error(refusal, { cause: error });
  }
  const { name, escapedName, fetchSpec, registry } =
    parsed.type === 'alias' ? (parsed as readSpec.AliasResult).subSpec : parsed;
  if (!registry || !name || !escapedName) throw new Error(refusal);
  return { name, escapedName, fetchSpec: fetchSpec ?? '*' };
}
