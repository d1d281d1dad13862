import plus from 'lucide-static/icons/plus.svg';
import {
  Composite,
  element,
  Errors,
  IActionBars,
  ICommandService,
  ILayoutHandler,
  ImageDescriptor,
  IMessageDialogs,
  INameable,
  INFINITE,
  injectable,
  IPreferenceStore,
  ISavedState,
  ISecondaryId,
  IWorkbenchPage,
  Lifetime,
  Paths,
  SWT,
  t,
  type ICloseGuard,
  type IMemento,
  type ISizeProvider,
} from 'mullion';
import type { ShellExit } from './backend/protocol';
import { KeysAndMenus } from './keys-and-menus';
import { Terminals } from './terminals';
import { Screen } from './screen';
import { Shells } from './shells';
import { isOnDisk, StartingFolders } from './starting-folders';
import { TerminalFind } from './terminal-find';
import { Links } from './links';
import { programTitleOf, type Program, type RunningProgram } from './program';

const LEAVE_ALTERNATE_SCREEN = '\x1b[?1049l';
/** A soft reset, which keeps the text, and an end to mouse reports. */
const RESET_MODES = '\x1b[!p\x1b[?1000l\x1b[?1006l';

const describeShellExit = ({ code, signal }: ShellExit): string =>
  signal
    ? t('The shell was ended by {signal}.', { signal })
    : t('The shell exited with code {code}.', { code });

const describeProgramExit = ({ code, signal }: ShellExit): string =>
  signal ? t('It was ended by {signal}.', { signal }) : t('It exited with code {code}.', { code });

@injectable()
export class TerminalView implements ISizeProvider, ICloseGuard {
  readonly secondaryId: string | undefined;
  private readonly screen: Screen;
  /** Where its shells should start, if not in the page's first folder. */
  private readonly folder: string | undefined;
  /** Where its last shell did start. */
  private shellFolder: string | undefined;
  /** The shell's process id, while it runs. */
  private pid: number | undefined;
  /** The title of what runs in place of a shell. */
  private running: string | undefined;
  private programFolder: string | undefined;
  private find: TerminalFind | undefined;
  private readonly reason = element('span', { role: 'status' });
  private readonly restart = element('button', { type: 'button' }, t('Start New Shell'));
  private readonly notice = element('div', 'terminal-notice', this.reason, this.restart);

  constructor(
    private readonly parent: Composite,
    private readonly shells: Shells,
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly preferences: IPreferenceStore,
    secondary: ISecondaryId,
    private readonly name: INameable,
    layout: ILayoutHandler,
    bars: IActionBars,
    commands: ICommandService,
    saved: ISavedState,
    keysAndMenus: KeysAndMenus,
    links: Links,
    private readonly terminals: Terminals,
    private readonly folders: StartingFolders,
    lifetime: Lifetime,
  ) {
    this.secondaryId = secondary.getSecondaryId();
    this.folder =
      terminals.startingFolders.get(this.secondaryId) ?? saved.getState()?.getString('folder');
    parent.element.classList.add('terminal-view');
    this.screen = new Screen(parent, preferences, () => layout.flushLayout());
    parent.element.append(this.notice);
    keysAndMenus.addTo(this.screen, () => this.openFind());
    links.addTo(this.screen, () => this.foldersOfPaths());

    const { terminal } = this.screen;
    this.showTitle();
    lifetime.add(page.onDidChangeFolders(() => this.showTitle()));
    terminal.onTitleChange((text) => name.setTooltip(text));

    bars.getToolBarManager().add({
      id: 'new',
      label: t('New Terminal'),
      image: ImageDescriptor.createFromURL(plus),
      run: () => commands.execute('mullion.terminal.new'),
    });
    this.restart.addEventListener('click', () => this.startAgain());
    parent.element.addEventListener('focusin', () => {
      this.terminals.running.delete(this);
      this.terminals.running.add(this);
    });
    this.terminals.running.add(this);
    if (programTitleOf(this.secondaryId) === undefined) void this.start();
    else this.showNotice(t('Nothing is running here.'));
  }

  /** Whether `run` may be called. */
  get isFree(): boolean {
    return this.notice.hidden === false;
  }

  /** Settles when the program has started. */
  run({
    title,
    folder,
    echo,
    presence,
    signal,
    onOutput,
    file,
    args,
    env,
  }: Program): Promise<Omit<RunningProgram, 'reveal'>> {
    const { terminal } = this.screen;
    this.running = title;
    this.programFolder = folder;
    this.notice.hidden = true;
    if (presence === 'focus' || this.restart.matches(':focus')) terminal.focus();
    terminal.reset();
    if (echo) terminal.writeln(`\x1b[2m> ${echo.replace(/\p{Cc}/gu, ' ')}\x1b[m\r\n`);
    const launch = { program: '', folder, command: { file, args, env } };
    return new Promise((resolve, reject) => {
      const started = (pid: number): void => {
        this.pid = pid;
        resolve({ pid, exit });
      };
      const running = this.shells.run(terminal, launch, { started, onOutput, signal });
      running.catch(reject);
      const exit = running
        .catch(() => undefined)
        .then((result) => {
          this.running = undefined;
          this.showNotice(result ? describeProgramExit(result) : t('It was stopped.'));
          return result;
        });
    });
  }

