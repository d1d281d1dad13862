// What a new plugin and a new product have in common.
import { existsSync, readdirSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { devDependencies } from '../../package.json';
import { t } from '../../shared/l10n/translate';
import { withFileErrors, FileError, unlessMissing } from '../files/file-error';
import { distFolder, VERSION } from '../installation';
import { IMPORT_DECLARATIONS } from '../compiler/importable';

export type ScaffoldFiles = Record<string, string>;

export interface ScaffoldNames {
  id: string;
  name: string;
  slug: string;
}

export const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
export const fromDist = (file: string): Promise<string> =>
  fs.readFile(path.join(distFolder, file), 'utf8');

/** Fills a folder that is new or empty. */
export function scaffold(
  noun: 'plugin' | 'product',
  folder: string,
  filesOf: (names: ScaffoldNames) => Promise<ScaffoldFiles>,
): Promise<void> {
  return withFileErrors(`make-${noun}`, folder, async () => {
    const present = (await unlessMissing(fs.readdir(folder))) ?? [];
    if (present.some((name) => name !== '.git'))
      throw new FileError('ENOTEMPTY', t('the folder is not empty'));
    const words = path
      .basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [noun];
    const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
    const slug = words.join('-').slice(0, 100);
    for (const [file, text] of Object.entries(await filesOf({ id: `my.${slug}`, name, slug }))) {
      await fs.mkdir(path.dirname(path.join(folder, file)), { recursive: true });
      await fs.writeFile(path.join(folder, file), text);
    }
  });
}

/** The starter's manifest and code, under these names. */
export async function starterFiles({
  id,
  name,
}: ScaffoldNames): Promise<{ manifest: object; code: string }> {
  const personalised = async (file: string): Promise<string> =>
    (await fromDist(`starter/${file}`))
      .replaceAll('sample.starter', id)
      .replace(/\bStarter\b/g, name);
  return {
    manifest: JSON.parse(await personalised('plugin.json')) as object,
    code: await personalised('index.ts'),
  };
}

/** Those of the bundled plugins' exports, and of the packages that they share. */
async function pluginTypes(): Promise<ScaffoldFiles> {
  const names = filesUnder(path.join(distFolder, 'plugin-types'));
  const entries = names.map(
    async (name) => [`.mullion/${name}`, await fromDist(`plugin-types/${name}`)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesUnder(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : entry.name,
  );

/**
 * The types of all that a plugin can import, for an editor, with nothing installed.
 * @param main the first plugin's code, from the folder of the tsconfig.json
 * @param neighbours the folder that holds that plugin's
 */
export async function typeFiles(
  { id }: ScaffoldNames,
  main: string,
  neighbours: string,
): Promise<ScaffoldFiles> {
  const paths = {
    mullion: ['./.mullion/mullion.d.ts'],
    'mullion/backend': ['./.mullion/mullion-backend.d.ts'],
    [`plugin:${id}`]: [main],
    // A plugin beside the first is found if its folder is named by its id.
    'plugin:*': ['./.mullion/plugins/*.d.ts', `${neighbours}/*/index.ts`],
    '*': ['./.mullion/packages/*.d.ts'],
  };
  return {
    ...(await pluginTypes()),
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
        paths,
      },
      include: ['**/*', '.mullion/*.d.ts'],
      exclude: ['**/node_modules', 'test', 'release', 'playwright.config.mjs'],
    }),
    '.mullion/mullion.d.ts': await fromDist('mullion.d.ts'),
    '.mullion/mullion-backend.d.ts': await fromDist('mullion-backend.d.ts'),
    '.mullion/imports.d.ts': IMPORT_DECLARATIONS,
    '.mullion/plugin.schema.json': await fromDist('plugin.schema.json'),
  };
}

/** One test of the starter, and what `npm test` needs for it. */
export function testFiles({ id, name, slug }: ScaffoldNames, manifest: object): ScaffoldFiles {
  const root = path.dirname(distFolder);
  // Mullion is in no registry, so a copy that npm has installed, or a checkout, is named by its place.
  const mullion = existsSync(path.join(distFolder, 'testing')) ? `file:${root}` : `^${VERSION}`;
  return {
    'package.json': json({
      ...manifest,
      devDependencies: { '@playwright/test': devDependencies['@playwright/test'], mullion },
    }),
    '.gitignore': 'node_modules/\nrelease/\ntest-results/\n*.tgz\n',
    'playwright.config.mjs':
      "export default { testDir: 'test', timeout: 90_000, expect: { timeout: 15_000 }, workers: 1 };\n",
    [`test/${slug}.spec.ts`]: `import { expect, test } from 'mullion/testing';

test('${name} counts clicks, and remembers them after a restart', async ({ app }) => {
  const view = await app.showView('${id}.view');
  await view.getByRole('button').click();
  await expect(view).toHaveText('Clicked 1 times');

  const again = await app.restart();
  await expect(again.part('${id}.view')).toHaveText('Clicked 1 times');
});
`,
  };
}
