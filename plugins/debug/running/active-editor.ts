import { FileEditorInput, injectable, IPositionSource, IWorkbenchPage } from 'mullion';
import { languageId, viewInHand } from 'plugin:mullion.text';
import type { RunContext } from './run-context';

/** Tells where the user is when they start something. */
@injectable()
export class ActiveEditor {
  constructor(private readonly page: IWorkbenchPage) {}

  get file(): string | undefined {
    const input = this.page.getActiveEditor()?.getEditorInput();
    return input instanceof FileEditorInput ? input.path : undefined;
  }

  async getLanguage(): Promise<string> {
    return (await viewInHand(this.page))?.state.facet(languageId) ?? '';
  }

  /** Its file, the position of its cursor, and its selected text. */
  async describe(): Promise<Pick<RunContext, 'file' | 'line' | 'column' | 'selectedText'>> {
    const { file, page } = this;
    const position = page.getActiveEditor()?.getAdapter(IPositionSource)?.getPosition();
    const state = (await viewInHand(page))?.state;
    const selectedText = state?.sliceDoc(state.selection.main.from, state.selection.main.to);
    return { file, ...position, selectedText };
  }
}
