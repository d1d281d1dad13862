// Offers the user the whole content of each file that a crash has left half written.
import path from 'node:path';
import { t } from '../../shared/l10n/translate';
import type { RecoveredText } from '../../shared/stored/stored-state';
import { messageOf } from '../../shared/base/unexpected-error';
import { realPath } from '../files/real-path';
import { safeWrite } from '../files/safe-write';
import { decodeText } from '../files/text-codec';
import type { RecoveryStore } from './recovery-store';
import type { BrokenWrite } from './write-journal';
import { newId } from '../files/digest';

/** Gives the recovery copies, with one for each broken text that has none. Never rejects. */
export async function withBrokenWrites(
  broken: readonly BrokenWrite[],
  recovery: RecoveryStore,
  notifyUser: (notice: string) => void,
): Promise<RecoveredText[]> {
  const copies = await recovery.load();
  for (const write of broken) {
    const advice = await offer(write, copies, recovery).catch((error: unknown) =>
      t('Its copy is tried again at the next start: {cause}', { cause: messageOf(error) }),
    );
    const damage = t('The save of {file} was cut short, and has left the file damaged.', {
      file: write.file,
    });
    notifyUser(`${damage} ${advice}`);
  }
  return copies;
}

async function offer(
  { file, bytes, format, stamp, forget }: BrokenWrite,
  copies: RecoveredText[],
  recovery: RecoveryStore,
): Promise<string> {
  if (!format) {
    const kept = path.join(recovery.folder, newId(), path.basename(file));
    await recovery.makeFolder();
    await safeWrite(kept, bytes);
    await forget();
    return t('Its whole content is kept as {file}.', { file: kept });
  }
  // A shared document's own copy is brought up to date before each save, and may be newer.
  const own = await copyOf(file, copies);
  if (own) own.snapshot.stamp = stamp;
  else {
    const { text } = await decodeText(bytes, format.encoding);
    const snapshot = { input: { kind: 'file', path: file }, format, stamp, text } as const;
    const id = newId();
    await recovery.write(id, snapshot);
    copies.push({ id, snapshot, changes: [] });
  }
  await forget();
  return t('Its whole text is open, and saving it mends the file.');
}

async function copyOf(
  file: string,
  copies: readonly RecoveredText[],
): Promise<RecoveredText | undefined> {
  for (const copy of copies) {
    const { input } = copy.snapshot;
    if (input.kind === 'file' && (await realPath(input.path).catch(() => '')) === file) return copy;
  }
  return undefined;
}
