import type { FileInfo, FileKind } from '../../shared/ipc/files';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import type { TextInputState } from '../../shared/stored/stored-state';
import type { IAdaptable, Token } from '../components/container';
import { fromOwnWorkbench } from '../components/own-workbench';
import { failure } from '../platform/status';
import { shownNameOf, storedNameOf } from './untitled-names';

/**
 * The thing that an editor is opened on, most often a {@link FileEditorInput}. An editor asks for
 * its input in its constructor. A view that asks for one receives an empty input.
 *
 * To have editors on an input class of your own restored after a restart, declare the class under
 * `editorInputs` in the manifest.
 */
export abstract class IEditorInput {
  /** Returns the name that the editor's tab shows. */
  abstract getName(): string;
  /** Returns the tooltip of the editor's tab. */
  abstract getToolTipText(): string;
  /** Resolves to whether the thing that the input stands for exists now. */
  abstract exists(): Promise<boolean>;
  /**
   * Returns whether both inputs stand for the same thing. Opening an input that equals an open one
   * shows the existing editor.
   */
  abstract equals(other: IEditorInput): boolean;
}

function absolute(path: string): string {
  if (typeof path === 'string' && Paths.isAbsolute(path)) return Paths.join(path);
  throw failure(t('{path} is not an absolute path.', { path: JSON.stringify(path) }));
}

/** What an input needs of the workbench's files, which lie in a later layer. */
export abstract class FileLookup {
  abstract stat(path: string): Promise<FileInfo | undefined>;
}

/** The editor input for a file, on the disk or in a plugin's {@link IFileSystem}. The file need not exist. */
export class FileEditorInput extends IEditorInput {
  /** The file's absolute path, with `.` and `..` resolved. */
  readonly path: string;

  /** @throws A {@link CoreException} if the path is not absolute. */
  constructor(path: string) {
    super();
    this.path = absolute(path);
  }

  getName(): string {
    return Paths.basename(this.path);
  }

  getToolTipText(): string {
    return Paths.readable(this.path);
  }

  async exists(): Promise<boolean> {
    return (await fromOwnWorkbench(FileLookup).stat(this.path)) !== undefined;
  }

  equals(other: IEditorInput): boolean {
    return other instanceof FileEditorInput && other.path === this.path;
  }
}

/** The editor input for a new text that has no file yet. */
export class UntitledEditorInput extends IEditorInput {
  /**
   * @param name the name that the editor's tab shows
   * @param folder the folder in which Save first offers to put the file
   * @param id tells this input from every other, also after a restart. The default is a random id.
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
  return {
    kind: 'untitled',
    id: input.id,
    name: storedNameOf(input.getName()),
    folder: input.folder,
  };
}

export function textInputOf(state: TextInputState): FileEditorInput | UntitledEditorInput {
  return state.kind === 'file'
    ? new FileEditorInput(state.path)
    : new UntitledEditorInput(shownNameOf(state.name), state.folder, state.id);
}

/**
 * The input of a page that shows a folder.
 * @example
 * ```ts
 * const folder = page.getInput()?.getAdapter(FolderInput)?.path;
 * ```
 */
export class FolderInput implements IAdaptable {
  /** The folder's absolute path, with `.` and `..` resolved. */
  readonly path: string;

  /** @throws A {@link CoreException} if the path is not absolute. */
  constructor(path: string) {
    this.path = absolute(path);
  }

  getAdapter<T>(token: Token<T>): T | undefined {
    return this instanceof token ? this : undefined;
  }
}

/**
 * A file or folder as an element of a selection. The Explorer's selection consists of these, and
 * the Explorer passes them to decorators.
 */
export class FileResource {
  /** The absolute path, with `.` and `..` resolved. */
  readonly path: string;

  /** @throws A {@link CoreException} if the path is not absolute. */
  constructor(
    path: string,
    readonly kind: FileKind,
  ) {
    this.path = absolute(path);
  }
}
