import {
  type IContainer,
  IWorkspace,
  Paths,
  type IAction,
  type IContributionManager,
} from 'mullion';
import { copiedPath } from './copied-path';
import type { Effect } from './dragging';
import type { FileTree } from './file-tree';
import { deleteSelection } from './deleting';
import { create, rename } from './naming';
import { openActions, workingSetActions } from './resource-actions';
import { transfer } from './transferring';

/** The commands that do the same, whose keys the menu then shows. */
const COMMANDS: Record<string, string> = {
  Cut: 'mullion.cut',
  Copy: 'mullion.copy',
  Paste: 'mullion.paste',
  Delete: 'mullion.delete',
  Rename: 'mullion.explorer.rename',
};

/** What the user can do with the Explorer's selection. */
export class Operations {
  constructor(
    private readonly files: FileTree,
    private readonly container: IContainer,
  ) {}

  create(kind: 'file' | 'folder'): Promise<void> {
    return create(kind, this.files, this.container);
  }

  rename(): Promise<void> {
    return rename(this.files, this.container);
  }

  delete(): Promise<void> {
    return deleteSelection(this.files, this.container);
  }

  cut(): void {
    if (this.selected.length > 0) this.files.clipboard.set(this.selected, true);
  }

  copy(): void {
    if (this.selected.length > 0) this.files.clipboard.set(this.selected, false);
  }

  async paste(): Promise<void> {
    const { clipboard } = this.files;
    const { paths, isCut } = clipboard;
    const [first] = this.files.viewer.getSelection();
    // A folder that is copied and pasted at once goes beside itself.
    const folder = first && paths.has(first.path) ? first.folder : this.files.destination;
    const left = await this.transfer([...paths], folder, isCut ? 'move' : 'copy');
    if (isCut && clipboard.paths === paths) clipboard.set(left, true);
  }

  /** Gives the paths that failed, or that a cancellation left out. */
  async transfer(paths: readonly string[], folder: string, effect: Effect): Promise<string[]> {
    return paths.length === 0 ? [] : transfer(paths, folder, effect, this.files, this.container);
  }

  fill(menu: IContributionManager): void {
    const { files, container, selected } = this;
    const resources = files.viewer.getSelection().map(({ resource }) => resource);
    const [first = files.root] = selected;
    const paths = selected.length > 0 ? selected : [files.root];
    const action = (group: string, label: string, run: () => unknown, enabled = true): IAction => ({
      id: COMMANDS[label] ?? label,
      label,
      group,
      run,
      isEnabled: () => enabled,
    });
    const some = selected.length > 0;
    const actions = [
      action('new', 'New File', () => this.create('file')),
      action('new', 'New Folder', () => this.create('folder')),
      ...openActions(resources, container),
      action('open', 'Show in File Manager', () => container.get(IWorkspace).showInSystem(first)),
      action('clipboard', 'Cut', () => this.cut(), some),
      action('clipboard', 'Copy', () => this.copy(), some),
      action('clipboard', 'Paste', () => this.paste(), this.files.clipboard.paths.size > 0),
      action('path', 'Copy Path', () => this.copyLines(paths)),
      action('path', 'Copy Relative Path', () => this.copyLines(paths.map(this.relative)), some),
      action('change', 'Rename', () => this.rename(), selected.length === 1),
      action('change', 'Delete', () => this.delete(), some),
      ...workingSetActions(resources, container),
    ];
    for (const each of actions) menu.add(each);
  }

  private get selected(): string[] {
    return this.files.viewer.getSelection().map(({ path }) => path);
  }

  private readonly relative = (path: string): string => Paths.relative(this.files.root, path);

  /** Only the window that has the focus may write to the system's clipboard. */
  private async copyLines(lines: readonly string[]): Promise<void> {
    const view = this.files.viewer.element.ownerDocument.defaultView;
    await view?.navigator.clipboard.writeText(lines.map(copiedPath).join('\n'));
  }
}
