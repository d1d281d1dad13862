import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import fs from 'node:fs';
import path from 'node:path';
import typescript from 'typescript-eslint';
import { noImportCircle } from './build/no-import-circle.mjs';
import { noBareText, wholeMessages } from './build/translation-rules.mjs';

/** In each of these, a folder or a file may import only those before it. */
const LAYERS = {
  shared: [
    'l10n',
    'base',
    'patterns',
    'forms',
    'manifests',
    'preferences',
    'commands',
    'menus',
    'layout',
    'stored',
    'ipc',
  ],
  main: [
    ...['installation.ts', 'files', 'packages', 'store', 'watching', 'environment', 'arguments'],
    ...['manifests', 'compiler', 'l10n', 'plugins', 'scaffolds', 'sharing', 'updates', 'products'],
    ...['remote', 'diagnostics', 'cli'],
    ...[
      'desktop',
      'windows',
      'menus',
      'backends',
      'serving',
      'bridge',
      'application.ts',
      'start',
      'index.ts',
    ],
  ],
  renderer: [
    ...['platform', 'components', 'resources', 'widgets', 'native-windows', 'contracts', 'plugins'],
    ...[
      'files',
      'workspace',
      'forms',
      'parts',
      'presentations',
      'layout',
      'registries',
      'pages',
      'workbench',
      'dialogs',
    ],
    ...[
      'commands',
      'keys',
      'menus',
      'remote',
      'composition',
      'index.ts',
      'start.ts',
      'pattern-thread.ts',
    ],
  ],
};
for (const [top, layers] of Object.entries(LAYERS))
  for (const name of fs.readdirSync(path.join(import.meta.dirname, top)))
    if (!layers.includes(name) && !/^(styles|.*\.d\.ts|\..*)$/.test(name))
      throw new Error(`${top}/${name} needs a place among the layers in eslint.config.mjs.`);

/** The layers of the main process below this one run as plain Node too. */
const WITHOUT_ELECTRON = LAYERS.main.slice(0, LAYERS.main.indexOf('desktop'));

const zones = [
  { target: 'shared', from: ['main', 'renderer', 'plugins', 'build'] },
  { target: 'main', from: ['renderer', 'plugins', 'build'] },
  { target: 'backend', from: ['main', 'renderer', 'plugins', 'build'] },
  { target: 'testing', from: ['shared', 'main', 'renderer', 'plugins', 'build'] },
  { target: 'renderer', from: ['main', 'plugins', 'build'] },
  ...Object.entries(LAYERS).flatMap(([top, layers]) =>
    layers.slice(0, -1).map((layer, index) => ({
      target: `${top}/${layer}`,
      from: layers.slice(index + 1).map((later) => `${top}/${later}`),
    })),
  ),
];

