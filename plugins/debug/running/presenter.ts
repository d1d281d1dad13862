import square from 'lucide-static/icons/circle-stop.svg';
import {
  FileEditorInput,
  ICommandService,
  IContextKeys,
  ImageDescriptor,
  injectable,
  IPerspectiveRegistry,
  IStatusBar,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  t,
  type Disposable,
  type IPerspectiveDescriptor,
} from 'mullion';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';
import bug from '../stack.svg';
import type { LiveSession } from './live-session';

const PERSPECTIVE = 'mullion.debug';
const CONSOLE = 'mullion.debug.console';

/** The time from the start of the first session until the last one has ended. */
interface DebugRun {
  hasStopped: boolean;
  hasOutput: boolean;
  /** The perspective to go back to. */
  before?: IPerspectiveDescriptor;
}

/** What one page does as sessions start, stop and end. */
@injectable()
export class Presenter {
  private readonly model: Debugger;
  private readonly liveSessions = new Set<LiveSession>();
  /** How many starts are under way. Between the end of a session and its restart, the page stays as it is. */
  private starts = 0;
  private run: DebugRun | undefined;
  private status: { label: string; items: Disposable[] } = { label: '', items: [] };

  constructor(
    { model }: PageDebugger,
    private readonly page: IWorkbenchPage,
    private readonly perspectives: IPerspectiveRegistry,
    private readonly workspace: IWorkspace,
    private readonly statusBar: IStatusBar,
    private readonly contextKeys: IContextKeys,
    private readonly commands: ICommandService,
    private readonly lifetime: Lifetime,
  ) {
    this.model = model;
    lifetime.add(model.changed.add(() => this.update()));
    lifetime.add(model.focused.add((isNew) => (isNew ? this.showStop() : undefined)));
  }

  async whileStarting<T>(work: () => Promise<T>): Promise<T> {
    this.starts++;
    this.update();
    try {
      return await work();
    } finally {
      this.starts--;
      this.update();
    }
  }

  follow(live: LiveSession): void {
    const { session } = live;
    if (!this.run) this.model.log.clear();
    this.run ??= { hasStopped: false, hasOutput: false };
    const { run } = this;
    this.liveSessions.add(live);
    void session.ended.then(() => this.liveSessions.delete(live));
    session.stopped.add(({ stopState }) => {
      if (stopState?.exception) this.model.log.addLine('error', stopState.exception);
    });
    session.connection.event.add(({ event, body }) => {
      const isProgram =
        event === 'output' && /^std/.test((body as { category?: string }).category ?? '');
      if (!isProgram || run.hasOutput || live.terminals.length > 0) return undefined;
      run.hasOutput = true;
      return this.showConsole();
    });
  }

  private async showConsole(): Promise<void> {
    const active = this.page.getActivePart();
    await this.page.showView(CONSOLE);
    if (active?.kind === 'editor' && active === this.page.getActiveEditor())
      this.page.activate(active);
  }

  private update(): void {
    if (this.lifetime.signal.aborted) return;
    const isActive = this.starts > 0 || this.model.sessions.length > 0;
    this.contextKeys.set('mullion.debug.active', isActive);
    this.showStatus(isActive ? this.statusLabel() : '');
    if (!isActive && this.run) void this.restorePerspective();
  }

  private statusLabel(): string {
    const { sessions, current, paused } = this.model;
    const name =
      sessions.length > 1
        ? t('{count, plural, one {# session} other {# sessions}}', { count: sessions.length })
        : current?.configuration.name;
    if (name === undefined) return t('Starting');
    return paused ? t('Paused: {name}', { name }) : t('Running: {name}', { name });
  }

  private showStatus(label: string): void {
    if (label === this.status.label) return;
    for (const item of this.status.items) item.dispose();
    const items = [
      {
        id: 'session',
        label,
        image: ImageDescriptor.createFromURL(bug),
        run: () => this.page.showView('mullion.debug.stack'),
      },
      {
        id: 'stop',
        label: '',
        tooltip: t('Stop Debugging'),
        image: ImageDescriptor.createFromURL(square),
        run: () => this.commands.execute('mullion.debug.stop'),
      },
    ];
    this.status = {
      label,
      items: label === '' ? [] : items.map((item) => this.statusBar.add(item)),
    };
  }

  /** Restores the earlier perspective, unless the user has already left the Debug perspective. */
  private async restorePerspective(): Promise<void> {
    const { page, run } = this;
    this.run = undefined;
    if (!run?.before || page.getPerspective().getId() !== PERSPECTIVE) return;
    await page.setPerspective(run.before);
    if (run.hasOutput) await this.showConsole();
  }

  private async showStop(): Promise<void> {
    const { page, run, model } = this;
    const { focus } = model;
    const isFirst = run?.hasStopped === false;
    const perspective = this.perspectives.findPerspectiveWithId(PERSPECTIVE);
    if (run && isFirst) {
      run.hasStopped = true;
      if (perspective && page.getPerspective().getId() !== PERSPECTIVE) {
        run.before = page.getPerspective();
        await page.setPerspective(perspective);
      }
      for (const { terminals } of this.liveSessions) await terminals.at(-1)?.reveal();
    }
    const { path, data } = focus?.frame ?? {};
    // Another page with the same folders may have started the session.
    if (!run || path === undefined || !data) return;
    const exists = page.findEditor(new FileEditorInput(path)) || (await this.workspace.stat(path));
    if (!exists || model.focus !== focus) return;
    // The user may be going through the stack, or typing in the console.
    const activate =
      isFirst || !page.getActivePart()?.getSite().getId().startsWith('mullion.debug.');
    await page.openEditor(path, {
      editorId: 'mullion.text',
      preview: true,
      activate,
      selection: { line: data.line, column: data.column },
    });
  }
}
