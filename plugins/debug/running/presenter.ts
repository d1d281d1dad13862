import square from 'lucide-static/icons/circle-stop.svg';
import {
  FileEditorInput,
  ICommandService,
  IContextKeys,
  ImageDescriptor,
  IPerspectiveRegistry,
  IStatusBar,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  type Disposable,
  type IContainer,
  type IPerspectiveDescriptor,
} from 'mullion';
import type { Debugger } from '../model/debugger';
import bug from '../stack.svg';
import type { LiveSession } from './live-session';

const [PERSPECTIVE, CONSOLE] = ['mullion.debug', 'mullion.debug.console'];

/** What one page does as sessions start, stop and end. */
export class Presenter {
  private readonly page: IWorkbenchPage;
  private readonly lives = new Set<LiveSession>();
  /** How many starts are under way. Between the end of a session and its restart, the page stays as it is. */
  private starts = 0;
  private round:
    { hasStopped: boolean; hasSaid: boolean; before?: IPerspectiveDescriptor } | undefined;
  private status: { label: string; items: Disposable[] } = { label: '', items: [] };

  constructor(
    private readonly site: IContainer,
    private readonly model: Debugger,
  ) {
    this.page = site.get(IWorkbenchPage);
    for (const listener of [
      model.changed.add(() => this.update()),
      model.focused.add((isNew) => isNew && this.showStop()),
    ])
      site.get(Lifetime).add(listener);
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
    if (!this.round) this.model.log.clear();
    const round = (this.round ??= { hasStopped: false, hasSaid: false });
    this.lives.add(live);
    void session.ended.then(() => this.lives.delete(live));
    session.stopped.add(
      ({ halt }) => halt?.exception && this.model.log.addLine('error', halt.exception),
    );
    session.connection.event.add(({ event, body }) => {
      const isProgram =
        event === 'output' && /^std/.test((body as { category?: string }).category ?? '');
      if (!isProgram || round.hasSaid || live.terminals.length > 0) return undefined;
      round.hasSaid = true;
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
    if (this.site.get(Lifetime).signal.aborted) return;
    const { sessions, current, halted } = this.model;
    const isActive = this.starts > 0 || sessions.length > 0;
    this.site.get(IContextKeys).set('mullion.debug.active', isActive);
    const name = sessions.length > 1 ? `${sessions.length} sessions` : current?.configuration.name;
    this.showStatus(
      !isActive
        ? ''
        : name === undefined
          ? 'Starting'
          : `${halted ? 'Paused' : 'Running'}: ${name}`,
    );
    if (!isActive && this.round) void this.goBack();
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
        tooltip: 'Stop Debugging',
        image: ImageDescriptor.createFromURL(square),
        run: () => this.site.get(ICommandService).execute('mullion.debug.stop'),
      },
    ];
    this.status = {
      label,
      items: label === '' ? [] : items.map((item) => this.site.get(IStatusBar).add(item)),
    };
  }

  /** Unless the user has gone elsewhere by themselves. */
  private async goBack(): Promise<void> {
    const { page, round } = this;
    this.round = undefined;
    if (!round?.before || page.getPerspective().getId() !== PERSPECTIVE) return;
    await page.setPerspective(round.before);
    if (round.hasSaid) await this.showConsole();
  }

  private async showStop(): Promise<void> {
    const { page, round, model, site } = this;
    const { focus } = model;
    const isFirst = round?.hasStopped === false;
    const perspective = site.get(IPerspectiveRegistry).findPerspectiveWithId(PERSPECTIVE);
    if (round && isFirst) {
      round.hasStopped = true;
      if (perspective && page.getPerspective().getId() !== PERSPECTIVE) {
        round.before = page.getPerspective();
        await page.setPerspective(perspective);
      }
      for (const { terminals } of this.lives) await terminals.at(-1)?.reveal();
    }
    const { path, data } = focus?.frame ?? {};
    const isOpen = path !== undefined && page.findEditor(new FileEditorInput(path));
    if (
      path === undefined ||
      !data ||
      !(isOpen || (await site.get(IWorkspace).stat(path))) ||
      model.focus !== focus
    )
      return;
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
