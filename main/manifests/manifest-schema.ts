import * as z from 'zod/mini';
import { isFileSystemScheme } from '../../shared/base/paths';
import { normalizeKeys } from '../../shared/commands/keys';
import type { LayoutDeclaration } from '../../shared/manifests/manifest';
import { KINDS, type DataOf, type Kind } from '../../shared/manifests/points';
import { isColorVariable, THEME_VARIABLES } from '../../shared/preferences/themes';
import { parameterFaults } from './command-parameters';
import { preferenceEntry } from './preference-entry';
import {
  entry,
  flag,
  id,
  list,
  localeTag,
  plainValue,
  range,
  text,
  version,
} from './schema-basics';
import { schemaSchema } from './schema-schema';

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

const isKey = (value: string): boolean => normalizeKeys(value, false) !== undefined;
const NO_KEY = 'must be a key such as "Mod+Alt+Z" or "F5", or two such as "Mod+K Mod+C".';
const key = z.string().check(z.refine(isKey, NO_KEY));
const keyOrNone = z.string().check(z.refine((value) => value === '' || isKey(value), NO_KEY));

const part = { id, name: text, class: text, icon: z.optional(file) };

const wizard = entry({ id, name: text, class: text, description: z.optional(z.string()) });

const menuItem = {
  id,
  label: text,
  menu: z.optional(text),
  group: z.optional(text),
  keywords: list(text),
  actionSet: z.optional(id),
  enabledWhen: z.optional(
    entry({
      activePart: z.optional(id),
      activeEditor: z.optional(
        z.union([id, z.boolean()], "must be an editor's id, true or false."),
      ),
      dirty: flag,
      folder: flag,
      onDisk: flag,
      selection: z.optional(z.enum(['none', 'one', 'some', 'many'])),
      context: z.optional(z.record(z.string(), plainValue)),
    }),
  ),
};

const color = z
  .string()
  .check(
    z.regex(
      /^\s*(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z-]+(\([^;{}]*\))?)\s*$/i,
      'must be a CSS colour, such as "#1e1f23".',
    ),
  );

const packageName = z
  .string()
  .check(z.regex(/^(@[\w.-]+\/)?\w[\w.-]*$/, 'must be the name of an npm package.'));

const head = {
  $schema: z.optional(z.string()),
  id,
  name: text,
  version,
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
  requires: z.optional(z.record(z.string(), range)),
  engines: z.optional(entry({ mullion: z.optional(range) })),
  shares: list(
    z.union(
      [packageName, entry({ package: packageName, file })],
      'must be the name of an npm package, or { "package", "file" }.',
    ),
  ),
};