  setFocus(): void {
    if (this.notice.hidden) this.screen.terminal.focus();
    else this.restart.focus();
  }

  getSizeFlags(width: boolean): number {
    return width ? SWT.MIN : SWT.MIN | SWT.FILL;
  }

  computePreferredSize(width: boolean, available: number, _across: number, wanted: number): number {
    if (available === INFINITE && wanted === INFINITE) return INFINITE;
    return this.screen.snap(width ? 'x' : 'y', wanted, available);
  }

  saveState(memento: IMemento): void {
    // Among several folders, another may be the first by the next start.
    const folder = this.folder ?? (this.isInOnlyFolder ? undefined : this.shellFolder);
    if (folder !== undefined) memento.putString('folder', folder);
  }

  async mayClose(): Promise<boolean> {
    const program =
      this.running ??
      (this.pid === undefined ? undefined : await this.shells.runningProgram(this.pid));
    if (program === undefined) return true;
    const question =
      program === ''
        ? t('A program is still running in this terminal. Closing it ends the program.')
        : t('{program} is still running in this terminal. Closing it ends the program.', {
            program,
          });
    return this.dialogs.confirm(question, { label: t('Close Terminal'), dangerous: true });
  }

  dispose(): void {
    this.terminals.running.delete(this);
  }

  private openFind(): void {
    this.find ??= new TerminalFind(this.parent.element, this.screen);
    this.find.open();
  }

  /** A shell of a page without folders counts too, since it is in no folder to speak of. */
  private get isInOnlyFolder(): boolean {
    const folders = this.page.getFolders();
    return folders.length <= 1 && this.shellFolder === folders[0];
  }

  /** In a page of several folders, a shell's tab names its own. */
  private showTitle(): void {
    const { page, secondaryId } = this;
    const folder = this.shellFolder ?? this.folder;
    let title =
      secondaryId === undefined ? t('Terminal') : t('Terminal {number}', { number: secondaryId });
    if (folder !== undefined && page.getFolders().length > 1) {
      const around = page.findFolder(folder);
      const name = around === undefined ? Paths.basename(folder) : page.getFolderName(around);
      title = t('{title}: {folder}', { title, folder: name });
    }
    title = programTitleOf(secondaryId) ?? title;
    this.name.setName(title);
    this.screen.terminal.textarea?.setAttribute('aria-label', title);
  }

  /** The terminal's own folders come before the other folders of the page. */
  private async foldersOfPaths(): Promise<string[]> {
    const { page } = this;
    const current = this.pid === undefined ? undefined : await this.shells.currentFolder(this.pid);
    const own = [current, this.programFolder, this.shellFolder].filter((it) => it !== undefined);
    const around = own.flatMap((folder) => page.findFolder(folder) ?? []);
    return [...new Set([...own, ...around, ...page.getFolders()])].filter(isOnDisk);
  }

  private async start(): Promise<void> {
    this.notice.hidden = true;
    this.reason.textContent = '';
    const { terminal } = this.screen;
    // What is typed while the folder is looked for is meant for the shell.
    const typed: string[] = [];
    const typing = terminal.onData((text) => typed.push(text));
    const folder = await this.folders.nearest(this.folder ?? this.shellFolder);
    typing.dispose();
    if (this.parent.isDisposed()) return;
    this.shellFolder = folder;
    this.showTitle();
    const program = this.preferences.getString('mullion.terminal.shell', { folder }).trim();
    const running = this.shells.run(
      terminal,
      { program, folder },
      { started: (pid) => (this.pid = pid) },
    );
    for (const text of typed) terminal.input(text, false);
    const reason = await running.then(describeShellExit, Errors.messageOf);
    this.showNotice(reason);
  }

  private showNotice(reason: string): void {
    const { parent } = this;
    this.pid = undefined;
    if (parent.isDisposed()) return;
    this.notice.hidden = false;
    this.reason.textContent = reason;
    // After a program, one more Enter must not start a shell.
    if (
      this.programFolder === undefined &&
      parent.element.contains(parent.element.ownerDocument.activeElement)
    )
      this.setFocus();
  }

  /** The old shell's text stays, but not the modes that its programs left on. */
  private startAgain(): void {
    const { terminal } = this.screen;
    const leave = terminal.buffer.active.type === 'alternate' ? LEAVE_ALTERNATE_SCREEN : '';
    terminal.write(`${leave}${RESET_MODES}\r\n`);
    terminal.focus();
    void this.start();
  }
}
