import { createRequire } from 'node:module';
import path from 'node:path';

/** The path of TypeScript's native program, which is in a package for each system. */
export function findProgram(): string {
  const own = createRequire(require.resolve('typescript-7/package.json'));
  const native = own.resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  return path.join(path.dirname(native), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
}
