// How this copy of a product gets to a newer version, which depends on how it was installed.
import fs from 'node:fs';
import path from 'node:path';
import { t } from '../../shared/l10n/translate';
import type { Product } from '../../shared/manifests/product';
import { portableFolder, type PackagedPlace } from '../installation';
import { nameOfFolder, packageFolderOf } from '../packages/package-folders';
import type { Release, ReleaseFile } from './feed';

/** The ending of the file that replaces each kind of installation. */
const ENDINGS = { deb: '.deb', archive: '.tar.gz', windows: '.exe', mac: '.zip' };

export type InstallationKind = keyof typeof ENDINGS;

/** The copy replaces itself with the file, or else the user is told what to do. */
export type UpdateWay = { kind: InstallationKind; file: ReleaseFile } | { advice: string };

export interface Whereabouts {
  /** Undefined unless the product is packaged. */
  place: PackagedPlace | undefined;
  /** The folder of its product.json while it runs from source, and else that of its package.json. */
  folder: string;
  platform: NodeJS.Platform;
}

export function updateWayOf(product: Product, release: Release, where: Whereabouts): UpdateWay {
  const { name, updates } = product;
  const { place, folder } = where;
  if (!place) {
    const command = npmCommandFor(folder, release.version);
    return {
      advice: command
        ? t('npm has installed {name}. To update it, run: {command}', { name, command })
        : t('{name} runs from its source in {folder}, so update that folder.', { name, folder }),
    };
  }
  const kind = kindOf(product, place, where);
  const file = kind && release.files.find((each) => each.name.endsWith(ENDINGS[kind]));
  if (!kind || !file) {
    const addresses = release.files.map((each) => addressOf(product, each)).join('\n');
    return {
      advice: `${t('This copy of {name} cannot replace itself. Download the new version:', { name })}\n${addresses || updates?.url}`,
    };
  }
  if (kind === 'archive' && !isWritable(place.top))
    return {
      advice: `${t('{name} cannot replace itself, because you may not write to {folder}. Ask that folder’s owner, or download the new version:', { name, folder: place.top })}\n${addressOf(product, file)}`,
    };
  return { kind, file };
}

export const addressOf = ({ updates }: Product, { name }: ReleaseFile): string =>
  `${updates?.url}${encodeURIComponent(name)}`;

/** Undefined for a folder that is in no npm package. */
function npmCommandFor(folder: string, version: string): string | undefined {
  const own = packageFolderOf(folder);
  if (!own) return undefined;
  const project = own.replace(/[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+$/, '');
  const isLocal = fs.existsSync(path.join(project, 'package.json'));
  const scope = isLocal ? `--prefix ${JSON.stringify(project)}` : '--global';
  // Not translated: it is a command for a shell.
  return `npm install ${scope} ${nameOfFolder(own)}@${version}`;
}

/** Undefined for a folder that no installer has made, and for a portable one whose update would write elsewhere. */
function kindOf(
  { executable }: Product,
  place: PackagedPlace,
  { folder, platform }: Whereabouts,
): InstallationKind | undefined {
  const resources = path.dirname(folder);
  if (place.versionFolder) {
    const isDeb = fs.readFileSync(path.join(resources, 'package-type'), 'utf8') === 'deb';
    if (!isDeb) return 'archive';
    return place.top === `/usr/lib/${executable}` ? 'deb' : undefined;
  }
  if (portableFolder(place) || !fs.existsSync(path.join(resources, 'app-update.yml')))
    return undefined;
  if (platform === 'darwin') return 'mac';
  const hasUninstaller = fs.readdirSync(place.top).some((name) => /^Uninstall .*\.exe$/.test(name));
  return hasUninstaller ? 'windows' : undefined;
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
