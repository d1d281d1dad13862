// What a manifest names in its own plugin: exports, files and packages.
import type { JsonPath, Manifest, Share } from '../../shared/manifests/manifest';
import { allEntries, dataOf, kindOf, type Kind } from '../../shared/manifests/points';

export const KINDS_WITH_ICONS = ['views', 'editors', 'commands'] as const;

export interface NamedExport {
  name: string;
  path: JsonPath;
  /** Undefined in an entry for a plugin's point. */
  kind: Kind | undefined;
  isInjected: boolean;
}

export function namedExports(manifest: Manifest): NamedExport[] {
  return allEntries(manifest).flatMap(({ point, data, at }) => {
    const kind = kindOf(point);
    return (kind === 'types' ? ['interface', 'implementation'] : ['class']).flatMap((field) => {
      const name = data[field];
      // A token is never made, and an editor's input is made by its own `restore`.
      const isInjected =
        field !== 'interface' && kind !== 'editorInputs' && kind !== 'presentations';
      return typeof name === 'string' ? { name, path: [...at, field], kind, isInjected } : [];
    });
  });
}

/** The schema files of the editors that have one in place of a class. */
export const editorSchemas = (manifest: Manifest): string[] =>
  dataOf(manifest, 'editors').flatMap(({ schema }) => schema ?? []);

/** The editors' schema files, the help topics, and the texts in the entries for plugins' points that may be paths of files, such as a grammar's. */
export function namedFiles(manifest: Manifest): string[] {
  const textsIn = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);
  return allEntries(manifest)
    .flatMap(({ point, data }) => (kindOf(point) ? [] : textsIn(data)))
    .filter((text) => /^[^\0\n]{1,255}\.\w+$/.test(text))
    .concat(
      editorSchemas(manifest),
      dataOf(manifest, 'help').map(({ file }) => file),
    )
    .map((text) => text.replaceAll('\\', '/'));
}

export const packageOfShare = (share: Share): string =>
  typeof share === 'string' ? share : share.package;
