// Checks stored data. A released shape never changes: a new one gets a new version and a migration.
import * as z from 'zod/mini';
import { t } from '../l10n/translate';
import type { Arrangement } from '../layout/arrangement';
import { nodesOf, type LayoutNode } from '../layout/layout-tree';
import type { MementoData } from '../base/memento';
import { Paths } from '../base/paths';
import { type PageState, type StoredData, PERSPECTIVES_VERSION } from './stored-state';
import { ENCODINGS, type Encoding } from '../base/encodings';

export interface StoredFormat<T> {
  /** The file's title for the user, such as "list of recent folders". A translation quotes it, and does not inflect it. */
  name: () => string;
  version: number;
  /** Earlier versions that lack only optional keys, and so are read as they are. */
  alsoReads?: readonly number[];
  schema: z.ZodMiniType<T>;
  /** No last good copy is kept, since what has been removed must not come back. */
  keepsNoCopy?: boolean;
}

const text = z.string();
const texts = z.array(text);
const path = text.check(z.refine(Paths.isAbsolute));
const flag = z.optional(z.boolean());
const length = z.number().check(z.gte(0));
const rectangle = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() });

const memento: z.ZodMiniType<MementoData> = z.lazy(() => mementoData);
const mementoData = z.object({
  values: z.optional(z.record(text, z.union([text, z.number(), z.boolean()]))),
  children: z.optional(z.array(z.object({ type: text, data: memento }))),
});

const node: z.ZodMiniType<LayoutNode> = z.lazy(() => anyNode);
const nodeBase = { id: text, size: length };
const stack = z.object({
  ...nodeBase,
  kind: z.literal('stack'),
  parts: texts,
  selected: z.optional(text),
  placeholders: texts,
  editors: flag,
  minimized: flag,
  collapsed: flag,
  fastSize: z.optional(length),
  presentation: z.optional(text),
  presentationState: z.optional(z.object({ id: text, memento })),
});
const anyNode = z.discriminatedUnion('kind', [
  stack,
  z.object({
    ...nodeBase,
    kind: z.literal('split'),
    horizontal: z.boolean(),
    weighted: flag,
    children: z.array(node).check(z.minLength(1)),
  }),
  z.object({ ...nodeBase, kind: z.literal('editorArea'), content: node, hidden: flag }),
]);

function isWhole({ root, detached }: Arrangement): boolean {
  const nodes = [...nodesOf(root), ...detached.map((entry) => entry.stack)];
  const keys = nodes.flatMap((each) => (each.kind === 'stack' ? each.parts : []));
  const distinct = (names: string[]): boolean => new Set(names).size === names.length;
  const areas = nodes.filter((each) => each.kind === 'editorArea');
  return areas.length === 1 && distinct(keys) && distinct(nodes.map((each) => each.id));
}

const arrangement = z
  .object({
    root: node,
    detached: z.array(z.object({ stack, bounds: rectangle, home: z.optional(text) })),
    maximized: z.optional(text),
  })
  .check(z.refine(isWhole));

const perspective = z.object({
  id: text,
  label: text,
  arrangement,
  actionSets: texts,
  extensions: texts,
});

const textInput = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('file'), path }),
  z.object({ kind: z.literal('untitled'), id: text, name: text, folder: z.optional(path) }),
]);

const input = z.discriminatedUnion('kind', [
  textInput,
  z.object({ kind: z.literal('plugin'), id: text, name: text, memento }),
]);

const part = z.object({
  key: text,
  id: text,
  pluginId: text,
  title: text,
  tooltip: z.optional(text),
  input: z.optional(input),
  tab: z.optional(z.enum(['preview', 'pinned'])),
  memento: z.optional(memento),
  unsaved: z.optional(z.object({ memento: z.optional(memento), own: z.boolean() })),
});

export const pageSchema = z.object({
  folder: z.optional(path),
  folders: z.optional(z.array(z.object({ path, name: z.optional(text) }))),
  workspaceFile: z.optional(path),
  perspective: text,
  perspectives: z.array(perspective),
  parts: z.array(part),
  recent: texts,
});

const workbenchWindow = z.object({
  place: z.optional(z.object({ bounds: rectangle, maximized: z.boolean() })),
  pages: z.array(pageSchema),
  activePage: z.int(),
});

export const FORMATS: { [Name in keyof StoredData]: StoredFormat<StoredData[Name]> } = {
  workbench: {
    name: () => t('workbench state', {}, 'title of a stored file'),
    version: 3,
    alsoReads: [1, 2],
    schema: z.object({ windows: z.array(workbenchWindow) }),
  },
  perspectives: {
    name: () => t('file of saved perspectives', {}, 'title of a stored file'),
    version: PERSPECTIVES_VERSION,
    schema: z.object({ perspectives: z.array(perspective) }),
  },
  'working-sets': {
    name: () => t('file of working sets', {}, 'title of a stored file'),
    version: 1,
    schema: z.object({ workingSets: z.array(z.object({ name: text, paths: z.array(path) })) }),
  },
  'editor-choices': {
    name: () => t('file of editor choices', {}, 'title of a stored file'),
    version: 1,
    schema: z.object({ choices: z.record(text, text) }),
  },
};

export const FOLDER_FORMAT: StoredFormat<{ page: PageState }> = {
  name: () => t('stored state of this folder', {}, 'title of a stored file'),
  version: 3,
  alsoReads: [1, 2],
  schema: z.object({ page: pageSchema }),
};

export const formatSchema = z.object({
  encoding: z.enum(Object.keys(ENCODINGS) as Encoding[]),
  byteOrderMark: z.boolean(),
});
export const snapshotSchema = z.object({
  input: textInput,
  format: formatSchema,
  stamp: text,
  text,
});
export const editsSchema = z.array(z.object({ from: z.int(), to: z.int(), insert: text }));
