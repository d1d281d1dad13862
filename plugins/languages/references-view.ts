import {
  Composite,
  INameable,
  injectable,
  ISharedImages,
  Locale,
  Paths,
  t,
  TreeViewer,
  type TreeLabel,
} from 'mullion';
import { LocationOpener } from './location-opener';

export interface Reference {
  path: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** Of its line. */
  text: string;
}

const BEFORE = 40;
const AFTER = 200;

export const referencesTitleOf = (name: string, shown: number, count: number): string =>
  shown < count
    ? t('The first {shown, number} of {count, plural, other {# references}} to {name}', {
        shown,
        count,
        name,
      })
    : t('{count, plural, one {# reference} other {# references}} to {name}', { count, name });

function labelOf({ text, line, column, endLine, endColumn }: Reference): TreeLabel {
  const before = text.slice(0, column - 1).trimStart();
  const lead = `${line}: ${before.length > BEFORE ? `…${before.slice(-BEFORE)}` : before}`;
  const rest = text.slice(column - 1, column + AFTER);
  return {
    text: lead + rest,
    highlights: [[lead.length, lead.length + (endLine > line ? rest.length : endColumn - column)]],
  };
}

/** The last references that were asked for, by file. */
@injectable()
export class ReferencesView {
  private readonly tree: TreeViewer<string | Reference>;
  private byPath = new Map<string, Reference[]>();

  constructor(
    parent: Composite,
    opener: LocationOpener,
    images: ISharedImages,
    private readonly name: INameable,
  ) {
    this.tree = new TreeViewer<string | Reference>(parent, {
      label: t('References'),
      emptyText: t('Put the cursor on a name, and choose Navigate > Find References.'),
      getChildren: (path) =>
        typeof path === 'string' ? (this.byPath.get(path) ?? []) : [...this.byPath.keys()],
      hasChildren: (item) => typeof item === 'string',
      getKey: (item) =>
        typeof item === 'string' ? item : `${item.line}:${item.column}:${item.path}`,
      getLabel: (item) =>
        typeof item === 'string'
          ? {
              text: Paths.basename(item),
              detail: opener.folderLabelOf(item),
              image: images.getFileImage(item),
              tooltip: Paths.readable(item),
            }
          : labelOf(item),
      onOpen: (item, { preview }) => {
        if (typeof item === 'string') return undefined;
        return opener.openPath(item.path, { preview, activate: !preview, selection: item });
      },
    });
  }

  /** @param count of all that were found, of which these may be only the first */
  show(word: string, references: readonly Reference[], count: number): Promise<void> {
    this.byPath = new Map();
    for (const each of references.toSorted(
      (a, b) => Locale.compare(a.path, b.path) || a.line - b.line || a.column - b.column,
    )) {
      const known = this.byPath.get(each.path) ?? [];
      if (known.at(-1)?.line !== each.line || known.at(-1)?.column !== each.column)
        known.push(each);
      this.byPath.set(each.path, known);
    }
    this.name.setContentDescription(referencesTitleOf(word, references.length, count));
    return this.tree.setExpandedKeys([...this.byPath.keys()]);
  }

  setFocus(): void {
    this.tree.setFocus();
  }
}
