import { json, scaffold, starterFiles, testFiles, typeFiles } from './scaffold';

export const createPlugin = (folder: string): Promise<void> =>
  scaffold('plugin', folder, async (names) => {
    const { manifest, code } = await starterFiles(names);
    return {
      'plugin.json': json({ $schema: '.mullion/plugin.schema.json', ...manifest }),
      'index.ts': code,
      ...(await typeFiles(names, './index.ts', '..')),
      ...testFiles(names, {
        name: names.id,
        scripts: { start: 'mullion --plugins .', test: 'playwright test' },
      }),
    };
  });
