import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { metadataStampOf } from '../files/metadata-stamp';

export interface CachedModule<Exports> {
  exports: Exports;
  /** What the cache file should hold from now on, with all that has run so far. Undefined if it is good. */
  newCache: () => Buffer | undefined;
}

/**
 * Runs a CommonJS file with the code that V8 compiled for it at an earlier start. V8 refuses the code
 * of another V8, but would crash on damaged code or another source. So the cache begins with the file's
 * times, and holds the code twice. Comparing the two takes a tenth of the time of a checksum in JavaScript,
 * and a digest would load Node's crypto, which costs more than the cache saves.
 */
export function loadCached<Exports>(file: string, cacheFile: string): CachedModule<Exports> {
  const stamp = Buffer.from(`${metadataStampOf(file)}\n`);
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const code = codeIn(readIfThere(cacheFile), stamp);
  const script = new Script(source, { filename: file, cachedData: code });

  const module = { exports: {} as Exports };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module, createRequire(file), file, path.dirname(file));
  return {
    exports: module.exports,
    newCache() {
      if (code && !script.cachedDataRejected) return undefined;
      const fresh = script.createCachedData();
      return Buffer.concat([stamp, fresh, fresh]);
    },
  };
}

function codeIn(stored: Buffer | undefined, stamp: Buffer): Buffer | undefined {
  if (!stored?.subarray(0, stamp.length).equals(stamp)) return undefined;
  const middle = (stamp.length + stored.length) >> 1;
  const code = stored.subarray(stamp.length, middle);
  return code.length > 0 && code.equals(stored.subarray(middle)) ? code : undefined;
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
