import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packagedPlace, portableFolder } from '../../../../main/installation';
import { ArchiveFolder } from '../../../../main/updates/archive-folder';
import { updateWayOf } from '../../../../main/updates/update-way';
import { scratch } from '../../scratch';

const product = { name: 'Studio', executable: 'studio', updates: { url: 'https://example.org/' } };
const files = ['a b.deb', 'a.tar.gz', 'a.exe', 'a.dmg', 'a.zip'].map((name) => ({ name }));

function wayOf(app, content, platform = 'linux') {
  const folder = path.join(scratch(content), app);
  const place = packagedPlace(path.join(folder, 'dist'));
  const way = updateWayOf(product, { version: '2.0.0', files }, { place, folder, platform });
  return way.advice ?? `${way.kind} ${way.file.name}`;
}

test('each kind of installation takes its own file', () => {
  const archive = { 'app-1.0.0/resources/package-type': 'archive' };
  expect(wayOf('app-1.0.0/resources/app', archive)).toBe('archive a.tar.gz');
  const windows = { 'resources/app-update.yml': '', 'Uninstall Studio.exe': '' };
  expect(wayOf('resources/app', windows, 'win32')).toBe('windows a.exe');
  const mac = { 'Studio.app/Contents/Resources/app-update.yml': '' };
  expect(wayOf('Studio.app/Contents/Resources/app', mac, 'darwin')).toBe('mac a.zip');
});

test.each([
  [
    'a .deb that was only unpacked',
    'app-1/resources/app',
    { 'app-1/resources/package-type': 'deb' },
  ],
  ['the folder of --unpacked', 'resources/app', {}],
  [
    'a portable copy on Windows',
    'resources/app',
    { 'resources/app-update.yml': '', 'Uninstall Studio.exe': '', 'data/a': '' },
  ],
])('%s is told where to download', (_name, app, content) => {
  expect(wayOf(app, content)).toContain('https://example.org/a%20b.deb');
});

test('a copy from npm is told its command', () => {
  expect(wayOf('lib/node_modules/@acme/studio', {})).toMatch(
    /run: npm install --global @acme\/studio@2\.0\.0$/,
  );
  expect(wayOf('node_modules/studio/product', { 'package.json': {} })).toMatch(
    /run: npm install --prefix ".+" studio@2\.0\.0$/,
  );
  expect(wayOf('studio', {})).toContain('runs from its source');
});

test('only a folder named data beside the launcher makes a copy portable', () => {
  const portableIn = (content) => {
    const top = scratch({ 'app-1.0.0/resources/package-type': 'archive', ...content });
    const folder = portableFolder(packagedPlace(`${top}/app-1.0.0/resources/app/dist`));
    return folder && path.relative(top, folder);
  };
  expect(portableIn({ 'data/a': '' })).toBe('data');
  expect(portableIn({ data: 'a file' })).toBeUndefined();
});

describe('a folder from a .tar.gz', () => {
  const contentOf = (version, script = 'exit 0') => ({
    studio: `folder='app-${version}'\n`,
    [`app-${version}/resources/package-type`]: 'archive',
    [`app-${version}/studio-bin`]: `#!/bin/sh\n${script}\n`,
  });
  function update(script?) {
    const top = scratch({ ...contentOf('0.9.0'), ...contentOf('1.0.0'), 'app-notes/mine': '' });
    const next = scratch(contentOf('2.0.0', script));
    const archive = path.join(scratch(), 'a.tar.gz');
    fs.chmodSync(`${next}/app-2.0.0/studio-bin`, 0o755);
    execFileSync('tar', ['-czf', archive, '-C', path.dirname(next), path.basename(next)]);
    const folder = new ArchiveFolder(`${top}/app-1.0.0`, 'studio', process.env);
    const state = () => [fs.readFileSync(`${top}/studio`, 'utf8'), ...fs.readdirSync(top)];
    return { installing: folder.install(archive, '2.0.0', []), state };
  }

  test('keeps the running version and the user’s own folders', async () => {
    const { installing, state } = update();
    await installing;
    expect(state()).toEqual([
      "folder='app-2.0.0'\n",
      'app-1.0.0',
      'app-2.0.0',
      'app-notes',
      'studio',
    ]);
  });

  test.each(["folder='app-3.0.0'", 'folder="app-2.0.0"'])(
    'removes no version if the launcher has %s, which names none of them',
    async (line) => {
      const top = scratch({ ...contentOf('1.0.0'), ...contentOf('2.0.0'), studio: `${line}\n` });
      await new ArchiveFolder(`${top}/app-1.0.0`, 'studio', process.env).tidy();
      expect(fs.readdirSync(top)).toEqual(['app-1.0.0', 'app-2.0.0', 'studio']);
    },
  );

  test('stays at its version if the new one does not start', async () => {
    const { installing, state } = update('echo "libacme.so is missing" >&2; exit 127');
    await expect(installing).rejects.toThrow(
      'does not start on this system: libacme.so is missing',
    );
    expect(state()).toEqual(["folder='app-1.0.0'\n", 'app-1.0.0', 'app-notes', 'studio']);
  });
});
