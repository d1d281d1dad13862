import { injectable, IWorkbenchPage, Paths, t } from 'mullion';
import { secondaryIdFor, type Program, type RunningProgram } from './program';
import { isOnDisk } from './starting-folders';
import { VIEW_ID } from './terminals';
import { TerminalView } from './terminal-view';

/**
 * The service that runs a program, without a shell, in a terminal of the page. Ask for it in a
 * constructor.
 */
@injectable()
export class ProgramRunner {
  constructor(private readonly page: IWorkbenchPage) {}

  /** Opens a terminal, and resolves once the program has started in it. */
  async run(program: Program): Promise<RunningProgram> {
    const { title, folder } = program;
    if (!isOnDisk(folder))
      throw new Error(
        t('{title} cannot run in {folder}, which is not on the disk.', {
          title,
          folder: Paths.readable(folder),
        }),
      );
    for (let number = 1; ; number++) {
      const id = secondaryIdFor(number === 1 ? title : `${title} (${number})`);
      const view = await this.show(id, program.presence === 'focus');
      if (!view) throw new Error(t('The terminal could not be opened.'));
      if (view.isFree)
        return {
          ...(await view.run(program)),
          reveal: async () => {
            await this.show(id, false);
          },
        };
    }
  }

  private async show(id: string, takesFocus: boolean): Promise<TerminalView | undefined> {
    const active = this.page.getActivePart();
    const view = await this.page.showView(VIEW_ID, id);
    if (active?.kind === 'editor' && !takesFocus && active === this.page.getActiveEditor())
      this.page.activate(active);
    return view.getAdapter(TerminalView);
  }
}
