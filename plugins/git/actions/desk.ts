import {
  IFolderTrust,
  IMessageDialogs,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  showQuickPick,
  type IAction,
  type IContainer,
  type QuickPickItem,
} from 'mullion';
import type { Outcome } from '../backend/protocol';
import { GitError, listOf, literal } from '../model/git';
import type { Repository } from '../model/repository';
import { counted } from '../model/wording';
import type { Place } from '../place';
import { cancelled, operate } from './operating';

export const TRUST_REASON =
  'Git runs programs that a repository’s own configuration names, even to list its changes.';

/** What an action works with: one repository, and the user. Where the user declines, a method rejects with a CANCEL status. */
export class Desk {
  constructor(
    readonly site: IContainer,
    readonly repository: Repository,
  ) {}

  get page(): IWorkbenchPage {
    return this.site.get(IWorkbenchPage);
  }

  /** Runs in the repository's turn. @throws GitError */
  run(label: string, args: readonly string[], input?: Uint8Array): Promise<Outcome> {
    return this.repository.inTurn(() => this.runNow(label, args, input));
  }

  /** For several commands within one turn. */
  async runNow(label: string, args: readonly string[], input?: Uint8Array): Promise<Outcome> {
    const { root, trusted, gitDir } = this.repository.location;
    const outcome = await operate(this.site, label, { folder: root, args, input }, trusted);
    if (outcome.code === 0) return outcome;
    const lock = Paths.join(gitDir, 'index.lock');
    const isLocked = await this.site.get(IWorkspace).stat(lock);
    throw new GitError(
      outcome,
      `${label} failed. Git says:`,
      isLocked && `If no other git is running, delete ${lock}.`,
    );
  }

  runOnPaths(label: string, args: readonly string[], paths: readonly string[]): Promise<Outcome> {
    return this.repository.inTurn(() => this.runOnPathsNow(label, args, paths));
  }

  runOnPathsNow(
    label: string,
    args: readonly string[],
    paths: readonly string[],
  ): Promise<Outcome> {
    return this.runNow(
      label,
      [...args, '--pathspec-from-file=-', '--pathspec-file-nul'],
      listOf(paths.map(literal)),
    );
  }

  /** For a command that may stop at conflicts, which is no failure. False if it has. */
  async integrate(label: string, args: readonly string[]): Promise<boolean> {
    const { status, operation } = this.repository;
    try {
      await this.run(label, args);
      return true;
    } catch (error) {
      const { length } = this.repository.status.changes.conflicted;
      const areOld =
        status.changes.conflicted.length > 0 && operation?.stop === this.repository.operation?.stop;
      if (!(error instanceof GitError) || areOld || length === 0) throw error;
      await this.page.showView('mullion.git.changes');
      this.tell(
        `${label} has stopped at conflicts in ${counted(length, 'file')}. Open each to resolve them.`,
      );
      return false;
    }
  }

  async confirm(question: string, label: string, dangerous = false): Promise<void> {
    if (!(await this.site.get(IMessageDialogs).confirm(question, { label, dangerous })))
      throw cancelled();
  }

  pick<T extends QuickPickItem>(
    title: string,
    items: readonly T[],
    emptyText?: string,
  ): Promise<T> {
    return pick(this.site, title, items, emptyText);
  }

  tell(message: string, actions?: readonly IAction[]): void {
    const note = this.site.get(INotifications).show(IStatus.INFO, message, actions);
    // One with actions would stay for good.
    if (actions) setTimeout(() => note.dispose(), 20_000);
  }
}

export async function pick<T extends QuickPickItem>(
  site: IContainer,
  title: string,
  items: readonly T[],
  emptyText?: string,
): Promise<T> {
  const anchor = site.get(IWorkbenchPage).getWorkbenchWindow().getShell().element;
  const chosen = await showQuickPick(anchor, title, items, {
    centered: true,
    placeholder: title,
    emptyText,
  });
  if (!chosen) throw cancelled();
  return chosen;
}

/** Asks for trust if that is what is missing. @param which `own` passes over a repository that the user has chosen inside */
export async function deskAt(
  site: IContainer,
  place: Place | undefined,
  which?: 'own',
): Promise<Desk> {
  if (!place) throw new Error('Open a folder first.');
  await place.looked;
  if (
    place.finding.state === 'untrusted' &&
    !(await site.get(IFolderTrust).request(place.folder, TRUST_REASON))
  )
    throw cancelled();
  if (!place.repository) await place.look();
  const repository = which === 'own' ? place.own : place.repository;
  if (repository) return new Desk(site, repository);
  throw new Error(
    place.finding.state === 'failed'
      ? place.finding.message
      : `${place.folder} is not in a Git repository. Git > Initialise Repository makes one.`,
  );
}
