import {
  Locale,
  Paths,
  showQuickPick,
  t,
  type ISharedImages,
  type IWorkspace,
  type OutlineItem,
} from 'mullion';

/** The picker draws no more rows. */
const LAST_START = 99;

const startOf = (index: number): number => (index < 0 || index > LAST_START ? 0 : index);

/** Returns the path of the chosen file. Choosing a folder offers its files next. */
export async function pickFile(
  anchor: Element,
  folder: string,
  current: string,
  workspace: IWorkspace,
  images: ISharedImages,
): Promise<string | undefined> {
  const items = (await workspace.list(folder))
    .filter(({ name }) => name !== '.git')
    .map(({ name, kind }) => ({
      label: name,
      isFolder: kind === 'folder',
      image: kind === 'folder' ? images.getImageDescriptor('folder') : images.getFileImage(name),
    }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || Locale.compare(a.label, b.label));
  const startAt = startOf(items.findIndex(({ label }) => label === current));
  const title = t('Files in {folder}', { folder: Paths.basename(folder) });
  const chosen = await showQuickPick(anchor, title, items, { startAt });
  if (!chosen) return undefined;
  const path = Paths.join(folder, chosen.label);
  return chosen.isFolder ? pickFile(anchor, path, '', workspace, images) : path;
}

export function pickSymbol(
  anchor: Element,
  items: readonly OutlineItem[],
  current: OutlineItem,
): Promise<OutlineItem | undefined> {
  return showQuickPick(anchor, t('Symbols'), items, { startAt: startOf(items.indexOf(current)) });
}
