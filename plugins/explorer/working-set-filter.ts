import {
  Paths,
  showMenu,
  t,
  type IAction,
  type ISharedImages,
  type IWorkingSet,
  type IWorkingSetManager,
} from 'mullion';

/**
 * The working set to which a view is limited, with a tool bar action that lets the user choose it.
 */
export class WorkingSetFilter {
  /** The action to add to the view's tool bar. It opens a menu of the working sets. */
  readonly action: IAction;

  /**
   * @param anchor the element at whose top right corner the menu opens
   * @param name the name of the set to begin with, or `undefined` for all files
   * @param changed is called when the user chooses from the menu
   */
  constructor(
    private readonly sets: IWorkingSetManager,
    images: ISharedImages,
    anchor: Element,
    public name: string | undefined,
    private readonly changed: () => void,
  ) {
    this.action = {
      id: 'filter',
      label: t('Filter by Working Set'),
      image: images.getImageDescriptor('filter'),
      isChecked: () => this.current !== undefined,
      onDidChange: (listener) => sets.onDidChange(listener),
      run: () => {
        const { right, top } = anchor.getBoundingClientRect();
        showMenu(anchor, this.choices(), { x: right - 180, y: top });
      },
    };
  }

  /** The chosen working set, or `undefined` if none is chosen or it has been deleted. */
  get current(): IWorkingSet | undefined {
    return this.name === undefined ? undefined : this.sets.getWorkingSet(this.name);
  }

  /**
   * Returns the names in a folder that are in the set, or that lead to something in it. The result
   * is `undefined` if everything in the folder should show.
   */
  namesIn(folder: string): Set<string> | undefined {
    // An archive counts as a folder.
    const place = Paths.readable(folder);
    const members = this.current?.paths.map(Paths.readable);
    if (!members || members.some((member) => Paths.contains(member, place))) return undefined;
    const depth = Paths.segments(place).length;
    return new Set(
      members
        .filter((member) => Paths.contains(place, member))
        .flatMap((member) => Paths.segments(member)[depth] ?? []),
    );
  }

  private choices(): IAction[] {
    const choice = (label: string, name: string | undefined): IAction => ({
      id: name === undefined ? 'all' : `set:${name}`,
      label,
      isChecked: () => this.current?.name === name,
      run: () => {
        this.name = name;
        this.changed();
      },
    });
    const all = this.sets.getWorkingSets().map(({ name }) => choice(name, name));
    const { current } = this;
    const hint = {
      id: 'hint',
      label: t('Make one from the Explorer’s context menu'),
      group: 'more',
      isEnabled: () => false,
      run: () => undefined,
    };
    const remove = current && {
      id: 'delete',
      label: t('Delete the Working Set {name}', { name: current.name }),
      group: 'more',
      run: () => this.sets.removeWorkingSet(current.name),
    };
    return [
      choice(t('All Files'), undefined),
      ...all,
      ...(all.length === 0 ? [hint] : []),
      ...(remove ? [remove] : []),
    ];
  }
}
