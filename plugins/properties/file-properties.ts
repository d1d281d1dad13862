import { Locale, Paths, t, type FileResource, type IWorkspace, type Property } from 'mullion';
import { dateText } from './date-text';

const kindNames = () => ({ file: t('File'), folder: t('Folder'), other: t('Special file') });

export async function fileProperties(
  { path, kind }: FileResource,
  workspace: IWorkspace,
): Promise<Property<string>[]> {
  const info = await workspace.stat(path).catch((error: Error) => error);
  const known = info instanceof Error ? undefined : info;
  const properties = [
    { name: t('Name'), value: Paths.basename(path) },
    { name: t('Path'), value: Paths.readable(path) },
    { name: t('Kind'), value: kindNames()[known?.kind ?? kind] },
  ];
  if (!known) {
    const missing = Paths.schemeOf(path) ? t('It does not exist.') : t('It is not on disk.');
    const value = info instanceof Error ? info.message : missing;
    return [...properties, { name: t('State'), value }];
  }
  if (known.kind === 'file') properties.push({ name: t('Size'), value: describeSize(known.size) });
  // A file system gives 0 for a time that it does not know.
  if (known.modified !== 0)
    properties.push({ name: t('Modified'), value: dateText(new Date(known.modified)) });
  return properties;
}

function describeSize(bytes: number): string {
  const size = Locale.size(bytes);
  if (bytes < 1000) return size;
  return t('{size} ({bytes, plural, one {# byte} other {# bytes}})', { size, bytes });
}
