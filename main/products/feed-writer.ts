// Writes the signed feed beside a product's installers.
import { createHash, type KeyObject } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Paths } from '../../shared/base/paths';
import type { VersionNotes } from '../../shared/ipc/updates';
import { printError } from '../arguments/output';
import { safeWrite } from '../files/safe-write';
import { decodeText } from '../files/text-codec';
import {
  feedNameOf,
  MAX_FEED_BYTES,
  THIS_SYSTEM,
  writeFeed,
  type ReleaseFile,
} from '../updates/feed';
import { publicKeyOf, readUpdateKey } from '../updates/keys';
import type { ProductFolder } from './read-product';
import { releaseNotesOf } from './release-notes';

const USUAL_NOTES = 'CHANGELOG.md';
const INSTALLER = /\.(deb|tar\.gz|exe|dmg|zip)$/;

export class FeedWriter {
  private constructor(
    private readonly folder: ProductFolder,
    private readonly key: KeyObject,
    private readonly notes: VersionNotes[],
  ) {}

  /** Finds whatever is wrong before the long work of packaging begins. */
  static async prepare(
    folder: ProductFolder,
    keyFile: string,
    output: string,
  ): Promise<FeedWriter> {
    const { file, product, own } = folder;
    if (!product.updates) throw new Error(`--update-key needs the key "updates" in ${file}.`);
    const key = await readUpdateKey(keyFile);
    if (!product.updates.publicKeys.includes(publicKeyOf(key)))
      throw new Error(
        `${keyFile} does not belong to "updates.publicKey" in ${file}, so no installed copy would take the update. Its public key is ${publicKeyOf(key)}`,
      );
    const holder = [output, ...own.map((plugin) => plugin.folder)].find(
      (each) =>
        fs.existsSync(each) && Paths.contains(fs.realpathSync(each), fs.realpathSync(keyFile)),
    );
    if (holder)
      throw new Error(
        `The private key ${keyFile} would be published with ${holder}. Keep it elsewhere.`,
      );
    return new FeedWriter(folder, key, await readNotes(folder));
  }

  /** Gives the feed's path. */
  async write(output: string, made: readonly string[]): Promise<string> {
    const { id, version } = this.folder.product;
    const files = await Promise.all(made.filter((each) => INSTALLER.test(each)).map(describeFile));
    const release = { product: id, system: THIS_SYSTEM, version, notes: this.notes, files };
    const feed = path.join(output, feedNameOf(THIS_SYSTEM));
    await safeWrite(feed, Buffer.from(writeFeed(release, this.key)));
    return feed;
  }
}

async function readNotes({
  file,
  written,
  product: { version },
}: ProductFolder): Promise<VersionNotes[]> {
  const name = (written.updates?.notes ?? USUAL_NOTES).replaceAll('\\', '/');
  const notesFile = path.resolve(path.dirname(file), name);
  const notes = fs.existsSync(notesFile)
    ? releaseNotesOf((await decodeText(fs.readFileSync(notesFile))).text, version)
    : [];
  if (notes[0]?.version !== version)
    printError(`Users will not be told what is new: ${notesFile} has no notes on ${version}.`);
  if (Buffer.byteLength(JSON.stringify(notes, undefined, 4)) > MAX_FEED_BYTES * 0.9)
    throw new Error(`The notes in ${notesFile} are too long for a feed, which may have 1 MB.`);
  return notes;
}

async function describeFile(file: string): Promise<ReleaseFile> {
  const hash = createHash('sha512');
  await pipeline(fs.createReadStream(file), hash);
  return { name: path.basename(file), size: fs.statSync(file).size, sha512: hash.digest('base64') };
}
