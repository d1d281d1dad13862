import path from 'node:path';
import { ownArguments, parseCommandLine } from '../../../../main/arguments/command-line';
import { scratch } from '../../scratch';

test('folders, files with places, and flags in both spellings', () => {
  const cwd = scratch({ 'src/a.ts': '', 'notes:12': '' });
  const at = (name) => path.join(cwd, name);
  const args = [
    'src',
    'src/a.ts:3:4',
    'new.txt:7',
    'notes:12',
    '--plugins',
    'p',
    '--plugins=q',
    '--perspective',
    'x.y',
    '--disable-gpu',
    '--safe-mode',
    '--',
    '-dash',
  ];
  expect(parseCommandLine(args, cwd)).toMatchObject({
    request: {
      folders: [at('src')],
      files: [
        { path: at('src/a.ts'), line: 3, column: 4 },
        { path: at('new.txt'), line: 7 },
        { path: at('notes:12') },
        { path: at('-dash') },
      ],
      perspective: 'x.y',
    },
    pluginFolders: [at('p'), at('q')],
    safeMode: true,
  });
});

test('a flag without its value is named', () => {
  expect(() => parseCommandLine(['--plugins', '--safe-mode'], '/')).toThrow(
    '--plugins needs a folder.',
  );
});

test('the app’s own folder is not one to open', () => {
  expect(ownArguments(['electron', '--inspect=0', '/app', 'a.txt'], true)).toEqual([
    '--inspect=0',
    'a.txt',
  ]);
  expect(ownArguments(['mullion', 'a.txt'], false)).toEqual(['a.txt']);
});

test('--diff takes a file of a plugin’s file system, which the disk knows nothing of', () => {
  const cwd = scratch({ 'a.txt': '' });
  expect(parseCommandLine(['--diff', 'acme://host/a.txt', 'a.txt'], cwd).request.diffs).toEqual([
    { left: 'acme://host/a.txt', right: path.join(cwd, 'a.txt') },
  ]);
});
