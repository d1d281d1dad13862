import fileLink from 'lucide-static/icons/file-symlink.svg';
import folderLink from 'lucide-static/icons/folder-symlink.svg';
import topFolder from 'lucide-static/icons/folder-root.svg';
import faultyLink from 'lucide-static/icons/unlink.svg';
import {
  ImageDescriptor,
  Paths,
  t,
  type Decoration,
  type ISharedImages,
  type TreeLabel,
} from 'mullion';
import type { FileClipboard } from './clipboard';
import type { Entry } from './entry';
import { inOneLine } from './one-line';

/** What the tree knows about a row beyond its entry. */
export interface RowState {
  name: string;
  expanded: boolean;
  status?: 'missing' | 'loading';
}

export function labelOf(
  entry: Entry,
  { name, expanded, status }: RowState,
  { prefix, suffix, overlay, tone, badge, description }: Decoration,
  images: ISharedImages,
  clipboard: FileClipboard,
): TreeLabel {
  const link = linkNoteOf(entry);
  const cut = clipboard.isCut && clipboard.paths.has(entry.path) && t('cut');
  return {
    text: inOneLine(prefix ? `${prefix} ${name}` : name),
    detail: [status && statusNoteOf(status), link, cut, suffix].filter(Boolean).join(', '),
    image: imageOf(entry, expanded, images),
    overlay,
    tone: status === 'missing' ? 'muted' : tone,
    badge,
    tooltip: [Paths.readable(entry.path), link, description].filter(Boolean).join('\n'),
  };
}

const statusNoteOf = (status: RowState['status']): string =>
  status === 'missing' ? t('missing') : t('loading…');

function linkNoteOf({ fault, link }: Entry): string | undefined {
  if (fault) return fault === 'loop' ? t('link loop') : t('broken link');
  return link ? t('link') : undefined;
}

function imageOf(
  { name, kind, link, fault, isTop }: Entry,
  expanded: boolean,
  images: ISharedImages,
): ImageDescriptor {
  if (isTop) return ImageDescriptor.createFromURL(topFolder);
  if (fault) return ImageDescriptor.createFromURL(faultyLink);
  if (link) return ImageDescriptor.createFromURL(kind === 'folder' ? folderLink : fileLink);
  if (kind !== 'folder') return images.getFileImage(name);
  return images.getImageDescriptor(expanded ? 'folderOpen' : 'folder');
}
