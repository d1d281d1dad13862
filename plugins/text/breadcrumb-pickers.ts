import {
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  showQuickPick,
  type IContainer,
  type OutlineItem,
} from 'mullion';

const byName = new Intl.Collator(undefined, { numeric: true });
/** The picker draws no more rows. */
const LAST_START = 99;

const startOf = (index: number): number => (index < 0 || index > LAST_START ? 0 : index);

/** Opens the chosen file. A folder that is chosen is offered next. */
export async function pickFile(
  anchor: Element,
  folder: string,
  current: string,
  site: IContainer,
): Promise<void> {
  const images = site.get(ISharedImages);
  const items = (await site.get(IWorkspace).list(folder))
    .filter(({ name }) => name !== '.git')
    .map(({ name, kind }) => ({
      label: name,
      isFolder: kind === 'folder',
      image: kind === 'folder' ? images.getImageDescriptor('folder') : images.getFileImage(name),
    }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.label, b.label));
  const startAt = startOf(items.findIndex(({ label }) => label === current));
  const chosen = await showQuickPick(anchor, `Files in ${Paths.basename(folder)}`, items, {
    startAt,
  });
  if (!chosen) return;
  const path = Paths.join(folder, chosen.label);
  await (chosen.isFolder
    ? pickFile(anchor, path, '', site)
    : site.get(IWorkbenchPage).openEditor(path));
}

export function pickSymbol(
  anchor: Element,
  items: readonly OutlineItem[],
  current: OutlineItem,
): Promise<OutlineItem | undefined> {
  return showQuickPick(anchor, 'Symbols', items, { startAt: startOf(items.indexOf(current)) });
}
