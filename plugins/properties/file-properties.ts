import { Paths, type FileResource, type IWorkspace, type Property } from 'mullion';

const KINDS = { file: 'File', folder: 'Folder', other: 'Special file' };
const UNITS = ['kB', 'MB', 'GB', 'TB'];

export async function fileProperties(
  { path, kind }: FileResource,
  workspace: IWorkspace,
): Promise<Property<string>[]> {
  const info = await workspace.stat(path).catch((error: Error) => error);
  const known = info instanceof Error ? undefined : info;
  const properties = [
    { name: 'Name', value: Paths.basename(path) },
    { name: 'Path', value: path },
    { name: 'Kind', value: KINDS[known?.kind ?? kind] },
  ];
  if (!known) {
    const value = info instanceof Error ? info.message : 'It is not on disk.';
    return [...properties, { name: 'State', value }];
  }
  if (known.kind === 'file') properties.push({ name: 'Size', value: describeSize(known.size) });
  return [...properties, { name: 'Modified', value: new Date(known.modified).toLocaleString() }];
}

function describeSize(bytes: number): string {
  const exact = `${bytes.toLocaleString()} ${bytes === 1 ? 'byte' : 'bytes'}`;
  const power = Math.min(Math.floor(Math.log10(bytes) / 3), UNITS.length);
  if (power < 1) return exact;
  const rounded = (bytes / 1000 ** power).toLocaleString(undefined, { maximumFractionDigits: 1 });
  return `${rounded} ${UNITS[power - 1]} (${exact})`;
}
