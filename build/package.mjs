// Makes this platform's app in release/, or in the folder that is named on the command line.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { macSigning } from './mac-signing.mjs';
import { installAndBuild } from './prepare.mjs';
import { manifest, mustRun, root, say, script } from './script.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

const DEBIAN_ARCHITECTURES = /** @type {Record<string, string>} */ ({ x64: 'amd64', arm: 'armhf' });
/** Where the first exists, the second is a virtual package, for which apt may choose a stand-in that lacks symbols. */
const SOUND_LIBRARY = 'libasound2t64 | libasound2';
const output = path.resolve(
  process.env.INIT_CWD ?? root,
  process.argv[2] ?? path.join(root, 'release'),
);

await script(async () => {
  await installAndBuild();
  const { executable, kind } = await electronRuntime();
  const isLinux = process.platform === 'linux';
  await ensureSystemPackages(executable, { 'dpkg-deb': 'dpkg', fakeroot: 'fakeroot' });
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const electronVersion = spawnSync(executable, ['-p', 'process.versions.electron'], {
    env,
    encoding: 'utf8',
  }).stdout.trim();

  const { build } = await import('electron-builder');
  await build({
    projectDir: root,
    publish: 'never',
    // Its tools for Linux's formats are downloads, so those are made from the folder, below.
    dir: isLinux,
    config: {
      extends: path.join(root, 'electron-builder.yml'),
      directories: { output },
      mac:
        process.platform === 'darwin' ? macSigning(process.env, keychainIdentities()) : undefined,
      electronVersion,
      electronDist: path.resolve(executable, process.platform === 'darwin' ? '../../../..' : '..'),
    },
  });
  if (isLinux) await packForLinux(electronVersion, kind === 'fallback' ? '-fallback-runtime' : '');
  say(`the app is in ${output}`);
});

function keychainIdentities() {
  const args = ['find-identity', '-v', '-p', 'codesigning'];
  return spawnSync('security', args, { encoding: 'utf8' }).stdout ?? '';
}

/** @param {string} electronVersion @param {string} suffix of the files' names */
async function packForLinux(electronVersion, suffix) {
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  const app = path.join(output, unpacked);
  for (const name of ['package.json', 'dist/main.js'])
    fs.accessSync(path.join(app, 'resources/app', name));
  fs.copyFileSync(path.join(root, 'LICENSE'), path.join(app, 'LICENSE'));
  fs.writeFileSync(path.join(app, 'version'), electronVersion);

  const name = `mullion-${manifest.version}-linux-${process.arch}${suffix}`;
  const arch = DEBIAN_ARCHITECTURES[process.arch] ?? process.arch;
  const sizes = fs
    .readdirSync(path.join(root, 'build/icons'))
    .flatMap((file) => /^\d+x\d+/.exec(file)?.[0] ?? []);
  await Promise.all([
    mustRun(
      'tar',
      [
        '-czf',
        `${name}.tar.gz`,
        '--owner=0',
        '--group=0',
        `--transform=s,^${unpacked},${name},`,
        unpacked,
      ],
      { cwd: output },
    ),
    createRequire(import.meta.url)('electron-installer-debian')({
      src: app,
      dest: output,
      arch,
      rename: () => path.join(output, `mullion_${manifest.version}_${arch}${suffix}.deb`),
      bin: 'mullion',
      section: 'devel',
      compression: 'gzip',
      depends: [SOUND_LIBRARY],
      desktopTemplate: path.join(root, 'build/mullion.desktop'),
      icon: {
        scalable: path.join(root, 'build/icons/icon.svg'),
        ...Object.fromEntries(
          sizes.map((size) => [size, path.join(root, `build/icons/${size}.png`)]),
        ),
      },
    }),
  ]);
}
