import type { FileKind } from '../../shared/ipc/files';
import { Paths } from '../../shared/base/paths';
import type { TextInputState } from '../../shared/stored/stored-state';
import type { IAdaptable, Token } from '../components/container';
import { fromOwnWorkbench } from '../components/own-workbench';
import { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';

/** What an editor edits. A view's site has an empty one. */
export abstract class IEditorInput {
  abstract getName(): string;
  abstract getToolTipText(): string;
  abstract exists(): Promise<boolean>;
  abstract equals(other: IEditorInput): boolean;
}

function absolute(path: string): string {
  if (typeof path === 'string' && Paths.isAbsolute(path)) return Paths.join(path);
  throw failure(`${JSON.stringify(path)} is not an absolute path.`);
}

export class FileEditorInput extends IEditorInput {
  readonly path: string;

  constructor(path: string) {
    super();
    this.path = absolute(path);
  }

  getName(): string {
    return Paths.basename(this.path);
  }

  getToolTipText(): string {
    return this.path;
  }

  async exists(): Promise<boolean> {
    return (await fromOwnWorkbench(MainProcess).call('fileInfo', this.path)) !== undefined;
  }

  equals(other: IEditorInput): boolean {
    return other instanceof FileEditorInput && other.path === this.path;
  }
}

/** A text that has no file yet. */
export class UntitledEditorInput extends IEditorInput {
  /**
   * @param folder where Save first offers to put the file
   * @param id tells it from every other, in this run and in later ones
   */
  constructor(
    private readonly name: string,
    readonly folder?: string,
    readonly id: string = crypto.randomUUID(),
  ) {
    super();
  }

  getName(): string {
    return this.name;
  }

  getToolTipText(): string {
    return this.name;
  }

  async exists(): Promise<boolean> {
    return false;
  }

  equals(other: IEditorInput): boolean {
    return other instanceof UntitledEditorInput && other.id === this.id;
  }
}

export function stateOfTextInput(input: FileEditorInput | UntitledEditorInput): TextInputState {
  if (input instanceof FileEditorInput) return { kind: 'file', path: input.path };
  return { kind: 'untitled', id: input.id, name: input.getName(), folder: input.folder };
}

export function textInputOf(state: TextInputState): FileEditorInput | UntitledEditorInput {
  return state.kind === 'file'
    ? new FileEditorInput(state.path)
    : new UntitledEditorInput(state.name, state.folder, state.id);
}

/** The input of a page that shows a folder: `page.getInput()?.getAdapter(FolderInput)`. */
export class FolderInput implements IAdaptable {
  readonly path: string;

  constructor(path: string) {
    this.path = absolute(path);
  }

  getAdapter<T>(token: Token<T>): T | undefined {
    return this instanceof token ? this : undefined;
  }
}

/** A file or folder in a selection. Decorators get these from the Explorer. */
export class FileResource {
  readonly path: string;

  constructor(
    path: string,
    readonly kind: FileKind,
  ) {
    this.path = absolute(path);
  }
}
