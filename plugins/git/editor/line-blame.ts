import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';
import {
  Composite,
  IPreferenceStore,
  IStatusBar,
  IWorkbenchPage,
  IWorkspace,
  type Disposable,
  type IAction,
} from 'mullion';
import { openDiff } from '../diff-input';
import { readBlame, type Blame } from '../model/blame';
import { shortId } from '../model/git';
import { fullDate, timeAgo } from '../model/wording';
import { showHistoryOf } from '../views/history-view';
import { chunkAt, hunks } from './hunk-state';
import type { OpenFile } from './open-file';

const PREFERENCE = 'mullion.git.blame';
const PAUSE_MS = 250;

/** Says in the status line who last changed the cursor's line, while this is the active editor. */
class LineBlame implements PluginValue {
  private readonly page: IWorkbenchPage;
  private readonly listeners: Disposable[];
  private item: Disposable | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private asking = new AbortController();

  constructor(
    private readonly view: EditorView,
    private readonly file: OpenFile,
  ) {
    this.page = file.site.get(IWorkbenchPage);
    let wasActive = this.isActive;
    const follow = (): void => {
      if (wasActive !== (wasActive = this.isActive)) this.lookSoon(true);
    };
    this.listeners = [
      this.page.addPartListener2({ partActivated: follow, partBroughtToTop: follow }),
      file.site.get(IPreferenceStore).onDidChange((id) => id === PREFERENCE && this.lookSoon(true)),
    ];
    this.lookSoon();
  }

  update({ docChanged, selectionSet, state, startState }: ViewUpdate): void {
    const lineIn = ({ doc, selection }: typeof state): number =>
      doc.lineAt(selection.main.head).number;
    if (docChanged || (selectionSet && lineIn(state) !== lineIn(startState))) this.lookSoon();
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.asking.abort();
    for (const each of [this.item, ...this.listeners]) each?.dispose();
  }

  private get isActive(): boolean {
    return (
      this.page
        .getActiveEditor()
        ?.getSite()
        .getAdapter(Composite)
        ?.element.contains(this.view.dom) ?? false
    );
  }

  private lookSoon(hides = false): void {
    if (hides) this.item?.dispose();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.look(), PAUSE_MS);
  }

  private async look(): Promise<void> {
    this.asking.abort();
    const { signal } = (this.asking = new AbortController());
    const { site } = this.file;
    const isWanted = this.isActive && site.get(IPreferenceStore).getBoolean(PREFERENCE);
    // Git refuses the empty line after the last, and a file that no commit has.
    const item = isWanted ? await this.itemFor(signal).catch(() => undefined) : undefined;
    if (signal.aborted) return;
    this.item?.dispose();
    this.item = item && this.isActive ? site.get(IStatusBar).add(item) : undefined;
  }

  private async itemFor(signal: AbortSignal): Promise<IAction | undefined> {
    const [{ state }, { desk, path, document, site }, id] = [
      this.view,
      this.file,
      'mullion.git.blame',
    ];
    if (!desk) return undefined;
    const { git, location } = desk.repository;
    const line = state.doc.lineAt(state.selection.main.head);
    const chunk = chunkAt(state.field(hunks).chunks, line.from);
    let blame: Blame | undefined;
    if (!chunk || chunk.fromB === chunk.toB) {
      const contents = await site
        .get(IWorkspace)
        .encode(state.doc.sliceString(0, undefined, document.getLineEnd()), document.getFormat());
      blame = await readBlame(git, path, line.number, contents, signal);
    }
    if (blame?.id === undefined)
      return {
        id,
        label: 'Not committed yet',
        run: () => openDiff(this.page, { folder: location.trusted, path, of: 'all' }),
      };
    const { author, time, subject } = blame;
    return {
      id,
      label: `${author}, ${timeAgo(time)}`,
      tooltip: `${subject}\n${shortId(blame.id)} · ${fullDate(time)}`,
      run: () => showHistoryOf(this.page, desk.repository.fileOf(path), true, blame.id),
    };
  }
}

export const lineBlame = (file: OpenFile): Extension =>
  ViewPlugin.define((view) => new LineBlame(view, file));
