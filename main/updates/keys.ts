// The Ed25519 keys with which a product's makers sign its feed.
import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
} from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { withFileErrors } from '../files/file-error';

/** A public key as product.json has it: its 32 bytes in base64. */
export const PUBLIC_KEY = /^[A-Za-z\d+/]{43}=$/;

export function publicKeyOf(privateKey: KeyObject): string {
  const { x = '' } = createPublicKey(privateKey).export({ format: 'jwk' });
  return Buffer.from(x, 'base64url').toString('base64');
}

export function readPublicKey(text: string): KeyObject {
  const x = Buffer.from(text, 'base64').toString('base64url');
  return createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}

/** Writes a private key that only its owner can read, and gives the public one. */
export async function createUpdateKey(file: string): Promise<string> {
  const { privateKey } = generateKeyPairSync('ed25519');
  const pem = privateKey.export({ format: 'pem', type: 'pkcs8' });
  try {
    await withFileErrors('write', file, async () => {
      await fs.mkdir(path.dirname(file), { recursive: true }).catch(() => undefined);
      await fs.writeFile(file, pem, { flag: 'wx', mode: 0o600 });
    });
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
    throw new Error(
      `${file} already exists, and is left as it is: installed copies take updates only from the key that they know.`,
      { cause: error },
    );
  }
  return publicKeyOf(privateKey);
}

export async function readUpdateKey(file: string): Promise<KeyObject> {
  const text = await withFileErrors('read', file, () => fs.readFile(file, 'utf8'));
  try {
    const key = createPrivateKey(text.trim());
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // OpenSSL's own words would not help.
  }
  throw new Error(
    `${file} is no private Ed25519 key without a password. --new-update-key makes one.`,
  );
}
