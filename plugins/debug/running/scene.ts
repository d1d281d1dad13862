// Where the user is when they start something.
import { FileEditorInput, IPositionSource, IWorkbenchPage, type IContainer } from 'mullion';
import { languageId, viewInHand } from 'plugin:mullion.text';
import type { Surroundings } from '../files/variables';
import type { Programs } from './programs';

export type Scene = Omit<Surroundings, 'ask'>;

export function activeFile(page: IWorkbenchPage): string | undefined {
  const input = page.getActiveEditor()?.getEditorInput();
  return input instanceof FileEditorInput ? input.path : undefined;
}

export const activeLanguage = async (site: IContainer): Promise<string> =>
  (await viewInHand(site.get(IWorkbenchPage)))?.state.facet(languageId) ?? '';

/** The window as it is now. A restart uses the same, wherever the user has gone since. */
export async function sceneOf(
  site: IContainer,
  folder: string,
  programs: Programs,
): Promise<Scene> {
  const page = site.get(IWorkbenchPage);
  const [file, position] = [
    activeFile(page),
    page.getActiveEditor()?.getAdapter(IPositionSource)?.getPosition(),
  ];
  const { state } = (await viewInHand(page)) ?? {};
  const selectedText = state?.sliceDoc(state.selection.main.from, state.selection.main.to);
  return {
    ...(await programs.backend.describeSystem(undefined)),
    folder,
    file,
    ...position,
    selectedText,
  };
}