export const ENTRY_SCHEMAS: { [K in Kind]: z.ZodMiniType<DataOf<K>> } = {
  extensionPoints: entry({
    id,
    name: text,
    description: z.optional(z.string()),
    schema: z.optional(schemaSchema),
  }),
  types: entry({
    interface: text,
    implementation: text,
    initializer: z.optional(z.enum(['site', 'part'])),
    singleton: flag,
  }),
  views: entry({ ...part, category: z.optional(text), allowMultiple: flag, onlyWherePlaced: flag }),
  editors: entry({
    ...part,
    class: z.optional(text),
    schema: z.optional(file),
    extensions: list(text),
    filenames: list(text),
    default: flag,
    fileIcon: flag,
    role: z.optional(z.enum(['text', 'compare', 'preferences', 'model'])),
  }).check(
    z.refine((editor) => editor.class !== undefined || editor.schema !== undefined, {
      path: ['class'],
      error: 'is missing. An editor needs a "class", or a "schema" to make a form from.',
    }),
    z.refine((editor) => editor.class === undefined || editor.schema === undefined, {
      path: ['schema'],
      error: 'cannot stand beside "class". Remove one of the two.',
    }),
    z.refine((editor) => editor.role === undefined || editor.schema === undefined, {
      path: ['role'],
      error: 'is only for an editor with a "class".',
    }),
  ),
  commands: entry({
    ...menuItem,
    class: text,
    key: z.optional(key),
    macKey: z.optional(key),
    keyScope: z.optional(id),
    yieldsKey: flag,
    role: z.optional(z.enum(['palette', 'preferences', 'diff', 'help'])),
    icon: z.optional(file),
    toolBar: flag,
    contextMenus: list(id),
    inPalette: flag,
    inDialogs: flag,
    description: z.optional(z.string()),
    parameters: z.optional(z.looseObject({})),
    pages: list(entry({ title: text, description: z.optional(z.string()), fields: z.array(text) })),
    expose: list(z.enum(['cli', 'agents', 'links'])),
    readOnly: flag,
    staysInFolders: flag,
  }).check(({ value, issues }) => {
    for (const { path, message } of parameterFaults(value))
      issues.push({ code: 'custom', input: value, path: [...path], message });
  }),
  keyBindings: entry({
    key,
    macKey: z.optional(key),
    command: id,
    args: z.optional(z.looseObject({})),
  }),
  keyMaps: entry({
    id,
    name: text,
    keys: z.array(
      entry({
        key: keyOrNone,
        macKey: z.optional(keyOrNone),
        linuxKey: z.optional(keyOrNone),
        command: id,
        item: z.optional(text),
        args: z.optional(z.looseObject({})),
      }),
    ),
  }),
  submenus: entry(menuItem),
  actionSets: entry({ id, label: text }),
  presentations: entry({ id, name: text, class: text }),
  perspectives: entry({
    id,
    name: text,
    actionSets: list(id),
    viewBar: list(id),
    layout: layout.check(
      z.refine((node) => editorAreasIn(node) <= 1, 'may have only one editor area.'),
    ),
  }),
  perspectiveExtensions: entry({
    perspective: id,
    view: viewKey,
    relative: z.optional(viewKey),
    side: z.optional(z.enum(['left', 'right', 'top', 'bottom'])),
    size: z.optional(
      z.number().check(z.refine((value) => value > 0 && value < 1, 'must lie between 0 and 1.')),
    ),
    placeholder: flag,
  }),
  decorators: entry({ id, label: text, class: text }),
  markerHelp: entry({ markerType: id, help: z.optional(text), class: z.optional(text) }),
  importWizards: wizard,
  exportWizards: wizard,
  editorInputs: entry({ id, class: text }),
  fileSystems: entry({
    scheme: z
      .string()
      .check(
        z.refine(
          isFileSystemScheme,
          'must be a name such as "acme", in lower case and without "://". "file", "http", "https" and "mullion" are taken.',
        ),
      ),
    class: text,
    name: z.optional(text),
    archives: list(text),
    versioned: z.optional(z.boolean()),
    timeout: z.optional(
      z.number().check(z.gt(0, 'must be more than 0.'), z.lte(3600, 'must be at most 3600.')),
    ),
  }),
  welcome: entry({ id, class: text }),
  help: entry({
    id,
    title: text,
    file: file.check(
      z.regex(/\.(md|markdown)$/i, 'must be a Markdown file, such as "help/clock.md".'),
    ),
    parent: z.optional(id),
    for: list(text),
  }),
  translations: entry({
    plugin: id,
    locale: localeTag,
    file: file.check(z.regex(/\.json$/i, 'must be a JSON file, such as "fr/workbench.json".')),
  }),
  preferences: preferenceEntry,
  preferencePages: entry({ id, name: text, class: text, parent: z.optional(text) }),
  startup: entry({ class: text, whenFiles: list(text) }),
  themes: entry({
    id,
    name: text,
    base: z.enum(['light', 'dark', 'high-contrast']),
    colors: z.optional(
      entry(
        Object.fromEntries(
          THEME_VARIABLES.map((name) => [name, z.optional(isColorVariable(name) ? color : text)]),
        ),
      ) as z.ZodMiniType<Record<string, string>>,
    ),
  }),
};

/** All that can be said of an entry without its point. */
export const anyEntry = z.looseObject({});

const byKind = (schemaOf: (kind: Kind) => z.ZodMiniType) =>
  Object.fromEntries(KINDS.map((kind) => [kind, z.optional(schemaOf(kind))]));

/** The entries are checked one by one, so that a wrong one costs only itself. */
export const headSchema = entry({
  ...byKind(() => z.unknown()),
  ...head,
  extensions: z.optional(z.record(z.string(), z.unknown())),
});

export function manifestJsonSchema(): object {
  const whole = entry({
    ...head,
    ...byKind((kind) => z.array(ENTRY_SCHEMAS[kind])),
    extensions: z.optional(z.record(z.string(), z.array(anyEntry))),
  });
  return z.toJSONSchema(whole, { target: 'draft-7' });
}