const NODE_AND_ELECTRON = {
  regex: '^(node:|electron$|mullion/backend$)',
  message: 'Only main/, build/ and backends may use Node and Electron.',
};
const OUTSIDE_THE_PLUGIN = {
  regex: '^\\.\\./',
  message: 'A plugin imports "mullion", "plugin:<id>", npm packages and its own files.',
};
const OUTSIDE_FROM_A_FOLDER = { ...OUTSIDE_THE_PLUGIN, regex: '^\\.\\./\\.\\./' };
/** A WeakMap may stand there: it holds a private field of objects that each have an owner. */
const MODULE_STATE = [
  'VariableDeclaration[kind!="const"]',
  'VariableDeclaration > VariableDeclarator > NewExpression[callee.name=/^(Map|Set|Emitter|CountedPool)$/]',
  'VariableDeclaration > VariableDeclarator > ArrayExpression[elements.length=0]',
].map((declared) => ({
  selector: `:matches(Program, Program > ExportNamedDeclaration) > ${declared}`,
  message: 'State belongs to an object, which the composition root makes.',
}));
const SERVICE_LOOKUP = {
  selector: 'CallExpression[callee.property.name="get"][arguments.0.name=/^[A-Z].*[a-z]/]',
  message:
    'Name the service in a constructor. A class that is marked @injectable() can be asked for in turn.',
};
const ASSIGNMENT_AS_VALUE = {
  selector:
    'AssignmentExpression:not(ExpressionStatement > AssignmentExpression, ForStatement > AssignmentExpression, ArrowFunctionExpression > AssignmentExpression.body)',
  message: 'Give the assignment a statement of its own.',
};
const DISK_CALL = {
  selector:
    'CallExpression[callee.property.name=/^(call|send)$/][arguments.0.value=/^(listFolder|holdsMatch|fileInfo|realPaths|fileStamp|(read|write)(Bytes|Text)|create(File|Folder)|move|copy|remove|keepCopy|watch|(show|open)InSystem)$/]',
  message: 'Go through Files, since a path may belong to a plugin’s file system.',
};
/** What these say is for the authors of plugins and products, or for a terminal, and stays in English. */
const FOR_DEVELOPERS = [
  'main/{arguments,cli,compiler,diagnostics,l10n,manifests,packages,products,scaffolds,serving}/**',
  'main/{index.ts,start/**,remote/**,updates/keys.ts,sharing/pack-plugin.ts}',
  'renderer/{components,resources}/**',
  'shared/{layout/**,commands/keys.ts}',
];
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default typescript.config(
  { ignores: ['dist', 'release', 'test-results', 'api'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: {
      'import-x': importX,
      mullion: {
        rules: {
          'no-import-circle': noImportCircle,
          'no-bare-text': noBareText,
          'whole-messages': wholeMessages,
        },
      },
    },
    settings: {
      'import-x/extensions': ['.ts', '.mjs'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.mjs', '.js'] })],
    },
    rules: {
      'mullion/no-import-circle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'max-lines': ['error', { max: 400, skipComments: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['{shared,main,renderer,plugins,samples,backend,testing}/**/*.{ts,tsx}'],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      'no-nested-ternary': 'error',
      'no-sequences': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['{shared,main,renderer,plugins}/**/*.ts'],
    rules: {
      'mullion/whole-messages': 'error',
      'no-restricted-properties': [
        'error',
        ...['String', 'DateString', 'TimeString', 'LowerCase', 'UpperCase']
          .map((ending) => `toLocale${ending}`)
          .concat('localeCompare')
          .map((property) => ({
            property,
            message:
              'Use Locale for what people read, and nothing that depends on a locale for the rest.',
          })),
      ],
    },
  },
  {
    files: ['{shared,main,renderer,plugins}/**/*.ts'],
    ignores: FOR_DEVELOPERS,
    rules: { 'mullion/no-bare-text': 'error' },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbid(NODE_AND_ELECTRON),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'],
    },
  },
  {
    files: ['{shared,main,renderer,backend}/**'],
    rules: { 'no-restricted-syntax': ['error', ...MODULE_STATE, ASSIGNMENT_AS_VALUE] },
  },
  {
    files: ['renderer/**'],
    ignores: ['renderer/files/disk-store.ts'],
    rules: { 'no-restricted-syntax': ['error', ...MODULE_STATE, ASSIGNMENT_AS_VALUE, DISK_CALL] },
  },
  {
    files: ['{plugins,samples}/**'],
    rules: { 'no-restricted-syntax': ['error', SERVICE_LOOKUP, ASSIGNMENT_AS_VALUE] },
  },
  {
    files: WITHOUT_ELECTRON.flatMap((layer) => [`main/${layer}`, `main/${layer}/**`]),
    rules: forbid({
      regex: '^electron$',
      allowTypeImports: true,
      message: 'Take what you need of Electron as a parameter.',
    }),
  },
  { files: ['renderer/**'], rules: forbid(NODE_AND_ELECTRON) },
  { files: ['{plugins,samples}/**'], rules: forbid(NODE_AND_ELECTRON, OUTSIDE_THE_PLUGIN) },
  {
    files: ['{plugins,samples}/*/*/*'],
    rules: forbid(NODE_AND_ELECTRON, OUTSIDE_FROM_A_FOLDER),
  },
  {
    files: ['{plugins,samples,samples/*/plugins}/*/backend.ts'],
    rules: forbid(OUTSIDE_THE_PLUGIN),
  },
  { files: ['{plugins,samples}/*/backend/**'], rules: forbid(OUTSIDE_FROM_A_FOLDER) },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.browser } },
);
