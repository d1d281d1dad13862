// The titles and descriptions that make forms of the generated schemas of plugin.json and product.json.
import { isJsonObject } from '../../shared/forms/json-values';
import { KIND_NAMES } from '../../shared/manifests/points';

type Label = readonly [title: string, description?: string];
/** By the key with that of its owner, as in `views.category` or at the top `.id`, or else by the key alone. */
type Labels = Readonly<Record<string, Label>>;

export const MANIFEST_LABELS: Labels = {
  ...Object.fromEntries(Object.entries(KIND_NAMES).map(([kind, name]) => [`.${kind}`, [name]])),
  '.id': ['Id', 'Letters, digits, ".", "-" and "_", such as acme.clock.'],
  '.version': ['Version', 'A semantic version, such as 1.0.0.'],
  '.main': ['Main file', 'The TypeScript or JavaScript file that exports the classes.'],
  '.backend': ['Backend file', 'A file that runs with Node.js, in a process of its own.'],
  '.requires': ['Required plugins', 'The id of each plugin, with a range of versions.'],
  '.shares': ['Shared packages', 'The npm packages that dependent plugins get from this one.'],
  '.extensions': ['Extensions', 'The entries for extension points, by the id of each point.'],
  'engines.mullion': ['Mullion', 'The range of versions that the plugin needs, such as ^0.1.0.'],
  class: ['Class', 'The name of a class that the main file exports.'],
  icon: ['Icon', 'An image file in the plugin’s folder.'],
  'views.category': ['Category', 'The submenu of Window > Show View that lists the view.'],
  allowMultiple: ['Allow several', 'The view can be open several times.'],
  onlyWherePlaced: [
    'Only where placed',
    'The view bar offers it only in perspectives that place it.',
  ],
  'editors.schema': [
    'Schema',
    'A JSON Schema file from which a form is made, in place of a class.',
  ],
  'editors.extensions': ['File extensions'],
  filenames: ['File names'],
  'editors.default': ['Default', 'On wins over other editors. Off offers it only under Open With.'],
  fileIcon: ['File icon', 'The tab shows the icon of the file’s type.'],
  menu: ['Menu', 'A path such as Tools/Clock.'],
  group: ['Group', 'The items of one group have no line between them.'],
  keywords: ['Keywords', 'Other words that find the command in the palette.'],
  key: ['Key', 'Such as Mod+Alt+Z. Mod is Cmd on macOS, and Ctrl elsewhere.'],
  macKey: ['Key on macOS'],
  keyScope: ['Key scope', 'The id of the view or editor in which the key works.'],
  yieldsKey: ['Yields its key', 'The focused part and other commands get the key first.'],
  contextMenus: ['Context menus', 'The ids of the parts whose context menus show the command.'],
  inDialogs: ['In dialogs', 'The command can run while a dialog is open.'],
  'help.file': ['File', 'A Markdown file in the plugin’s folder.'],
  'help.parent': ['Parent', 'The id of the topic under which this one stands in the contents.'],
  'help.for': [
    'Explains',
    'The ids of the parts, commands and preference pages that F1 shows it for.',
  ],
  'translations.plugin': [
    'Plugin',
    'The id of the plugin that is translated, or mullion for the workbench.',
  ],
  'translations.locale': ['Language', 'A tag such as fr or pt-BR.'],
  'translations.file': ['File', 'A catalogue in the plugin’s folder.'],
  singleton: ['Singleton', 'One instance serves the whole workbench.'],
  relative: ['Relative to', 'The id of a view. Without it, the editor area.'],
};

export const PRODUCT_LABELS: Labels = {
  '.id': ['Id', 'The product’s unique id, such as com.acme.studio.'],
  '.name': ['Name', 'It shows in window titles, menus and the installer.'],
  '.version': ['Version', 'A semantic version, such as 1.0.0.'],
  category: ['Category', 'The category in the desktop’s application menu.'],
  icon: ['Icon', 'An SVG or PNG file from which all icon sizes are made.'],
  executable: ['Executable', 'The name of the program. By default it is made from the name.'],
  userDataFolder: [
    'User data folder',
    'The name of that folder. By default it is made from the name.',
  ],
  plugins: ['Plugins', 'The folders of your own plugins.'],
  bundled: ['Bundled plugins', 'The ids of Mullion’s plugins to include. Without the key, all.'],
  perspective: ['Perspective', 'The id of the perspective that a new window opens in.'],
  welcome: ['Welcome page', 'The id of the welcome page.'],
  preferences: ['Preferences', 'Default values, by the id of each preference.'],
  hiddenCommands: ['Hidden commands', 'The ids of the commands to hide.'],
  lockLayout: ['Lock the layout', 'Users cannot rearrange the window.'],
  stayReady: ['Stay ready', 'By default, the app keeps running after its last window closes.'],
  userPlugins: ['User plugins', 'Users can add plugins, unless this is turned off.'],
  fileTypes: ['File types', 'The file types that the product offers to open.'],
  mimeTypes: ['Media types'],
  urlScheme: ['URL scheme', 'With "acme", the link acme://run/<command id> runs a command.'],
  locales: ['Languages', 'The tags of the languages to ship, such as de. Without the key, all.'],
  '.updates': ['Updates', 'Where installed copies look for a newer version.'],
  'updates.url': [
    'Address',
    'The https address of the folder that holds the installers and the feed.',
  ],
  publicKey: ['Public key', 'What --new-update-key has printed.'],
  earlierKeys: ['Earlier keys', 'Public keys that also count, while users move to a new key.'],
  'updates.notes': ['Release notes', 'A Markdown file. By default it is CHANGELOG.md.'],
  '.signing': ['Code signing', 'Options that are passed to electron-builder.'],
  'signing.mac': ['macOS'],
  'signing.win': ['Windows'],
  'signing.required': ['Required', 'Packaging fails if the app cannot be signed.'],
};

/** Gives each property of a JSON Schema a title and a description. A key without a label is titled by its own words. */
export function withLabels(schema: unknown, labels: Labels, owner = ''): unknown {
  if (Array.isArray(schema)) return schema.map((each) => withLabels(each, labels, owner));
  if (!isJsonObject(schema)) return schema;
  const labelled = ([key, property]: [string, unknown]): [string, unknown] => {
    const [title, description] = labels[`${owner}.${key}`] ?? labels[key] ?? [titleOf(key)];
    return [key, { title, description, ...(withLabels(property, labels, key) as object) }];
  };
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]: [string, unknown]) => {
      if (keyword !== 'properties' || !isJsonObject(value))
        return [keyword, withLabels(value, labels, keyword === 'definitions' ? keyword : owner)];
      // The key `$schema` is for other editors, so the form has it last.
      const properties = Object.entries(value).sort(
        ([a], [b]) => Number(a === '$schema') - Number(b === '$schema'),
      );
      return [keyword, Object.fromEntries(properties.map(labelled))];
    }),
  );
}

/** `actionSet` becomes "Action set". A key such as `--m-accent` stays as it is. */
function titleOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
