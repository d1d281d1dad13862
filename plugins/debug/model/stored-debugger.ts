import type { DebugStore, Settings } from './debug-store';
import { Debugger } from './debugger';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A debugger that has the stored breakpoints and settings of some folders, and stores what the user changes. */
export class StoredDebugger {
  readonly model: Debugger;
  /** Settles when the breakpoints of the present folders are there. */
  loaded: Promise<void>;
  /** The folders that have been loaded, as the store names them. */
  private keys: readonly string[] = [];
  /** What the model had when it last agreed with the store. */
  private known: Settings;

  constructor(
    private readonly store: DebugStore,
    public folders: readonly string[],
  ) {
    const breakpoints = store.breakpoints.within({
      covers: (path) => store.covers(this.keys, path),
      adopt: (path) => store.adopt(this.keys, path),
    });
    this.model = new Debugger(folders[0], breakpoints);
    this.known = this.settings();
    store.changed.add(() => this.read());
    for (const event of [breakpoints.changed, this.model.settingsChanged])
      event.add(() => this.write());
    this.loaded = this.load(folders);
  }

  hasFolders(folders: readonly string[]): boolean {
    return isSame(folders, this.folders);
  }

  /** A folder that comes brings its breakpoints and watch expressions. Those of one that goes stay. */
  setFolders(folders: readonly string[]): void {
    if (this.hasFolders(folders)) return;
    this.folders = folders;
    this.model.folder = folders[0];
    this.loaded = this.load(folders);
  }

  private async load(folders: readonly string[]): Promise<void> {
    const { store, model } = this;
    const keys = folders.length > 0 ? folders : [''];
    await store.load(keys);
    const before = model.breakpoints.paths;
    const hasLostOne = this.keys.some((key) => !keys.includes(key));
    const together = store.settingsOf([...this.keys, ...keys]);
    this.keys = keys;
    for (const path of before) store.adopt(keys, path);
    if (hasLostOne) store.update(keys, { watches: together.watches, choices: together.choices });
    this.read();
    model.breakpoints.changed.fire();
    for (const path of model.breakpoints.paths)
      if (!before.includes(path)) model.breakpoints.due.fire(path);
  }

  private settings(): Settings {
    const { watches, filters, choices, chosen, chosenFrom } = this.model.save();
    return { watches, filters, choices, chosen, chosenFrom };
  }

  private read(): void {
    const settings = this.store.settingsOf(this.keys);
    if (isSame(settings, this.known)) return;
    const hasOtherChoices = !isSame(settings.choices, this.known.choices);
    this.known = settings;
    this.model.restore({ version: 1, breakpoints: [], ...settings });
    if (hasOtherChoices) this.model.breakpoints.filtersChanged.fire();
  }

  private write(): void {
    const { known } = this;
    const settings = this.settings();
    if (isSame(settings, known)) return;
    this.known = settings;
    const { watches, filters, choices, ...choice } = settings;
    const isSameChoice = choice.chosen === known.chosen && choice.chosenFrom === known.chosenFrom;
    this.store.update(this.keys, {
      ...(!isSame(watches, known.watches) && { watches }),
      ...(!isSame(filters, known.filters) && { filters }),
      ...(!isSame(choices, known.choices) && { choices }),
      ...(!isSameChoice && choice),
    });
  }
}
