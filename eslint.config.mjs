import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of the renderer may import only those before it. */
const LAYERS = [
  'platform',
  'components',
  'resources',
  'widgets',
  'contracts',
  'plugins',
  'workspace',
  'parts',
  'presentations',
  'layout',
  'registries',
  'pages',
  'workbench',
  'commands',
];

const zones = [
  { target: 'shared', from: ['main', 'renderer', 'plugins', 'build'] },
  { target: 'main', from: ['renderer', 'plugins', 'build'] },
  { target: 'renderer', from: ['main', 'plugins', 'build'] },
  ...LAYERS.map((layer, index) => ({
    target: `renderer/${layer}`,
    from: [...LAYERS.slice(index + 1), 'index.ts', 'start.ts'].map((later) => `renderer/${later}`),
  })),
];

const NODE_AND_ELECTRON = {
  regex: '^(node:|electron$)',
  message: 'Only main/ and build/ may use Node and Electron.',
};
const OUTSIDE_THE_PLUGIN = {
  regex: '^\\.\\./',
  message: 'A plugin imports "mullion", "plugin:<id>", npm packages and its own files.',
};
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default typescript.config(
  { ignores: ['dist', 'release', 'test-results', 'api'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.mjs'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.mjs', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'max-lines': ['error', 400],
      eqeqeq: 'error',
    },
  },
  {
    files: ['{shared,main,renderer,plugins,samples}/**/*.{ts,tsx}'],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbid(NODE_AND_ELECTRON),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'],
    },
  },
  { files: ['renderer/**'], rules: forbid(NODE_AND_ELECTRON) },
  { files: ['{plugins,samples}/**'], rules: forbid(NODE_AND_ELECTRON, OUTSIDE_THE_PLUGIN) },
  { files: ['{plugins,samples}/*/backend{.ts,/**}'], rules: forbid(OUTSIDE_THE_PLUGIN) },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.browser } },
);
