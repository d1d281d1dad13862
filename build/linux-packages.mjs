// Makes a .deb and a .tar.gz of a packaged app's folder.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { isOnPath, mustRun, root, SetupError } from './script.mjs';
import { toolPackage } from './tool-packages.mjs';

/** @typedef {import('./builder-config.mjs').PackagingJob} PackagingJob */

const DEBIAN_ARCHITECTURES = /** @type {Record<string, string>} */ ({ x64: 'amd64', arm: 'armhf' });
/** Where the first exists, the second is a virtual package, for which apt may choose a stand-in that lacks symbols. */
const SOUND_LIBRARY = 'libasound2t64 | libasound2';

/** @param {PackagingJob} job */
function desktopEntry({ product, category, fileTypes }) {
  const { name, description, executable } = product;
  const types = fileTypes.flatMap(({ mimeTypes }) => mimeTypes.map((type) => `${type};`)).join('');
  const values = {
    Type: 'Application',
    Name: name,
    Comment: description,
    Exec: `${executable} %F`,
    Icon: executable,
    StartupNotify: 'true',
    StartupWMClass: name,
    Categories: `${category.linux};`,
    MimeType: types,
  };
  const lines = Object.entries(values).flatMap(([key, value]) =>
    value ? `${key}=${value.replaceAll('\\', '\\\\')}` : [],
  );
  return `[Desktop Entry]\n${lines.join('\n')}\n`;
}

/** Tells the system which files are of the product's types. @param {PackagingJob} job */
function mimeInfo({ fileTypes }) {
  const text = (/** @type {string} */ value) =>
    value.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const types = fileTypes
    .filter(({ isOwn }) => isOwn)
    .map(({ name, extensions, mimeTypes: [type] }) => {
      const globs = extensions.map((each) => `<glob pattern="*.${each}"/>`).join('');
      return `  <mime-type type="${type}"><comment>${text(name)}</comment>${globs}</mime-type>\n`;
    });
  const start = '<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">';
  return types.length > 0
    ? `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${types.join('')}</mime-info>\n`
    : undefined;
}

/**
 * Gives the paths of both.
 * @param {PackagingJob} job
 * @param {string} folder
 * @param {{ electronVersion: string, suffix: string }} runtime
 */
export async function packForLinux(job, folder, { electronVersion, suffix }) {
  const { product, output, icons } = job;
  const { executable: name, version } = product;
  if (!['dpkg-deb', 'fakeroot'].every(isOnPath))
    throw new SetupError(
      `The app is in ${folder}. A .deb also needs dpkg and fakeroot. On Debian or Ubuntu, run:\n\n  sudo apt-get install dpkg fakeroot\n`,
    );
  const licence = path.join(folder, 'LICENSE');
  if (!fs.existsSync(licence))
    fs.writeFileSync(
      licence,
      `${[product.name, product.author, product.licence].filter(Boolean).join('\n')}\n`,
    );
  fs.writeFileSync(path.join(folder, 'version'), electronVersion);

  const top = `${name}-${version}-linux-${process.arch}${suffix}`;
  const arch = DEBIAN_ARCHITECTURES[process.arch] ?? process.arch;
  const archive = path.join(output, `${top}.tar.gz`);
  const deb = path.join(output, `${name}_${version}_${arch}${suffix}.deb`);
  const { Installer } = createRequire(import.meta.url)(
    await toolPackage('electron-installer-debian'),
  );
  const installer = new Installer({
    src: folder,
    dest: output,
    arch,
    name,
    bin: name,
    logger: () => undefined,
    rename: () => deb,
    section: job.category.linux === 'Development' ? 'devel' : 'misc',
    compression: 'gzip',
    depends: [SOUND_LIBRARY],
    icon: Object.fromEntries(
      fs.readdirSync(icons).map((file) => [path.basename(file, '.png'), path.join(icons, file)]),
    ),
  });
  const makeDeb = async () => {
    await installer.generateDefaults();
    await installer.generateOptions();
    await installer.createStagingDir();
    await installer.createContents();
    // Its own entry would go through a template, in which a product's name could be code.
    const files = {
      [`applications/${name}.desktop`]: desktopEntry(job),
      [`mime/packages/${name}.xml`]: mimeInfo(job),
    };
    for (const [file, content] of Object.entries(files)) {
      const target = path.join(installer.stagingDir, 'usr/share', file);
      if (content === undefined) continue;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, content);
    }
    await installer.createPackage();
    await installer.movePackage();
  };
  await Promise.all([makeArchive(archive, folder, top, name), makeDeb()]);
  return [archive, deb];
}

/**
 * No install makes its sandbox's helper root's, so a launcher takes the executable's name, and explains a failure.
 * @param {string} archive
 * @param {string} folder
 * @param {string} top the name of the archive's one folder
 * @param {string} executable
 */
async function makeArchive(archive, folder, top, executable) {
  const added = fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-archive-'));
  const files = {
    [`${top}/${executable}`]: 'archive-launcher.sh',
    [`${top}/resources/sandbox-advice.mjs`]: 'sandbox-advice.mjs',
  };
  const unpacked = path.basename(folder);
  try {
    for (const [name, source] of Object.entries(files))
      fs.cpSync(path.join(root, 'build', source), path.join(added, name));
    fs.chmodSync(path.join(added, top, executable), 0o755);
    await mustRun('tar', [
      '-czf',
      archive,
      '--owner=0',
      '--group=0',
      `--transform=s,^${unpacked}/${executable}$,&-bin,;s,^${unpacked},${top},`,
      '-C',
      path.dirname(folder),
      unpacked,
      '-C',
      added,
      ...Object.keys(files),
    ]);
  } finally {
    fs.rmSync(added, { recursive: true });
  }
}
