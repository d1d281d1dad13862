// The table of contents of docs/reference.

/**
 * @typedef {object} Page
 * @property {string} file
 * @property {string} title
 * @property {string} summary one sentence, for the index and the top of the page
 * @property {string} module the name under which a plugin imports the page's symbols
 * @property {string} guide a Markdown link to the guide on the same subject
 * @property {string[]} [names] symbols that go on this page, wherever they are declared
 * @property {string[]} [sources] takes the other symbols that renderer/index.ts exports from a
 *   path that contains one of these. The first page that matches wins.
 */

/**
 * A bundled plugin also exports the classes that its manifest names. Those are for the workbench
 * alone, so a plugin's page lists by name the symbols that are meant for other plugins.
 * @type {Page[]}
 */
export const PAGES = [
  {
    file: 'components.md',
    title: 'Components',
    summary: 'Dependency injection, lifetimes, events, adapters and errors.',
    module: 'mullion',
    guide: '[Parts and components](../parts.md)',
    names: ['Debouncer', 'Errors'],
    sources: ['/components/', '/base/disposable', '/base/listeners', '/platform/status'],
  },
  {
    file: 'parts.md',
    title: 'Parts',
    summary: 'The interfaces that a view or an editor asks for and implements, and nested parts.',
    module: 'mullion',
    guide: '[Parts and components](../parts.md)',
    names: ['Composite', 'IEditorInput', 'FileEditorInput', 'UntitledEditorInput'],
    sources: ['/parts/', '-interfaces', '/contracts/adapters', '/base/memento'],
  },
  {
    file: 'workbench.md',
    title: 'Workbench',
    summary: 'Windows, pages, perspectives, open parts and the selection.',
    module: 'mullion',
    guide: '[Parts and components](../parts.md)',
    names: ['FolderInput', 'IEditorRegistry', 'IPerspectiveDescriptor', 'IPerspectiveRegistry'],
    sources: ['/workbench'],
  },
  {
    file: 'commands.md',
    title: 'Commands and actions',
    summary: 'Commands, keyboard shortcuts, menus, tool bars, the status line and undo.',
    module: 'mullion',
    guide: '[Services](../services.md)',
    names: ['IAction', 'showMenu'],
    sources: ['/contracts/actions', '/contracts/command-calls', '/commands/progress'],
  },
  {
    file: 'translating.md',
    title: 'Languages',
    summary: 'Translated texts, and numbers, dates, lists and sorting by the user’s locale.',
    module: 'mullion',
    guide: '[Translating](../translating.md)',
    sources: ['/l10n/'],
  },
  {
    file: 'files.md',
    title: 'Files and documents',
    summary: 'Files, paths, shared text documents, markers, working sets and search patterns.',
    module: 'mullion',
    guide:
      '[Documents](../documents.md), [File systems](../file-systems.md) and [Patterns](../patterns.md)',
    names: ['FileResource', 'IRecentFolders', 'IWorkingSet', 'IWorkingSetManager'],
    sources: [
      '/workspace',
      '/documents',
      '/markers',
      '/files',
      '/file-systems',
      '/paths',
      '/encodings',
      '/pattern',
    ],
  },
  {
    file: 'forms.md',
    title: 'Forms',
    summary: 'Forms, dialogs and wizards that are drawn from a JSON Schema.',
    module: 'mullion',
    guide: '[Forms](../forms.md)',
    sources: ['/forms', '/form-dialogs'],
  },
  {
    file: 'dialogs.md',
    title: 'Dialogs and feedback',
    summary: 'Dialogs, quick picks, notifications, progress and the log.',
    module: 'mullion',
    guide: '[Services](../services.md)',
    names: [
      'IFileDialogs',
      'IInputDialogs',
      'IMessageDialogs',
      'InputQuestion',
      'IWizard',
      'Shell',
    ],
    sources: ['/feedback', '/quick-pick', '/progress', '/platform/log'],
  },
  {
    file: 'widgets.md',
    title: 'Widgets',
    summary: 'Trees, tables, label decorations, the find bar and HTML elements.',
    module: 'mullion',
    guide: '[Trees and tables](../viewers.md)',
    names: ['Decoration', 'IDecorator', 'IDecoratorManager'],
    sources: ['/widgets/', '/platform/dom'],
  },
  {
    file: 'images.md',
    title: 'Images, fonts and colours',
    summary: 'Descriptors of images, fonts and colours, and the resources that are made from them.',
    module: 'mullion',
    guide: '[Parts and components](../parts.md)',
    names: ['Icon', 'ISharedImages', 'SharedImageName'],
    sources: ['/resources/'],
  },
  {
    file: 'layout.md',
    title: 'Layout',
    summary: 'Size constraints, geometry, and presentations of stacks.',
    module: 'mullion',
    guide: '[Layout](../layout.md)',
    names: ['ElementConstraints', 'ILayoutHandler', 'ISizeConstraints', 'ISizeProvider'],
    sources: ['/layout/', '/presentation'],
  },
  {
    file: 'preferences.md',
    title: 'Preferences',
    summary: 'Reading and setting preferences, their levels, and their declarations.',
    module: 'mullion',
    guide: '[Preferences](../preferences.md)',
    names: [
      'JsonValue',
      'PreferenceContribution',
      'PreferencePageContribution',
      'PreferenceScopeName',
      'PreferenceValue',
    ],
    sources: ['/contracts/preferences'],
  },
  {
    file: 'plugins.md',
    title: 'Plugins',
    summary: 'Extension points, backends, storage, folder trust and installed plugins.',
    module: 'mullion',
    guide: '[Services](../services.md) and [Extension points](../extending.md)',
    names: ['Bundle'],
    sources: ['/extensions', '/backend', '/plugin', '/manifests/', '/clipboard'],
  },
  {
    file: 'backend.md',
    title: 'Programs in a backend',
    summary: 'Functions with which a backend starts other programs and talks to them.',
    module: 'mullion/backend',
    guide: '[Services](../services.md)',
  },
  {
    file: 'testing.md',
    title: 'Testing',
    summary: "Fixtures that start and drive the real app, and Playwright's own `expect`.",
    module: 'mullion/testing',
    guide: '[Sharing and testing plugins](../sharing.md)',
  },
  {
    file: 'plugin-text.md',
    title: 'The text editor plugin',
    summary: 'CodeMirror facets for editor extensions, and pieces for editors of your own.',
    module: 'plugin:mullion.text',
    guide: '[Extension points](../extending.md)',
    names: [
      'Breadcrumbs',
      'followTitle',
      'insertSnippet',
      'languageId',
      'languageIdOf',
      'outlineSource',
      'replacesCompletions',
      'SnippetTarget',
      'SPECIAL_CHARACTERS',
      'TextSelection',
      'viewInHand',
    ],
  },
  {
    file: 'plugin-compare.md',
    title: 'The compare plugin',
    summary: 'Inputs for the editor that compares two texts.',
    module: 'plugin:mullion.compare',
    guide: '[Documents](../documents.md)',
    names: [
      'ComparedInput',
      'diffByLines',
      'Difference',
      'DifferenceAction',
      'differenceOf',
      'EditableSide',
      'FixedSide',
      'Sides',
      'Stretch',
    ],
  },
  {
    file: 'plugin-debug.md',
    title: 'The debug plugin',
    summary: 'Code that prepares a launch for a debug adapter.',
    module: 'plugin:mullion.debug',
    guide: '[Debugging](../debugging.md)',
    names: ['AdapterSetup', 'Configuration', 'Setup', 'SetupContext'],
  },
  {
    file: 'plugin-terminal.md',
    title: 'The terminal plugin',
    summary: 'Running a program in a terminal.',
    module: 'plugin:mullion.terminal',
    guide: '[Debugging](../debugging.md)',
    names: ['Command', 'Program', 'ProgramRunner', 'RunningProgram', 'ShellExit'],
  },
  {
    file: 'plugin-explorer.md',
    title: 'The Explorer plugin',
    summary: 'Pieces for views that list files.',
    module: 'plugin:mullion.explorer',
    guide: '[Trees and tables](../viewers.md)',
    names: ['inOneLine', 'WorkingSetFilter'],
  },
];
