import sync from 'lucide-static/icons/refresh-cw.svg';
import {
  ICommandService,
  IContextKeys,
  ImageDescriptor,
  injectable,
  IStatusBar,
  IViewBadges,
  IWorkspace,
  Lifetime,
  Paths,
  type Disposable,
  type IAction,
  type IWorkbenchWindow,
} from 'mullion';
import branch from './changes.svg';
import type { Repository } from './model/repository';
import { allChanges } from './model/status';
import { pluralize } from './model/wording';
import { RepositoryFinder } from './repository-finder';
import type { LookupResult, RepositoryLookup } from './repository-lookup';

/** A page's branch in the status line, and its count of changes on the view's icon. */
@injectable()
export class PageStatus {
  private readonly lookup: RepositoryLookup | undefined;
  private shown: { key: string; items: Disposable[] } = { key: '[]', items: [] };

  constructor(
    finder: RepositoryFinder,
    workspace: IWorkspace,
    private readonly statusBar: IStatusBar,
    private readonly badges: IViewBadges,
    private readonly contextKeys: IContextKeys,
    private readonly commands: ICommandService,
    private readonly lifetime: Lifetime,
  ) {
    const lookup = finder.lookupOfPage();
    this.lookup = lookup;
    if (!lookup) return;
    // A repository may be made in the folder, or removed. It counts as one as soon as it has a HEAD.
    lifetime.add(
      workspace.watchFile(Paths.join(lookup.folder, '.git', 'HEAD'), () => void lookup.look()),
    );
    lifetime.add(lookup.changed.add(() => this.show(lookup)));
    this.show(lookup);
  }

  /** Some changes send no event, such as those to the user's global configuration. */
  init(window: IWorkbenchWindow): void {
    const windowActivated = (active: IWorkbenchWindow): void => {
      if (active === window) void this.lookup?.repository?.refreshTemplate();
    };
    this.lifetime.add(window.getWorkbench().addWindowListener({ windowActivated }));
  }

  private show({ repository, finding: { state } }: RepositoryLookup): void {
    const count = new Set(repository && allChanges(repository.status).map(({ path }) => path)).size;
    this.badges.set('mullion.git.changes', { count, label: pluralize(count, 'changed file') });
    this.contextKeys.set('mullion.git.found', state !== 'none' && state !== 'looking');

    const items = this.itemsFor(state, repository);
    const key = JSON.stringify(items.map(({ label, tooltip }) => [label, tooltip]));
    if (key === this.shown.key) return;
    for (const item of this.shown.items) item.dispose();
    this.shown = { key, items: items.map((item) => this.statusBar.add(item)) };
  }

  private itemsFor(state: LookupResult['state'], repository: Repository | undefined): IAction[] {
    const problem = (label: string): IAction[] => [
      this.item('showChanges', label, 'Show the Changes view', branch),
    ];
    if (state === 'untrusted') return problem('Git: not trusted');
    if (state === 'failed' || repository?.failure) return problem('Git: failed');
    return repository ? this.branchItems(repository) : [];
  }

  private branchItems({
    root,
    headName,
    operation,
    status: { branch: name, distance, upstream },
  }: Repository): IAction[] {
    const state = operation?.label.toLowerCase() ?? (name === undefined ? 'detached' : undefined);
    const head = this.item(
      'switch',
      state ? `${headName} (${state})` : headName,
      `Switch the branch of ${Paths.basename(root)}`,
      branch,
    );
    if (!distance) return [head];
    const { ahead, behind } = distance;
    const tooltip = `${ahead} ahead of ${upstream}, and ${behind} behind. Pull, and then push.`;
    return [head, this.item('sync', `↑${ahead} ↓${behind}`, tooltip, sync)];
  }

  private item(command: string, label: string, tooltip: string, image: string): IAction {
    const id = `mullion.git.${command}`;
    return {
      id,
      label,
      tooltip,
      image: ImageDescriptor.createFromURL(image),
      run: () => this.commands.execute(id),
    };
  }
}
