import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { digestOf } from '../files/digest';

const DIGEST_LENGTH = 40;

export interface CachedModule<Exports> {
  exports: Exports;
  /** What the cache file should hold from now on, with all that has run so far. Undefined if it is good. */
  newCache: () => Buffer | undefined;
}

/**
 * Runs a CommonJS file with the code that V8 compiled for it at an earlier start. V8 refuses the code
 * of another V8, but would crash on damaged code or another source, so the cache begins with a digest.
 */
export function loadCached<Exports>(file: string, cacheFile: string): CachedModule<Exports> {
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const sealed = (code: Buffer): string => digestOf(digestOf(source) + digestOf(code));
  const stored = readIfThere(cacheFile);
  const code = stored?.subarray(DIGEST_LENGTH);
  const isWhole = code && stored?.toString('latin1', 0, DIGEST_LENGTH) === sealed(code);
  const script = new Script(source, { filename: file, cachedData: isWhole ? code : undefined });

  const module = { exports: {} as Exports };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module, createRequire(file), file, path.dirname(file));
  return {
    exports: module.exports,
    newCache() {
      if (isWhole && !script.cachedDataRejected) return undefined;
      const fresh = script.createCachedData();
      return Buffer.concat([Buffer.from(sealed(fresh)), fresh]);
    },
  };
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
