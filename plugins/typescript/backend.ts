import { createRequire } from 'node:module';
import path from 'node:path';
import { t } from 'mullion';
// The import also tells the packager to ship this package.
import { optionalDependencies } from 'typescript-7/package.json';

/** The path of TypeScript's native program, which is in a package for each system. */
export function findProgram(): string {
  const system = `${process.platform}-${process.arch}`;
  const name = `@typescript/typescript-${system}`;
  if (!(name in optionalDependencies))
    throw new Error(t('TypeScript has no program for {system}.', { system }));
  const native = createRequire(require.resolve('typescript-7/package.json')).resolve(
    `${name}/package.json`,
  );
  return path.join(path.dirname(native), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
}
