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

/** A desktop knows a language and a country, as in `zh_CN`, and no script. @param {string} tag */
function posixLocaleOf(tag) {
  const locale = new Intl.Locale(tag);
  const { language, region } = locale.script ? locale.maximize() : locale;
  return region ? `${language}_${region}` : language;
}

/** @param {PackagingJob} job */
function desktopEntry({ product, category, fileTypes, translations }) {
  const { name, description, executable, urlScheme } = product;
  const types = [
    ...fileTypes.flatMap(({ mimeTypes }) => mimeTypes),
    ...(urlScheme ? [`x-scheme-handler/${urlScheme}`] : []),
  ];
  const translated = (/** @type {string} */ key, text = '') =>
    Object.fromEntries(
      Object.entries(translations[text] ?? {}).map(([tag, own]) => [
        `${key}[${posixLocaleOf(tag)}]`,
        own,
      ]),
    );
  const values = {
    Type: 'Application',
    Name: name,
    ...translated('Name', name),
    Comment: description,
    ...translated('Comment', description),
    Exec: `${executable} ${urlScheme ? '%U' : '%F'}`,
    Icon: executable,
    StartupNotify: 'true',
    StartupWMClass: name,
    Categories: `${category.linux};`,
    MimeType: types.map((type) => `${type};`).join(''),
  };
  const lines = Object.entries(values).flatMap(([key, value]) =>
    value ? `${key}=${value.replaceAll('\\', '\\\\')}` : [],
  );
  return `[Desktop Entry]\n${lines.join('\n')}\n`;
}

/** Tells the system which files are of the product's types. @param {PackagingJob} job */
function mimeInfo({ fileTypes, translations }) {
  const text = (/** @type {string} */ value) =>
    value.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const types = fileTypes
    .filter(({ isOwn }) => isOwn)
    .map(({ name, extensions, mimeTypes: [type] }) => {
      const globs = extensions.map((each) => `<glob pattern="*.${each}"/>`).join('');
      const others = Object.entries(translations[name] ?? {})
        .map(([tag, own]) => `<comment xml:lang="${posixLocaleOf(tag)}">${text(own)}</comment>`)
        .join('');
      return `  <mime-type type="${type}"><comment>${text(name)}</comment>${others}${globs}</mime-type>\n`;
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
  const { executable: name, version, userDataFolder } = product;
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
    // The first asks for the password of an update, and the second has the desktop learn of the links.
    recommends: [
      ...(product.updates ? ['pkexec | policykit-1'] : []),
      ...(product.urlScheme ? ['desktop-file-utils'] : []),
    ],
    icon: Object.fromEntries(
      fs.readdirSync(icons).map((file) => [path.basename(file, '.png'), path.join(icons, file)]),
    ),
  });
  // An update then never mixes the files of two versions. main/installation.ts knows this name too.
  const own = product.updates && `app-${version}`;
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
    const usr = path.join(installer.stagingDir, 'usr');
    if (own) moveIntoOwnFolder(usr, name, own);
    addCommand(usr, path.join(usr, 'lib', name, own ?? '.'), product);
    await installer.createPackage();
    await installer.movePackage();
  };
  await Promise.all([
    makeArchive(archive, folder, { top, own, executable: name, userDataFolder }),
    makeDeb(),
  ]);
  return [archive, deb];
}

/**
 * @param {string} usr that folder of the .deb
 * @param {string} executable
 * @param {string} own the name of this version's folder
 */
function moveIntoOwnFolder(usr, executable, own) {
  const all = path.join(usr, 'lib', executable);
  const folder = path.join(all, own);
  fs.renameSync(all, `${all}.moving`);
  fs.mkdirSync(all);
  fs.renameSync(`${all}.moving`, folder);
  fs.writeFileSync(path.join(folder, 'resources/package-type'), 'deb');
  fs.copyFileSync(
    path.join(root, 'build/install-update.sh'),
    path.join(folder, 'resources/install-update'),
  );
  fs.chmodSync(path.join(folder, 'resources/install-update'), 0o755);
}

/**
 * The text of the launcher, with these values. The updates of every earlier version read its line `folder='…'`.
 * @param {Record<string, string>} values
 */
function launcher(values) {
  const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", `'\\''`)}'`;
  return fs
    .readFileSync(path.join(root, 'build/launcher.sh'), 'utf8')
    .replace(
      /^(folder|executable|userDataFolder|isArchive)=.*$/gm,
      (_line, name) => `${name}=${quoted(values[name] ?? '')}`,
    );
}

/**
 * @param {string} usr that folder of the .deb
 * @param {string} folder the one in it that holds the executable
 * @param {PackagingJob['product']} product
 */
function addCommand(usr, folder, { executable, userDataFolder }) {
  const script = path.join(folder, `${executable}-launcher`);
  fs.writeFileSync(script, launcher({ folder: '.', executable, userDataFolder }));
  fs.chmodSync(script, 0o755);
  const command = path.join(usr, 'bin', executable);
  fs.rmSync(command);
  fs.symlinkSync(path.relative(path.dirname(command), script), command);
}

/**
 * The launcher takes the executable's name.
 * @param {string} archive
 * @param {string} folder
 * @param {{ top: string, own: string | undefined, executable: string, userDataFolder: string }} names those of the archive's one folder, and
 *   of this version's folder in that
 */
async function makeArchive(archive, folder, { top, own, executable, userDataFolder }) {
  const added = fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-archive-'));
  const app = own ? `${top}/${own}` : top;
  const read = (/** @type {string} */ name) =>
    fs.readFileSync(path.join(root, 'build', name), 'utf8');
  const files = {
    [`${top}/${executable}`]: launcher({
      folder: own ?? '.',
      executable: `${executable}-bin`,
      userDataFolder,
      isArchive: 'yes',
    }),
    [`${app}/resources/sandbox-advice.mjs`]: read('sandbox-advice.mjs'),
    ...(own && { [`${app}/resources/package-type`]: 'tar.gz' }),
  };
  const unpacked = path.basename(folder);
  try {
    fs.mkdirSync(path.join(added, app, 'resources'), { recursive: true });
    for (const [name, text] of Object.entries(files))
      fs.writeFileSync(path.join(added, name), text);
    fs.chmodSync(path.join(added, top, executable), 0o755);
    await mustRun('tar', [
      '-czf',
      archive,
      '--owner=0',
      '--group=0',
      `--transform=s,^${unpacked}/${executable}$,&-bin,;s,^${unpacked},${app},`,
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
