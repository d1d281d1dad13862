import collapseAll from 'lucide-static/icons/chevrons-down-up.svg';
import error from 'lucide-static/icons/circle-x.svg';
import file from 'lucide-static/icons/file.svg';
import folderOpen from 'lucide-static/icons/folder-open.svg';
import folder from 'lucide-static/icons/folder.svg';
import info from 'lucide-static/icons/info.svg';
import filter from 'lucide-static/icons/list-filter.svg';
import refresh from 'lucide-static/icons/refresh-cw.svg';
import warning from 'lucide-static/icons/triangle-alert.svg';
import type { ISharedImages, SharedImageName } from '../contracts/registries';
import { ImageDescriptor } from '../resources/image-descriptor';
import { fileImageOf } from '../resources/file-images';

// An image cannot follow the theme, so these show on light and on dark.
const RED = '%23e5484d';
const AMBER = '%23d18616';
const BLUE = '%233b82f6';

const tinted = (url: string, color: string): string => url.replaceAll('currentColor', color);
const overlay = (shape: string, color: string): string =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" fill="${color}">${shape}</svg>`;

const URLS: Record<SharedImageName, string> = {
  file,
  folder,
  folderOpen,
  refresh,
  collapseAll,
  filter,
  info: tinted(info, BLUE),
  warning: tinted(warning, AMBER),
  error: tinted(error, RED),
  warningOverlay: overlay('<path d="M4 0l4 8H0z"/>', AMBER),
  errorOverlay: overlay('<circle cx="4" cy="4" r="4"/>', RED),
};

export class SharedImages implements ISharedImages {
  getFileImage(file: string): ImageDescriptor {
    return fileImageOf(file) ?? this.getImageDescriptor('file');
  }

  getImageDescriptor(name: SharedImageName): ImageDescriptor {
    return Object.hasOwn(URLS, name)
      ? ImageDescriptor.createFromURL(URLS[name])
      : ImageDescriptor.getMissingImageDescriptor();
  }
}
