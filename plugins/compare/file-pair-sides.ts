import {
  FileEditorInput,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
  type Disposable,
} from 'mullion';
import type { FixedSide, Sides } from './sides';
import { takeAction } from './take-action';

/** Git names this for the missing side of an added or a deleted file. */
export const isNullDevice = (path: string): boolean =>
  /^\/dev\/null$|\\(dev\\null|nul)$/i.test(path);

/** The name that stands for both files. */
export const nameOfPair = (left: string, right: string): string =>
  Paths.basename(isNullDevice(right) ? left : right);

/** Gives the compare editor two files. One that does not exist is an empty text. */
@injectable()
export class FilePairSides {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
  ) {}

  async open(left: string, right: string): Promise<Sides> {
    const { workspace } = this;
    const sides = { fileName: nameOfPair(left, right), left: await this.fixedSide(left) };
    if (!(await this.exists(right)) || !(await workspace.getAbilities(right)).write)
      return {
        ...sides,
        right: await this.fixedSide(right),
        onDidChange: (listener) => this.watch([left, right], listener),
      };
    const document = await workspace.openDocument(new FileEditorInput(right));
    return {
      ...sides,
      right: { label: this.labelOf(right), document },
      actions: [takeAction(t('Take this change from the left'), document)],
      onDidChange: (listener) => this.watch([left], listener),
    };
  }

  private watch(paths: readonly string[], listener: () => void): Disposable {
    const watches = paths
      .filter((path) => !isNullDevice(path))
      .map((path) => this.workspace.watchFile(path, listener));
    return {
      dispose() {
        for (const watch of watches) watch.dispose();
      },
    };
  }

  private async fixedSide(path: string): Promise<FixedSide> {
    const isMissing = !isNullDevice(path) && !(await this.exists(path));
    const name = this.labelOf(path);
    let text = '';
    return {
      label: isMissing ? t('{name} (no such file)', { name }) : name,
      // Git deletes its temporary file as soon as the tool returns, and the text must then stay.
      read: async () => {
        if (await this.exists(path)) text = await this.workspace.readText(path);
        return text.replace(/\r\n?/g, '\n');
      },
    };
  }

  private async exists(path: string): Promise<boolean> {
    return !isNullDevice(path) && (await this.workspace.stat(path)) !== undefined;
  }

  private labelOf(path: string): string {
    return this.page.getPathLabel(path);
  }
}
