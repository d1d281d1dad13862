import {
  IBackend,
  injectable,
  INotifications,
  IProgressService,
  IRevealable,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  type IWorkbenchPartReference,
  type RemoteStreams,
} from 'mullion';
import type * as Backend from './backend';
import type { Choice } from './choice';
import { type EditorHistory, pathOf } from './editor-history';
import { FileIndex } from './file-index';
import { bestMatch, parseQueries, withSlashes, type FileMatch, type FileQuery } from './file-query';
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
  private index: FileIndex | undefined;

  /** @param closed ends the listing of the folder */
  constructor(
    private readonly folder: string | undefined,
    private readonly closed: AbortSignal,
    history: EditorHistory,
    private readonly backend: RemoteStreams<typeof Backend>,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
  ) {
    this.inUse = this.targetsInUse(history);
  }

  async find(typed: string): Promise<Choice[]> {
    const { folder } = this;
    const queries = parseQueries(typed, folder, IS_WINDOWS);
    const index = folder === undefined ? undefined : this.indexOf(folder);
    const used = (await this.inUse).flatMap((target) => {
      const found = bestMatch(queries, target.text);
      return found ? { ...target, ...found, score: found.score + IN_USE_BONUS } : [];
    });
    // With nothing typed, the editors show at once, however long the listing takes.
    if (queries.every(({ words }) => words.length === 0) && used.length > 0)
      return used.map((each) => this.choiceOf(each));

    const found = (await index?.find(queries, LIMIT)) ?? [];
    const files = found.map((file) => ({ ...file, path: Paths.join(folder ?? '', file.path) }));
    const others = files.filter((file) => !used.some(({ path }) => path === file.path));
    return [...used, ...others]
      .sort((a, b) => b.score - a.score)
      .map((each) => this.choiceOf(each));
  }

  /** The folder is listed once for each opening of the picker, and again if the backend's process has died since. */
  private indexOf(folder: string): FileIndex {
    if (this.index && !this.index.hasEnded) return this.index;
    const index = new FileIndex(this.backend.serveIndex(folder, { signal: this.closed }));
    this.index = index;
    const listing = this.progress.run('Listing files', async () => {
      // Pressing the button that cancels closes the picker, and so ends this.
      const { count, isComplete } = await index.listed;
      if (isComplete) return;
      const message = `Quick Open searches only the first ${count.toLocaleString()} files of this folder.`;
      this.notifications.show(IStatus.INFO, message);
    });
    // A search fails in the same way, and the picker shows that.
    listing.catch(() => undefined);
    return index;
  }

  private async targetsInUse(history: EditorHistory): Promise<Target[]> {
    const open = history.getOpen().map((tab): Target => {
      const path = pathOf(tab);
      return { tab, path, text: path ? this.textOf(path) : shownAs(tab.getTitle()), hint: 'open' };
    });
    const closed = history.getClosed().map(async (path): Promise<Target[]> => {
      const info = await this.workspace.stat(path).catch(() => undefined);
      return info ? [{ path, text: this.textOf(path), hint: 'recent' }] : [];
    });
    return [...open, ...(await Promise.all(closed)).flat()];
  }

  private textOf(path: string): string {
    return shownAs(withSlashes(Paths.relative(this.folder, path), IS_WINDOWS));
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
      hint: query.line === undefined ? target.hint : `line ${query.line}`,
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
    private readonly backend: IBackend,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
  ) {}

  create(folder: string | undefined, closed: AbortSignal): FileChoices {
    return new FileChoices(
      folder,
      closed,
      this.memory.historyOf(this.page, this.lifetime),
      this.backend.connectStreams(),
      this.page,
      this.workspace,
      this.images,
      this.progress,
      this.notifications,
    );
  }
}
