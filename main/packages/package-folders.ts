// Installed npm packages: finding them as Node does, and copying them with all that they need.
import fs from 'node:fs';
import path from 'node:path';

export interface PackageJson {
  name?: string;
  version?: string;
  license?: string;
  os?: string[];
  cpu?: string[];
  libc?: string[];
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Dependency {
  name: string;
  range: string;
  isOptional: boolean;
}

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The folder of the package that a file belongs to. */
export const packageFolderOf = (file: string): string | undefined => PACKAGE_FOLDER.exec(file)?.[0];

/** As it is imported, which for an alias is not the name in its package.json. */
export const nameOfFolder = (folder: string): string =>
  folder.replace(/^.*node_modules[\\/]/, '').replaceAll('\\', '/');

/** Empty for a folder that has none. */
export function packageJsonIn(folder: string): PackageJson {
  const file = path.join(folder, 'package.json');
  try {
    return fs.existsSync(file)
      ? ((JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as PackageJson | null) ??
          {})
      : {};
  } catch (error) {
    throw new Error(`${file} cannot be read: ${(error as Error).message}`, { cause: error });
  }
}

/** What it needs as it runs. Mullion itself is always there. */
export function dependenciesOf(manifest: PackageJson): Dependency[] {
  const {
    dependencies,
    optionalDependencies = {},
    peerDependencies = {},
    peerDependenciesMeta,
  } = manifest;
  const peers = Object.entries(peerDependencies).filter(
    ([name]) => !peerDependenciesMeta?.[name]?.optional,
  );
  return Object.entries({ ...Object.fromEntries(peers), ...dependencies, ...optionalDependencies })
    .filter(([name]) => name !== 'mullion')
    .map(([name, range]) => ({
      name,
      range,
      isOptional: Object.hasOwn(optionalDependencies, name),
    }));
}

export function suitsThisSystem({ os, cpu, libc }: PackageJson): boolean {
  const allows = (list: string[] | undefined, value: string): boolean => {
    const all = [list ?? []].flat();
    return (
      !all.includes(`!${value}`) &&
      (all.includes(value) || all.every((each) => each.startsWith('!')))
    );
  };
  // Electron runs only on glibc.
  return allows(os, process.platform) && allows(cpu, process.arch) && allows(libc, 'glibc');
}

/** @param top the last folder to look in */
export function findPackage(name: string, from: string, top?: string): string | undefined {
  const here = path.join(from, 'node_modules', name);
  if (fs.existsSync(here)) return here;
  return from === top || path.dirname(from) === from
    ? undefined
    : findPackage(name, path.dirname(from), top);
}

/**
 * Copies packages into `target/node_modules`, links resolved, so that each finds there what it found before.
 * Gives the folders that they came from.
 * @param keeps is asked of each package, and each path inside one
 */
export function copyPackages(
  names: readonly string[],
  from: string,
  target: string,
  keeps: (name: string, inside: string) => boolean = () => true,
): string[] {
  const sources = new Map<string, string>();
  const queue = names.map((name) => ({ name, from, asker: target, isOptional: false }));
  // An array's iterator also visits what is added on the way.
  for (const { name, from: origin, asker, isOptional } of queue) {
    const found = keeps(name, '') ? findPackage(name, origin) : undefined;
    if (!found && asker === target && keeps(name, ''))
      throw new Error(`The package ${name} is not installed. Run "npm install" in ${from}.`);
    const source = found && fs.realpathSync(found);
    if (!source || (isOptional && !suitsThisSystem(packageJsonIn(source)))) continue;
    const present = findPackage(name, asker, target);
    if (present && sources.get(present) === source) continue;
    const place = path.join(present ? asker : target, 'node_modules', name);
    if (sources.has(place)) continue;
    sources.set(place, source);
    const filter = (file: string): boolean => {
      const inside = path.relative(source, file).replaceAll(path.sep, '/');
      return inside !== 'node_modules' && inside !== '.git' && keeps(name, inside);
    };
    fs.cpSync(source, place, { recursive: true, dereference: true, filter });
    queue.push(
      ...dependenciesOf(packageJsonIn(source)).map((each) => ({
        ...each,
        from: source,
        asker: place,
      })),
    );
  }
  return [...new Set(sources.values())];
}
