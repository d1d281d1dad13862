import { injectable, IWorkbenchPage, Lifetime, Shell, t } from 'mullion';
import { HelpView } from './help-view';
import { dialogIn, subjectsIn } from './subjects';

const VIEW_ID = 'mullion.help';
const DIALOG_WIDTH = 400;
const DIALOG_MARGIN = 8;

/** Brings up the help where the user can read it. */
@injectable()
export class HelpOpener {
  private dialog: Promise<HelpView | undefined> | undefined;

  constructor(
    private readonly page: IWorkbenchPage,
    private readonly lifetime: Lifetime,
  ) {}

  /** Returns the ids of what the user is looking at, the most specific first. */
  getSubjects(): string[] {
    const active = this.page.getActivePart()?.getSite().getId();
    return [...subjectsIn(documentOf(this.focusedShell())), ...(active ? [active] : [])];
  }

  /** An open dialog keeps the user from the view, so the help then comes in a dialog above it. */
  async open(): Promise<HelpView | undefined> {
    const shell = this.focusedShell();
    const isBlocked = [shell, this.page.getWorkbenchWindow().getShell()].some((each) =>
      dialogIn(documentOf(each)),
    );
    if (!isBlocked) return (await this.page.showView(VIEW_ID)).getAdapter(HelpView);
    this.dialog ??= this.openDialog(shell);
    return this.dialog;
  }

  /** The active part may be in a detached window. */
  private focusedShell(): Shell {
    const main = this.page.getWorkbenchWindow().getShell();
    const own = this.page.getActivePart()?.getSite().getShell();
    return own && documentOf(own).hasFocus() ? own : main;
  }

  /** It stands at the window's edge, so that as much as possible of the other dialog stays in sight. */
  private async openDialog(parent: Shell): Promise<HelpView | undefined> {
    const shell = this.lifetime.add(new Shell(parent));
    shell.onDispose(() => (this.dialog = undefined));
    const { clientWidth, clientHeight } = documentOf(parent).documentElement;
    const width = Math.min(DIALOG_WIDTH, clientWidth - 2 * DIALOG_MARGIN);
    shell.setText(t('Help'));
    shell.setBounds({
      x: clientWidth - width - DIALOG_MARGIN,
      y: DIALOG_MARGIN,
      width,
      height: clientHeight - 2 * DIALOG_MARGIN,
    });
    try {
      const site = await this.page.getPartFactory().createView(VIEW_ID, shell);
      void shell.open();
      return site.getAdapter(HelpView);
    } catch (error) {
      shell.dispose();
      throw error;
    }
  }
}

const documentOf = (shell: Shell): Document => shell.element.ownerDocument;
