import {
  injectable,
  IRevealable,
  ISharedImages,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  t,
  type IWorkbenchPartReference,
} from 'mullion';
import type { Choice } from './choice';
import { type EditorHistory, pathOf } from './editor-history';
import { bestMatch, parseQueries, withSlashes, type FileMatch, type FileQuery } from './file-query';
import { FolderFiles, type FindFiles } from './folder-files';
import { rangesOf } from './fuzzy';
import { shownAs } from './shown-text';
import { PickerMemory } from './memory';

/** Drawing the rows is all that a keystroke costs the window. */
const LIMIT = 40;
/** Puts a file in use before those that match about as well, but not before a clearly better one. */
const IN_USE_BONUS = 15;
const IS_WINDOWS = navigator.platform.startsWith('Win');

/** An open editor, a file, or both. */
type Target = {
  /** The folders and the name, as they are shown and matched. */
  text: string;
  hint?: string;
} & (
  { tab: IWorkbenchPartReference; path: string | undefined } | { tab?: undefined; path: string }
);

/** The editors and files that one opening of the picker offers. */
class FileChoices {
  private readonly inUse: Promise<Target[]>;

  constructor(
    history: EditorHistory,
    private readonly findFiles: FindFiles,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
  ) {
    this.inUse = this.targetsInUse(history);
  }

  async find(typed: string): Promise<Choice[]> {
    const { page } = this;
    // A pasted path is read as the list shows it.
    const folder = page.findFolder(typed.trim());
    const isLabelled = folder !== undefined && page.getFolders().length > 1;
    const text = isLabelled ? page.getPathLabel(typed.trim()) : typed;
    const queries = parseQueries(text, folder ?? page.getFolders()[0], IS_WINDOWS);
    const finding = this.findFiles(queries, LIMIT);
    finding.catch(() => undefined);
    const used = (await this.inUse).flatMap((target) => {
      const found = bestMatch(queries, target.text);
      return found ? { ...target, ...found, score: found.score + IN_USE_BONUS } : [];
    });
    // With nothing typed, the editors show at once, however long the listing takes.
    if (queries.every(({ words }) => words.length === 0) && used.length > 0)
      return used.map((each) => this.choiceOf(each));

    const files = await finding;
    const others = files.filter((file) => !used.some(({ path }) => path === file.path));
    return [...used, ...others]
      .sort((a, b) => b.score - a.score)
      .map((each) => this.choiceOf(each));
  }

  private async targetsInUse(history: EditorHistory): Promise<Target[]> {
    const open = history.getOpen().map((tab): Target => {
      const path = pathOf(tab);
      return {
        tab,
        path,
        text: path ? this.textOf(path) : shownAs(tab.getTitle()),
        hint: t('open', {}, 'state of a file'),
      };
    });
    const closed = history.getClosed().map(async (path): Promise<Target[]> => {
      // Another file system may take long to say whether the file is still there.
      const isThere =
        Paths.schemeOf(path) ?? (await this.workspace.stat(path).catch(() => undefined));
      return isThere ? [{ path, text: this.textOf(path), hint: t('recent') }] : [];
    });
    return [...open, ...(await Promise.all(closed)).flat()];
  }

  private textOf(path: string): string {
    return shownAs(withSlashes(this.page.getPathLabel(path), IS_WINDOWS));
  }

  private choiceOf(target: Target & FileMatch): Choice {
    const { text, positions, query } = target;
    const nameStart = text.lastIndexOf('/') + 1;
    const detail = text.slice(0, Math.max(0, nameStart - 1));
    return {
      label: text.slice(nameStart),
      highlights: rangesOf(positions, nameStart),
      detail,
      detailHighlights: rangesOf(positions, 0, detail.length),
      hint: query.line === undefined ? target.hint : t('line {line}', { line: query.line }),
      image: this.images.getFileImage(text),
      accept: () => this.open(target, query),
    };
  }

  private async open(target: Target, { line, column = 1 }: FileQuery): Promise<void> {
    const selection = line === undefined ? undefined : { line, column };
    if (target.path !== undefined) {
      await this.page.openEditor(target.path, { selection });
      return;
    }
    const editor = await target.tab?.restore();
    if (!editor) return;
    this.page.activate(editor);
    if (line !== undefined) editor.getAdapter(IRevealable)?.revealPosition(line, column);
  }
}

@injectable()
export class FileChoicesFactory {
  constructor(
    private readonly memory: PickerMemory,
    private readonly lifetime: Lifetime,
    private readonly files: FolderFiles,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
  ) {}

  /** @param closed ends the listing of the folders */
  create(closed: AbortSignal): FileChoices {
    const { page, workspace, images } = this;
    const history = this.memory.historyOf(page, this.lifetime);
    return new FileChoices(history, this.files.open(closed), page, workspace, images);
  }
}
