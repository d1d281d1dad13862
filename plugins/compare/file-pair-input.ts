import { IEditorInput, Paths, t, type IContainer, type IMemento } from 'mullion';
import { FilePairSides, isNullDevice, nameOfPair } from './file-pair-sides';
import type { ComparedInput, Sides } from './sides';

/** Two files, for the compare editor. */
export class FilePairInput extends IEditorInput implements ComparedInput {
  constructor(
    private readonly left: string,
    private readonly right: string,
  ) {
    super();
  }

  static restore(memento: IMemento): FilePairInput | undefined {
    const [left, right] = ['left', 'right'].map((key) => memento.getString(key));
    return left && right ? new FilePairInput(left, right) : undefined;
  }

  saveState(memento: IMemento): void {
    memento.putString('left', this.left);
    memento.putString('right', this.right);
  }

  getName(): string {
    const { left, right } = this;
    const names = new Set(
      [left, right].filter((path) => !isNullDevice(path)).map((path) => Paths.basename(path)),
    );
    return names.size > 1
      ? [...names].join(' ↔ ')
      : t('{name} (compared)', { name: nameOfPair(left, right) });
  }

  getToolTipText(): string {
    return `${Paths.readable(this.left)} ↔ ${Paths.readable(this.right)}`;
  }

  exists(): Promise<boolean> {
    return Promise.resolve(true);
  }

  equals(other: IEditorInput): boolean {
    return other instanceof FilePairInput && other.left === this.left && other.right === this.right;
  }

  getSides(site: IContainer): Promise<Sides> {
    // eslint-disable-next-line no-restricted-syntax -- An input is not injected, and has no site until an editor hands it one.
    return site.get(FilePairSides).open(this.left, this.right);
  }
}
