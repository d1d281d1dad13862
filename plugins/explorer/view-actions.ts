import newFile from 'lucide-static/icons/file-plus.svg';
import newFolder from 'lucide-static/icons/folder-plus.svg';
import {
  IActionBars,
  ImageDescriptor,
  injectable,
  ISharedImages,
  t,
  type Disposable,
  type IAction,
} from 'mullion';
import type { FileTree } from './file-tree';
import type { Operations } from './operations';

/** What the actions ask of the view. */
export interface ActionTarget {
  filter: IAction;
  operate(action: (operations: Operations) => unknown): unknown;
  isLinked(): boolean;
  toggleLink(): unknown;
  collapse(): unknown;
  refresh(): unknown;
}

/** The Explorer's tool bar, its view menu, and its handlers for the Edit menu. */
@injectable()
export class ViewActions {
  constructor(
    private readonly bars: IActionBars,
    private readonly images: ISharedImages,
  ) {}

  /** Disposing the results takes them away again. */
  add(files: FileTree, view: ActionTarget): Disposable[] {
    const { bars, images } = this;
    const tools = bars.getToolBarManager();
    const menu = bars.getMenuManager();
    const onDidChange = (listener: () => void) => files.offersChanged.add(listener);
    return [
      tools.add({
        id: 'newFile',
        label: t('New File'),
        image: ImageDescriptor.createFromURL(newFile),
        isEnabled: () => files.offers.write,
        onDidChange,
        run: () => view.operate((operations) => operations.create('file', files)),
      }),
      tools.add({
        id: 'newFolder',
        label: t('New Folder'),
        image: ImageDescriptor.createFromURL(newFolder),
        isEnabled: () => files.offers.createFolder,
        onDidChange,
        run: () => view.operate((operations) => operations.create('folder', files)),
      }),
      tools.add({
        id: 'collapse',
        label: t('Collapse All'),
        image: images.getImageDescriptor('collapseAll'),
        run: () => view.collapse(),
      }),
      tools.add(view.filter),
      menu.add({
        id: 'link',
        label: t('Link with Editor'),
        isChecked: () => view.isLinked(),
        run: () => view.toggleLink(),
      }),
      menu.add({
        id: 'refresh',
        label: t('Refresh'),
        image: images.getImageDescriptor('refresh'),
        run: () => view.refresh(),
      }),
      ...(['cut', 'copy', 'paste', 'delete'] as const).map((id) =>
        bars.setGlobalActionHandler(id, () => view.operate((operations) => operations[id](files))),
      ),
    ];
  }
}
