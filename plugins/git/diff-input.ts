import {
  IEditorInput,
  Paths,
  t,
  type IContainer,
  type IMemento,
  type IWorkbenchPage,
  type OpenEditorOptions,
} from 'mullion';
import type { ComparedInput, Sides } from 'plugin:mullion.compare';
import { shortId } from './model/git';
import { nameOf } from './model/wording';
import type { Diff } from './model/diff';

const NAMES: Record<string, (name: string) => string> = {
  unstaged: (name) => t('{name} (changes)', { name }),
  staged: (name) => t('{name} (staged)', { name }),
  all: (name) => t('{name} (against HEAD)', { name }),
};

/** Two versions of a file, for the compare editor. */
export class DiffInput extends IEditorInput implements ComparedInput {
  constructor(readonly diff: Diff) {
    super();
  }

  static restore(memento: IMemento): DiffInput | undefined {
    const [folder, path, from, of] = ['folder', 'path', 'from', 'of'].map((key) =>
      memento.getString(key),
    );
    return folder && path && of && /^\w+$/.test(of)
      ? new DiffInput({ folder, path, from, of })
      : undefined;
  }

  saveState(memento: IMemento): void {
    for (const [key, value] of Object.entries({ ...this.diff }))
      if (value !== undefined) memento.putString(key, value);
  }

  getName(): string {
    const name = nameOf(this.diff.path);
    return NAMES[this.diff.of]?.(name) ?? `${name} (${shortId(this.diff.of)})`;
  }

  getToolTipText(): string {
    return t('{path} in {folder}', {
      path: this.diff.path,
      folder: Paths.basename(this.diff.folder),
    });
  }

  exists(): Promise<boolean> {
    return Promise.resolve(true);
  }

  equals(other: IEditorInput): boolean {
    return (
      other instanceof DiffInput &&
      (['folder', 'path', 'of'] as const).every((key) => other.diff[key] === this.diff[key])
    );
  }

  async getSides(site: IContainer): Promise<Sides> {
    const { DiffSides } = await import('./diff-sides');
    // eslint-disable-next-line no-restricted-syntax -- An input is not injected, and has no site until an editor hands it one.
    return site.get(DiffSides).open(this.diff);
  }
}

export async function openDiff(
  page: IWorkbenchPage,
  diff: Diff,
  options: OpenEditorOptions = {},
): Promise<void> {
  await page.openEditor(new DiffInput(diff), { ...options, editorId: 'mullion.compare' });
}
