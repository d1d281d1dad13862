// Gives an unpacked plugin the npm packages that did not come in its archive. No script of theirs is run.
import fs from 'node:fs';
import path from 'node:path';
import satisfies from 'semver/functions/satisfies';
import { t } from '../../shared/l10n/translate';
import {
  dependenciesOf,
  findPackage,
  packageJsonIn,
  suitsThisSystem,
  type Dependency,
} from '../packages/package-folders';
import { MANIFEST_FILE } from '../manifests/plugin-folder';
import { unpack, type UnpackQuota } from './archive';
import type { Registry, Release } from './registry';

const NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

/** Gives what the plugin itself depends on, since some of that may be plugins. */
export async function addLibraries(
  plugin: string,
  registry: Registry,
  quota: UnpackQuota,
): Promise<{ folder: string; release?: Release }[]> {
  const fetched = new Map<string, Release>();
  const provide = async (
    asker: string,
    { name, range }: Dependency,
  ): Promise<string | undefined> => {
    if (!NAME.test(name))
      throw new Error(t('{name} is not the name of a package.', { name: JSON.stringify(name) }));
    const present = findPackage(name, asker, plugin);
    const version = present && fetched.get(present)?.version;
    const isNested = present === path.join(asker, 'node_modules', name);
    // What came in the archive is what its author tested with.
    if (present && (!version || isNested || satisfies(version, range.replace(/^npm:.+@/, ''))))
      return present;
    const release = await registry.find(`${name}@${range}`);
    if (!suitsThisSystem(release))
      throw new Error(t('{name} does not run on this system.', { name }));
    const folder = path.join(present ? asker : plugin, 'node_modules', name);
    await unpack(
      await registry.download(release),
      folder,
      `${name} ${release.version}`,
      quota,
    ).catch((error: unknown) => {
      fs.rmSync(folder, { recursive: true, force: true });
      throw error;
    });
    fetched.set(folder, release);
    return folder;
  };

  const queue = new Set([plugin]);
  const direct = new Set<string>();
  for (const asker of queue) {
    const manifest = packageJsonIn(asker);
    const all = dependenciesOf(manifest);
    const isThere = ({ name }: Dependency): boolean => {
      const folder = NAME.test(name) ? findPackage(name, asker, plugin) : undefined;
      return folder !== undefined && suitsThisSystem(packageJsonIn(folder));
    };
    // An archive that was packed on a system like this one needs no registry.
    const hasCome = !fetched.has(asker) && all.some((each) => each.isOptional && isThere(each));
    for (const each of all) {
      const isPeer = !each.isOptional && !manifest.dependencies?.[each.name];
      if (
        !isThere(each) &&
        ((each.isOptional && hasCome) || (isPeer && asker !== plugin && !fetched.has(asker)))
      )
        continue;
      const folder = await provide(asker, each).catch((error: unknown) => {
        if (each.isOptional) return undefined;
        throw error;
      });
      if (folder && asker === plugin) direct.add(folder);
      // A plugin gets its own packages once it stands by itself.
      if (folder && !fs.existsSync(path.join(folder, MANIFEST_FILE))) queue.add(folder);
    }
  }
  return [...direct].map((folder) => ({ folder, release: fetched.get(folder) }));
}
