import { t, type ISharedImages, type TreeLabel } from 'mullion';
import type { ChangedFile } from '../model/log';
import { markOf } from '../model/marks';
import { nameOf } from '../model/wording';

const originLabel = (code: string, from: string): string =>
  code === 'C' ? t('Copied from {from}', { from }) : t('Renamed from {from}', { from });

export function fileLabel(
  { path, from, code }: ChangedFile,
  images: ISharedImages,
  isFolder = false,
): TreeLabel {
  const { description, badge, tone } = markOf(code);
  return {
    text: nameOf(path),
    badge,
    tone,
    detail: path.slice(0, Math.max(0, path.lastIndexOf('/'))).replace(/[\r\n]/g, '↵'),
    image: isFolder ? images.getImageDescriptor('folder') : images.getFileImage(path),
    tooltip: `${path}\n${from === undefined ? description : originLabel(code, from)}`,
  };
}
