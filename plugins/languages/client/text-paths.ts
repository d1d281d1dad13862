// Servers know every text by a path. An untitled text has none, and is given one that no file has.
import {
  FileEditorInput,
  Paths,
  UntitledEditorInput,
  type IDocuments,
  type IEditorInput,
  type IOpenDocument,
  type IWorkspace,
} from 'mullion';
import { withPlainLineEnds } from './positions';

const UNTITLED = 'untitled';

export const isUntitled = (path: string): boolean => Paths.schemeOf(path) === UNTITLED;

export function pathOfInput(input: IEditorInput): string | undefined {
  if (input instanceof FileEditorInput) return input.path;
  return input instanceof UntitledEditorInput
    ? Paths.join(`${UNTITLED}://${encodeURIComponent(input.id)}`, input.getName())
    : undefined;
}

export const documentAt = (path: string, documents: IDocuments): IOpenDocument | undefined =>
  documents.getDocuments().find((each) => pathOfInput(each.getInput()) === path);

/** As an editor has it, or would. */
export async function textAt(
  path: string,
  documents: IDocuments,
  workspace: IWorkspace,
): Promise<string> {
  return (
    documentAt(path, documents)?.getText() ?? withPlainLineEnds(await workspace.readText(path))
  );
}
