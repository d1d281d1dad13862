import {
  Composite,
  FileEditorInput,
  IDocuments,
  injectable,
  IWorkbenchPage,
  type IEditorPart,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import { cutTo, MAX_CHARACTERS } from './line-range';

interface ListedEditor {
  file: string;
  active: boolean;
  unsaved: boolean;
}

@injectable()
export class ListEditors {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly documents: IDocuments,
  ) {}

  async run({ limit }: { limit: number }) {
    const { page } = this;
    const active = page.getActiveEditor();
    const all = await this.editorsInFolders(active);
    const file = all.find((each) => each.active)?.file;
    const range = active && file !== undefined ? await this.selectionIn(active) : undefined;
    return {
      folders: page.getFolders(),
      editors: all.slice(0, limit),
      truncated: all.length > limit,
      selection: range ? { file, ...range } : null,
    };
  }

  /** The active one comes first, and then the most recently used. A file with two tabs is listed once. */
  private async editorsInFolders(active: IEditorPart | undefined): Promise<ListedEditor[]> {
    const { page } = this;
    const references = new Set([...page.getRecentReferences(), ...page.getEditorReferences()]);
    const tabs = await Promise.all(
      [...references].map(async (reference) => {
        const input = reference.getEditorInput();
        const file =
          input instanceof FileEditorInput ? await page.relativePathOf(input.path) : undefined;
        if (file === undefined) return [];
        const isActive = active !== undefined && reference.getPart() === active;
        return [{ file, active: isActive, unsaved: reference.isDirty() }];
      }),
    );
    const byFile = new Map<string, ListedEditor>();
    for (const tab of tabs.flat().sort((a, b) => Number(b.active) - Number(a.active)))
      if (!byFile.has(tab.file)) byFile.set(tab.file, tab);
    return [...byFile.values()];
  }

  private async selectionIn(editor: IEditorPart) {
    const input = editor.getEditorInput();
    const document =
      input instanceof FileEditorInput && (await this.documents.findDocument(input.path));
    const view = await viewInHand(this.page);
    if (!document || !view) return undefined;
    // A dialog, a view or the editor itself may nest an editor of some other text.
    const isOwn = editor.getSite().getAdapter(Composite)?.element.contains(view.dom);
    const { doc, selection } = view.state;
    if (!isOwn || doc.toString() !== document.getText()) return undefined;
    const { from, to } = selection.main;
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    return {
      line: first.number,
      column: from - first.from + 1,
      endLine: last.number,
      endColumn: to - last.from + 1,
      text: cutTo(doc.sliceString(from, to), MAX_CHARACTERS),
      truncated: to - from > MAX_CHARACTERS,
    };
  }
}
