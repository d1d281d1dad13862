import {
  element,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  t,
  type Disposable,
} from 'mullion';
import type { Debugger } from '../model/debugger';
import { PageDebugger } from '../page-debugger';

interface Item {
  label: string;
  name: string;
  /** The key of its project. */
  from?: string;
}

const activeFile = (): Item => ({ label: t('The active file'), name: '' });

/** The drop-down list of what F5 can start, which follows the page's folders and their files. */
@injectable()
export class ConfigurationList {
  readonly element = element('select', { 'aria-label': t('Configuration') });
  private readonly model: Debugger;
  private readonly watches = new Map<string, Disposable>();
  private items = [activeFile()];
  private reading: 'no' | 'once' | 'again' = 'no';

  constructor(
    { model }: PageDebugger,
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
    private readonly lifetime: Lifetime,
  ) {
    this.model = model;
    this.element.addEventListener('change', () => {
      const { name, from } = this.items[this.element.selectedIndex] ?? activeFile();
      model.choose(name, from);
    });
    // No watch tells of a new checkout below a folder.
    this.element.addEventListener('focus', () => void this.refresh());
    lifetime.add(page.onDidChangeFolders(() => this.refresh()));
    lifetime.add(
      model.settingsChanged.add(() => {
        this.show();
        return model.chosen && this.chosenIndex() < 0 ? this.refresh() : undefined;
      }),
    );
    this.show();
    void this.refresh();
  }

  /** One reading is under way at a time, however many files change. */
  private async refresh(): Promise<void> {
    if (this.reading !== 'no') {
      this.reading = 'again';
      return;
    }
    this.reading = 'once';
    try {
      await this.read();
    } finally {
      const isStale = (this.reading as string) === 'again';
      this.reading = 'no';
      if (isStale) await this.refresh();
    }
  }

  private async read(): Promise<void> {
    const { page, workspace } = this;
    const [{ Projects }, { isShown, offersOf }] = await Promise.all([
      import('../running/projects'),
      import('../running/offers'),
    ]);
    const finder = new Projects(page, workspace);
    const projects = await finder.all();
    // A fault in a file is reported when the user starts something.
    const offers = (await offersOf(projects)).all.filter(isShown);
    if (this.lifetime.signal.aborted) return;
    // A missing folder may come back.
    const missing = finder.onDisk.map((folder) => finder.at(folder));
    this.watch(new Set([...projects, ...missing].map((each) => each.pathOf('launch'))));
    const items = offers.map(({ project, launchable: { name } }) => ({
      name,
      label: project.qualify(name),
      from: project.key,
    }));
    // F5 does not start a configuration of a project below a folder until the user has chosen it.
    const hasOwn = offers.some(({ project }) => page.getFolders().includes(project.folder));
    this.items = hasOwn ? items : [activeFile(), ...items];
    this.show();
  }

  private watch(paths: ReadonlySet<string>): void {
    for (const [path, watch] of this.watches) {
      if (paths.has(path)) continue;
      watch.dispose();
      this.watches.delete(path);
    }
    for (const path of paths)
      if (!this.watches.has(path))
        this.watches.set(
          path,
          this.workspace.watchFile(path, () => void this.refresh()),
        );
  }

  private chosenIndex(): number {
    const { chosen, chosenFrom } = this.model;
    return this.items.findIndex(
      ({ name, from }) => name === chosen && (chosenFrom ?? from) === from,
    );
  }

  private show(): void {
    const list = this.element;
    const labels = this.items.map(({ label }) => label);
    const shown = [...list.options].map(({ textContent }) => textContent);
    // New options would close the list under the pointer.
    if (JSON.stringify(labels) !== JSON.stringify(shown))
      list.replaceChildren(...labels.map((label) => element('option', {}, label)));
    list.selectedIndex = Math.max(0, this.chosenIndex());
  }
}
