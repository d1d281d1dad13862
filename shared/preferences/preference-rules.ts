// Which preferences there are.
import type { JsonValue } from '../base/json-value';
import type { Manifest, PreferenceContribution } from '../manifests/manifest';
import type { DataOf, Kind } from '../manifests/points';
import type { Product } from '../manifests/product';
import { isForDocuments } from '../manifests/roles';
import {
  AGENTS,
  AUTO_SAVE,
  CHECK_FOR_UPDATES,
  KEY_BINDINGS,
  DECORATOR_PREFIX,
  PREVIEW_TABS,
  KEY_MAP,
  STANDARD_KEYS,
  VIEW_BAR,
  VIEW_BAR_VIEWS,
  DEFAULT_PERSPECTIVE,
  PLAIN_PERSPECTIVE,
  PRESENTATION,
  TABS_PRESENTATION,
  THEME,
} from './preference-ids';
import { BUILT_IN_THEMES } from './themes';

export interface Declaration extends PreferenceContribution<JsonValue> {
  category: string;
  /** The names of the pages that lead to the category's page, with its own name last. */
  path: string[];
}

type Entries = <K extends Kind>(
  kind: K,
) => readonly (DataOf<K> & { plugin: { manifest: Manifest } })[];

const USUAL_PERSPECTIVE = 'mullion.editing';

const choicesOf = (all: readonly { id: string; name: string }[]) =>
  all.map(({ id, name }) => ({ value: id, label: name }));

const FOR_EDITORS: PreferenceContribution[] = [
  {
    id: AUTO_SAVE,
    label: 'Auto save',
    description: 'It never overwrites a change that was made on disk.',
    default: 'off',
    choices: [
      { value: 'off', label: 'Off' },
      { value: 'afterDelay', label: 'After a pause in typing' },
      { value: 'onFocusChange', label: 'On leaving the editor' },
    ],
  },
  {
    id: PREVIEW_TABS,
    label: 'Preview files in one tab',
    description: 'A single click opens a file in a tab that the next click reuses.',
    default: true,
  },
];

const FOR_AGENTS: PreferenceContribution = {
  id: AGENTS,
  label: 'Let AI agents run commands',
  description: 'An agent connects through --mcp. A window asks you before an agent’s first call.',
  default: true,
};

const FOR_UPDATES: PreferenceContribution = {
  id: CHECK_FOR_UPDATES,
  label: 'Check for updates automatically',
  description: 'After each start, and then once a day. Nothing is downloaded until you say so.',
  default: true,
};

const FURTHER_KEYS: PreferenceContribution<JsonValue> = {
  id: KEY_BINDINGS,
  label: 'Keys with arguments',
  description:
    'Each row has a key, such as Mod+Alt+E, and the id of a command. Open the row to give the arguments as JSON. A command’s own key is set under Keys.',
  default: [],
  schema: {
    type: 'array',
    items: {
      type: 'object',
      required: ['key', 'command'],
      properties: {
        key: { type: 'string', minLength: 1, title: 'Key', description: 'Such as Mod+Alt+E.' },
        command: { type: 'string', minLength: 1, title: 'Command id' },
        args: { type: 'object', title: 'Arguments' },
      },
    },
  },
};

const CHOSEN_VIEWS: PreferenceContribution<JsonValue> = {
  id: VIEW_BAR_VIEWS,
  label: 'Views to add to that bar, or to leave out',
  description: 'By their ids. The bar’s context menu sets them.',
  default: {},
  schema: { type: 'object', additionalProperties: { type: 'boolean', title: 'Shown' } },
};

const keyMapOf = (maps: readonly { id: string; name: string }[]): PreferenceContribution => ({
  id: KEY_MAP,
  label: 'Key map',
  description: 'The keys of another editor. A key that you have set yourself stays.',
  default: STANDARD_KEYS,
  choices: choicesOf([{ id: STANDARD_KEYS, name: 'Standard' }, ...maps]),
});

/** The workbench's own, and then the plugins'. */
export function declaredPreferences(
  all: Entries,
  perspectives: readonly { id: string; name: string }[],
  product: Pick<Product, 'agents'> & { updates?: object } = { agents: true },
): Declaration[] {
  const hasTools =
    product.agents && all('commands').some(({ expose }) => expose?.includes('agents'));
  const hasParameters = all('commands').some(({ parameters }) => parameters);
  const category = 'Workbench';
  const themes = Object.entries(BUILT_IN_THEMES).map(([id, name]) => ({ id, name }));
  const first = perspectives.find(({ id }) => id === USUAL_PERSPECTIVE) ?? perspectives[0];
  const own = [
    {
      id: THEME,
      label: 'Theme',
      category,
      default: 'system',
      choices: choicesOf([...themes, ...all('themes')]),
    },
    ...(all('keyMaps').length > 0 ? [{ ...keyMapOf(all('keyMaps')), category }] : []),
    {
      id: PRESENTATION,
      label: 'Presentation',
      description: 'How stacks of views and editors look, where the perspective does not say.',
      category,
      default: TABS_PRESENTATION,
      choices: choicesOf([{ id: TABS_PRESENTATION, name: 'Tabs' }, ...all('presentations')]),
    },
    {
      id: DEFAULT_PERSPECTIVE,
      label: 'Perspective of a new window',
      category,
      default: first?.id ?? PLAIN_PERSPECTIVE,
      choices: choicesOf(perspectives),
    },
    { id: VIEW_BAR, label: 'Show the bar of views at the window’s edge', category, default: true },
    ...(all('views').length > 1 ? [{ ...CHOSEN_VIEWS, category }] : []),
    ...(all('editors').some(isForDocuments)
      ? FOR_EDITORS.map((each) => ({ ...each, category }))
      : []),
    ...(hasTools ? [{ ...FOR_AGENTS, category }] : []),
    ...(product.updates ? [{ ...FOR_UPDATES, category }] : []),
    ...(hasParameters ? [{ ...FURTHER_KEYS, category }] : []),
    ...all('decorators').map(({ id, label }) => ({
      id: DECORATOR_PREFIX + id,
      label,
      category: 'Decorations',
      default: true,
    })),
  ];
  return [
    ...own.map((entry) => ({ ...entry, path: [entry.category] })),
    ...all('preferences').map(({ plugin: { manifest }, ...entry }) => ({
      ...entry,
      category: entry.category ?? manifest.name,
      // A slash in a plugin's name, as in "C/C++", does not nest.
      path: entry.category === undefined ? [manifest.name] : pathOfCategory(entry.category),
    })),
  ];
}

export function pathOfCategory(category: string): string[] {
  const names = category.split('/').map((name) => name.trim());
  return names.includes('') ? [category] : names;
}
