import type { EditorView, PluginValue, ViewUpdate } from '@codemirror/view';
import {
  Composite,
  Debouncer,
  Locale,
  t,
  type Disposable,
  type IAction,
  type IPreferenceStore,
  type IStatusBar,
  type IWorkbenchPage,
  type IWorkspace,
} from 'mullion';
import { openDiff } from '../diff-input';
import { readBlame, type Blame } from '../model/blame';
import { shortId } from '../model/git';
import { timeAgo } from '../model/wording';
import { showHistoryOf } from '../views/history-view';
import { chunkAt, hunks } from './hunk-state';
import type { OpenFile } from './open-file';

const PREFERENCE = 'mullion.git.blame';
const PAUSE_MS = 250;

/** Says in the status line who last changed the cursor's line, while this is the active editor. */
export class LineBlame implements PluginValue {
  private readonly listeners: Disposable[];
  private item: Disposable | undefined;
  private readonly delayedRefresh = new Debouncer(() => this.refresh(), PAUSE_MS);
  private request = new AbortController();

  constructor(
    private readonly view: EditorView,
    private readonly file: OpenFile,
    private readonly page: IWorkbenchPage,
    private readonly preferences: IPreferenceStore,
    private readonly statusBar: IStatusBar,
    private readonly workspace: IWorkspace,
  ) {
    let wasActive = this.isActive;
    const follow = (): void => {
      if (this.isActive === wasActive) return;
      wasActive = this.isActive;
      this.refreshSoon(true);
    };
    // These end before the editor does, whenever the file's staged text changes.
    this.listeners = [
      this.page.addPartListener2({ partActivated: follow, partBroughtToTop: follow }),
      preferences.onDidChange((id) => {
        if (id === PREFERENCE) this.refreshSoon(true);
      }),
    ];
    this.refreshSoon();
  }

  update({ docChanged, selectionSet, state, startState }: ViewUpdate): void {
    const lineIn = ({ doc, selection }: typeof state): number =>
      doc.lineAt(selection.main.head).number;
    if (docChanged || (selectionSet && lineIn(state) !== lineIn(startState))) this.refreshSoon();
  }

  destroy(): void {
    this.delayedRefresh.dispose();
    this.request.abort();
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

  private refreshSoon(hides = false): void {
    if (hides) this.item?.dispose();
    this.delayedRefresh.debounce();
  }

  private async refresh(): Promise<void> {
    this.request.abort();
    this.request = new AbortController();
    const { signal } = this.request;
    const folder = this.file.repository?.fileOf(this.file.path);
    const isWanted = this.isActive && this.preferences.getBoolean(PREFERENCE, { folder });
    // Git refuses the empty line after the last, and a file that no commit has.
    const item = isWanted ? await this.itemFor(signal).catch(() => undefined) : undefined;
    if (signal.aborted) return;
    this.item?.dispose();
    this.item = item && this.isActive ? this.statusBar.add(item) : undefined;
  }

  private async itemFor(signal: AbortSignal): Promise<IAction | undefined> {
    const { state } = this.view;
    const { repository, path, document } = this.file;
    if (!repository) return undefined;
    const id = 'mullion.git.blame';
    const { git, location } = repository;
    const line = state.doc.lineAt(state.selection.main.head);
    const chunk = chunkAt(state.field(hunks).chunks, line.from);
    let blame: Blame | undefined;
    if (!chunk || chunk.fromB === chunk.toB) {
      const contents = await this.workspace.encode(
        state.doc.sliceString(0, undefined, document.getLineEnd()),
        document.getFormat(),
      );
      blame = await readBlame(git, path, line.number, contents, signal);
    }
    if (blame?.id === undefined)
      return {
        id,
        label: t('Not committed yet'),
        run: () => openDiff(this.page, { folder: location.trusted, path, of: 'all' }),
      };
    const { author, time, subject } = blame;
    return {
      id,
      label: t('{author}, {when}', { author, when: timeAgo(time) }),
      tooltip: `${subject}\n${shortId(blame.id)} · ${Locale.date(time)}`,
      run: () => showHistoryOf(this.page, repository.fileOf(path), true, blame.id),
    };
  }
}
