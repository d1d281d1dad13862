import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

const SEAL_LENGTH = 8;

export interface CachedModule<Exports> {
  exports: Exports;
  /** What the cache file should hold from now on, with all that has run so far. Undefined if it is good. */
  newCache: () => Buffer | undefined;
}

/**
 * Runs a CommonJS file with the code that V8 compiled for it at an earlier start. V8 refuses the code
 * of another V8, but would crash on damaged code or another source, so the cache begins with
 * checksums of the file's times and of the code.
 */
export function loadCached<Exports>(file: string, cacheFile: string): CachedModule<Exports> {
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
  const stamp = checksum(Buffer.from(`${ino} ${size} ${mtimeMs} ${ctimeMs}`));
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const sealOf = (code: Buffer): Buffer => Buffer.from(Int32Array.of(stamp, checksum(code)).buffer);
  const stored = readIfThere(cacheFile);
  const code = stored?.subarray(SEAL_LENGTH);
  const isWhole = code && stored?.subarray(0, SEAL_LENGTH).equals(sealOf(code));
  const script = new Script(source, { filename: file, cachedData: isWhole ? code : undefined });

  const module = { exports: {} as Exports };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module, createRequire(file), file, path.dirname(file));
  return {
    exports: module.exports,
    newCache() {
      if (isWhole && !script.cachedDataRejected) return undefined;
      const fresh = script.createCachedData();
      return Buffer.concat([sealOf(fresh), fresh]);
    },
  };
}

/** A digest would load Node's crypto, which costs more than the cache saves. */
function checksum(bytes: Buffer): number {
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  let sum = bytes.length;
  for (let index = 0; index < words.length; index++) {
    sum = Math.imul(sum ^ (words[index] ?? 0), 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
