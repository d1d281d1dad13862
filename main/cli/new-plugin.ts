import fs from 'node:fs/promises';
import path from 'node:path';
import { explained, FileError, unlessMissing } from '../files/file-error';
import { IMPORT_DECLARATIONS } from '../plugins/importable';

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/**
 * Makes a working plugin in a folder that is new or empty.
 * @param distFolder holds the starter plugin and the API's types
 */
export function createPlugin(folder: string, distFolder: string): Promise<void> {
  return explained('make a plugin in', folder, async () => {
    const present = (await unlessMissing(fs.readdir(folder))) ?? [];
    if (present.some((name) => name !== '.git'))
      throw new FileError('ENOTEMPTY', 'the folder is not empty');

    const words = path
      .basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? ['plugin'];
    const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
    const starter = path.join(distFolder, 'starter');
    const personalised = async (file: string): Promise<string> =>
      (await fs.readFile(path.join(starter, file), 'utf8'))
        .replaceAll('sample.starter', `my.${words.join('-').slice(0, 100)}`)
        .replace(/\bStarter\b/g, name);

    const files: Record<string, string> = {
      'plugin.json': (await personalised('plugin.json')).replace(
        '{',
        '{\n  "$schema": ".mullion/plugin.schema.json",',
      ),
      'index.ts': await personalised('index.ts'),
      'tsconfig.json': json({
        compilerOptions: {
          target: 'ES2022',
          module: 'preserve',
          moduleResolution: 'bundler',
          lib: ['ES2023', 'DOM', 'DOM.Iterable'],
          strict: true,
          experimentalDecorators: true,
          jsx: 'react-jsx',
          allowJs: true,
          allowImportingTsExtensions: true,
          skipLibCheck: true,
          noEmit: true,
          paths: { mullion: ['./.mullion/mullion.d.ts'] },
        },
        include: ['**/*', '.mullion/*.d.ts'],
      }),
      '.mullion/mullion.d.ts': await fs.readFile(path.join(distFolder, 'mullion.d.ts'), 'utf8'),
      '.mullion/imports.d.ts': IMPORT_DECLARATIONS,
      '.mullion/plugin.schema.json': await fs.readFile(
        path.join(distFolder, 'plugin.schema.json'),
        'utf8',
      ),
    };
    await fs.mkdir(path.join(folder, '.mullion'), { recursive: true });
    for (const [file, text] of Object.entries(files))
      await fs.writeFile(path.join(folder, file), text);
  });
}
