import validRange from 'semver/ranges/valid';
import valid from 'semver/functions/valid';
import * as z from 'zod/mini';
import { normalizeKey } from '../../shared/keys';
import type { LayoutDeclaration, Manifest } from '../../shared/manifest';

/** The message of an unknown key is the list of the known ones, for the reader to suggest from. */
function entry<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined,
  });
}

const text = z.string().check(z.refine((value) => value.trim() !== '', 'must not be empty.'));
const flag = z.optional(z.boolean());
const list = <Item extends z.ZodMiniType>(item: Item) => z.optional(z.array(item));

const id = z
  .string()
  .check(
    z.regex(
      /^\w[\w.-]{0,127}$/,
      'must be up to 128 letters, digits, ".", "-" and "_", such as "acme.clock".',
    ),
  );

const viewKey = z.string().check(z.regex(/^\w[\w.-]*(:.+)?$/, 'must be the id of a view.'));

const file = z
  .string()
  .check(
    z.refine(
      (value) => value !== '' && !/^([\\/]|[a-z]:)|(^|[\\/])\.\.([\\/]|$)/i.test(value),
      "must be a path inside the plugin's folder.",
    ),
  );

const layout: z.ZodMiniType<LayoutDeclaration> = z.lazy(() => layoutNode);
const children = z.optional(z.array(layout).check(z.minLength(1, 'must not be empty.')));
const layoutNode = entry({
  size: z.optional(
    z.number().check(z.gte(0, 'must not be negative.'), z.lte(1e6, 'is too large.')),
  ),
  row: children,
  column: children,
  editorArea: flag,
  views: list(viewKey),
  placeholders: list(viewKey),
  presentation: z.optional(id),
}).check(
  z.refine(
    (node) =>
      [node.row, node.column, node.editorArea, node.views ?? node.placeholders].filter(Boolean)
        .length === 1,
    'must have exactly one of "row", "column", "editorArea" and "views".',
  ),
);

function editorAreasIn(node: LayoutDeclaration): number {
  const inner = node.row ?? node.column ?? [];
  return inner.reduce((count, child) => count + editorAreasIn(child), node.editorArea ? 1 : 0);
}

const key = z
  .string()
  .check(
    z.refine(
      (value) => normalizeKey(value, false) !== undefined,
      'must be a key such as "Mod+Alt+Z" or "F5".',
    ),
  );

const part = { id, name: text, class: text, icon: z.optional(file) };

const wizards = list(entry({ id, name: text, class: text, description: z.optional(z.string()) }));

export const manifestSchema = entry({
  $schema: z.optional(z.string()),
  id,
  name: text,
  version: z
    .string()
    .check(z.refine((value) => valid(value) !== null, 'must be a version such as "1.0.0".')),
  description: z.optional(z.string()),
  main: z.optional(
    file.check(
      z.regex(
        /\.([cm]?[jt]s|[jt]sx)$/,
        'must be a .ts, .tsx, .js, .jsx, .mts, .mjs, .cts or .cjs file.',
      ),
    ),
  ),
  backend: z.optional(
    file.check(z.regex(/\.[cm]?[jt]s$/, 'must be a .ts, .js, .mts, .mjs, .cts or .cjs file.')),
  ),
  requires: z.optional(
    z.record(
      z.string(),
      z
        .string()
        .check(
          z.refine((value) => validRange(value) !== null, 'must be a range such as "^1.0.0".'),
        ),
    ),
  ),
  types: list(
    entry({
      interface: text,
      implementation: text,
      initializer: z.optional(z.enum(['site', 'part'])),
      singleton: flag,
    }),
  ),
  views: list(entry({ ...part, category: z.optional(text), allowMultiple: flag })),
  editors: list(entry({ ...part, extensions: list(text), filenames: list(text), default: flag })),
  commands: list(
    entry({
      id,
      label: text,
      class: text,
      menu: z.optional(text),
      key: z.optional(key),
      actionSet: z.optional(id),
      icon: z.optional(file),
      toolBar: flag,
      contextMenus: list(id),
      enabledWhen: z.optional(
        entry({
          activePart: z.optional(id),
          activeEditor: z.optional(
            z.union([id, z.boolean()], "must be an editor's id, true or false."),
          ),
          dirty: flag,
          folder: flag,
          selection: z.optional(z.enum(['none', 'one', 'some', 'many'])),
        }),
      ),
    }),
  ),
  actionSets: list(entry({ id, label: text })),
  presentations: list(entry({ id, name: text, class: text })),
  perspectives: list(
    entry({
      id,
      name: text,
      actionSets: list(id),
      layout: layout.check(
        z.refine((node) => editorAreasIn(node) <= 1, 'may have only one editor area.'),
      ),
    }),
  ),
  perspectiveExtensions: list(
    entry({
      perspective: id,
      view: viewKey,
      relative: z.optional(viewKey),
      side: z.optional(z.enum(['left', 'right', 'top', 'bottom'])),
      size: z.optional(
        z.number().check(z.refine((value) => value > 0 && value < 1, 'must lie between 0 and 1.')),
      ),
      placeholder: flag,
    }),
  ),
  decorators: list(entry({ id, label: text, class: text })),
  markerHelp: list(entry({ markerType: id, help: z.optional(text), class: z.optional(text) })),
  importWizards: wizards,
  exportWizards: wizards,
  editorInputs: list(entry({ id, class: text })),
  welcome: list(entry({ id, class: text })),
  preferences: list(
    entry({
      id,
      label: text,
      default: z.union(
        [z.string(), z.number(), z.boolean()],
        'must be text, a number, true or false.',
      ),
      description: z.optional(z.string()),
      category: z.optional(text),
      choices: list(entry({ value: z.string(), label: text })),
      minimum: z.optional(z.number()),
      maximum: z.optional(z.number()),
    }),
  ),
}) satisfies z.ZodMiniType<Manifest>;

export function manifestJsonSchema(): object {
  return z.toJSONSchema(manifestSchema, { target: 'draft-7' });
}
