import sync from 'lucide-static/icons/refresh-cw.svg';
import {
  ICommandService,
  IContextKeys,
  ImageDescriptor,
  injectable,
  IStatusBar,
  IViewBadges,
  Lifetime,
  Locale,
  t,
  type Disposable,
  type IAction,
  type IWorkbenchWindow,
} from 'mullion';
import branch from './changes.svg';
import type { Repository } from './model/repository';
import { changedFilesLabel } from './model/wording';
import type { ListedRepository } from './page/listed-repository';
import type { PageRepositories } from './page/page-repositories';
import { headLabel } from './page/repository-label';
import { RepositoryFinder } from './repository-finder';

/** The current repository's branch in the status line, and the count of all changes on the view's icon. */
@injectable()
export class PageStatus {
  private readonly listed: PageRepositories;
  private shown: { key: string; items: Disposable[] } = { key: '[]', items: [] };
  /** Those that have not been the current one since the user came back to the window. */
  private stale = new WeakSet<Repository>();

  constructor(
    finder: RepositoryFinder,
    private readonly statusBar: IStatusBar,
    private readonly badges: IViewBadges,
    private readonly contextKeys: IContextKeys,
    private readonly commands: ICommandService,
    private readonly lifetime: Lifetime,
  ) {
    this.listed = finder.listed;
    lifetime.add(this.listed.changed.add(() => this.show()));
    lifetime.add(this.listed.currentChanged.add(() => this.refreshIfStale()));
    this.show();
  }

  /** Some changes send no event, such as those to the user's global configuration. */
  init(window: IWorkbenchWindow): void {
    const windowActivated = (active: IWorkbenchWindow): void => {
      if (active !== window) return;
      this.stale = new WeakSet(this.listed.all.flatMap(({ repository }) => repository ?? []));
      this.refreshIfStale();
    };
    this.lifetime.add(window.getWorkbench().addWindowListener({ windowActivated }));
  }

  private refreshIfStale(): void {
    const repository = this.listed.current?.repository;
    if (repository && this.stale.delete(repository)) void repository.refreshTemplate();
  }

  private show(): void {
    const { all, current } = this.listed;
    const count = all.reduce((sum, { repository }) => sum + (repository?.changeCount ?? 0), 0);
    // The count is 0 while the app starts, when a plural would load its library for nothing.
    const badge = count > 0 ? { count, label: changedFilesLabel(count) } : undefined;
    this.badges.set('mullion.git.changes', badge);
    this.contextKeys.set('mullion.git.found', all.length > 0);

    const items = current ? [...this.itemsFor(current), ...this.trustItems(current)] : [];
    const key = JSON.stringify(items.map(({ label, tooltip }) => [current?.root, label, tooltip]));
    if (key === this.shown.key) return;
    for (const item of this.shown.items) item.dispose();
    this.shown = { key, items: items.map((item) => this.statusBar.add(item)) };
  }

  private itemsFor({ root, state, failure, repository }: ListedRepository): IAction[] {
    const { hasSeveral } = this.listed;
    const name = this.listed.nameOf(root);
    // Not translated: it is the program's name.
    const subject = hasSeveral ? name : 'Git';
    const problem = (label: string): IAction[] => [
      this.item(root, 'showChanges', label, t('Show the Changes view'), branch),
    ];
    if (state === 'untrusted') return problem(t('{name}: not trusted', { name: subject }));
    if (failure !== undefined) return problem(t('{name}: failed', { name: subject }));
    if (!repository) return [];
    const label = hasSeveral
      ? t('{name}: {head}', { name, head: headLabel(repository) })
      : headLabel(repository);
    const head = this.item(
      root,
      'switch',
      label,
      t('Switch the branch of {name}', { name }),
      branch,
    );
    const { distance, upstream } = repository.status;
    if (!distance) return [head];
    const { ahead, behind } = distance;
    const tooltip = t(
      '{ahead, number} ahead of {upstream}, and {behind, number} behind. Pull, and then push.',
      { ahead, behind, upstream },
    );
    const arrows = `↑${Locale.number(ahead)} ↓${Locale.number(behind)}`;
    return [head, this.item(root, 'sync', arrows, tooltip, sync)];
  }

  /** Leads to a repository that waits for trust while the current one works. */
  private trustItems(current: ListedRepository): IAction[] {
    const waiting = this.listed.all.filter(({ state }) => state === 'untrusted');
    if (!waiting[0] || current.state !== 'ready' || current.failure !== undefined) return [];
    const { root } = waiting[0];
    const label = t('Git: {count, number} not trusted', { count: waiting.length });
    const tooltip = t('Show {name} in the Changes view', { name: this.listed.nameOf(root) });
    return [this.item(root, 'showChanges', label, tooltip)];
  }

  private item(
    root: string,
    command: string,
    label: string,
    tooltip: string,
    image?: string,
  ): IAction {
    const id = `mullion.git.${command}`;
    return {
      id,
      label,
      tooltip,
      image: image === undefined ? undefined : ImageDescriptor.createFromURL(image),
      run: () => {
        this.listed.choose(root);
        return this.commands.execute(id);
      },
    };
  }
}
