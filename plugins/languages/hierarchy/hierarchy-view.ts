import classIcon from 'lucide-static/icons/box.svg';
import fileIcon from 'lucide-static/icons/file.svg';
import typeIcon from 'lucide-static/icons/shapes.svg';
import functionIcon from 'lucide-static/icons/square-function.svg';
import {
  Composite,
  Emitter,
  IActionBars,
  ImageDescriptor,
  INameable,
  injectable,
  Locale,
  Paths,
  t,
  TreeViewer,
  type Disposable,
  type TreeLabel,
} from 'mullion';
import { selectionOf } from '../client/positions';
import { LocationOpener } from '../location-opener';
import { DIRECTIONS, type Hierarchy, type HierarchyItem, type HierarchyNode } from './hierarchy';

/** By the protocol's kinds of symbols. Any other is taken for a function. */
const ICONS: [icon: string, kinds: number[]][] = [
  [fileIcon, [1, 2]],
  [classIcon, [5, 23]],
  [typeIcon, [10, 11, 26]],
];

/** Some servers name the top level of a file by its whole path. */
const nameOf = ({ name }: HierarchyItem): string =>
  Paths.isAbsolute(String(name)) ? Paths.basename(name) : String(name);

/** The last call hierarchy or type hierarchy that was asked for. */
@injectable()
export class HierarchyView {
  private readonly tree: TreeViewer<HierarchyNode>;
  private readonly images = new Map<string, ImageDescriptor>();
  private readonly changed = new Emitter();
  private hierarchy: Hierarchy | undefined;
  private actions: Disposable[] = [];

  constructor(
    parent: Composite,
    private readonly opener: LocationOpener,
    private readonly name: INameable,
    private readonly bars: IActionBars,
  ) {
    this.tree = new TreeViewer<HierarchyNode>(parent, {
      label: t('Hierarchy'),
      emptyText: t(
        'Put the cursor on a name, and choose Navigate > Show Call Hierarchy or Show Type Hierarchy.',
      ),
      getChildren: (node) =>
        (node ? this.hierarchy?.childrenOf(node) : this.hierarchy?.roots) ?? [],
      hasChildren: ({ isRecursive }) => !isRecursive,
      getKey: ({ key }) => key,
      getLabel: (node) => this.labelOf(node),
      opensBranches: true,
      onOpen: ({ location }, { preview }) =>
        location &&
        opener.openPath(location.path, {
          preview,
          activate: !preview,
          selection: selectionOf(location.range),
        }),
    });
  }

  async show(hierarchy: Hierarchy): Promise<void> {
    const { kind, direction, roots } = hierarchy;
    const isOtherKind = kind !== this.hierarchy?.kind;
    this.hierarchy = hierarchy;
    if (isOtherKind) this.offerDirections(hierarchy);
    this.changed.fire();
    this.name.setContentDescription(
      direction.title(Locale.list(roots.map(({ item }) => nameOf(item)))),
    );
    const keys = roots.map(({ key }) => key);
    await this.tree.setExpandedKeys(keys);
    if (hierarchy === this.hierarchy) this.tree.setSelection(keys.slice(0, 1));
  }

  setFocus(): void {
    this.tree.setFocus();
  }

  private offerDirections({ kind }: Hierarchy): void {
    for (const action of this.actions) action.dispose();
    this.actions = DIRECTIONS[kind].map((direction) =>
      this.bars.getToolBarManager().add({
        id: direction.method,
        label: direction.label(),
        isChecked: () => this.hierarchy?.direction === direction,
        onDidChange: (listener) => this.changed.add(listener),
        run: () => this.hierarchy && this.show(this.hierarchy.turnedTo(direction)),
      }),
    );
  }

  private labelOf({ item, location, calls, isRecursive }: HierarchyNode): TreeLabel {
    const place =
      location && `${this.opener.labelOf(location.path)}:${location.range.start.line + 1}`;
    const icon = ICONS.find(([, kinds]) => kinds.includes(item.kind))?.[0] ?? functionIcon;
    const image = this.images.get(icon) ?? ImageDescriptor.createFromURL(icon);
    this.images.set(icon, image);
    return {
      text: nameOf(item),
      detail: [
        place,
        calls > 1 && t('{count, plural, other {# calls}}', { count: calls }),
        isRecursive && t('recursive'),
      ]
        .filter(Boolean)
        .join(', '),
      image,
      tooltip: item.detail,
    };
  }
}
