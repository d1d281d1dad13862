// Which preferences there are.
import type { JsonValue } from '../base/json-value';
import { WORKBENCH } from '../l10n/language';
import { nativeNameOf, SYSTEM_LOCALE } from '../l10n/tags';
import { english, t, translateLabel } from '../l10n/translate';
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
  LOCALE,
  STANDARD_KEYS,
  STAY_READY,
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

const forEditors = (): PreferenceContribution[] => [
  {
    id: AUTO_SAVE,
    label: t('Auto save'),
    description: t('It never overwrites a change that was made on disk.'),
    default: 'off',
    choices: [
      { value: 'off', label: t('Off') },
      { value: 'afterDelay', label: t('After a pause in typing') },
      { value: 'onFocusChange', label: t('On leaving the editor') },
    ],
  },
  {
    id: PREVIEW_TABS,
    label: t('Preview files in one tab'),
    description: t('A single click opens a file in a tab that the next click reuses.'),
    default: true,
  },
];

const forStayingReady = (): PreferenceContribution => ({
  id: STAY_READY,
  label: t('Stay ready after the last window closes'),
  description: t(
    'The app keeps running without a window, and opens faster the next time. Quit still ends it.',
  ),
  default: false,
});

const forAgents = (): PreferenceContribution => ({
  id: AGENTS,
  label: t('Let AI agents run commands'),
  description: t(
    'An agent connects through --mcp. A window asks you before an agent’s first call.',
  ),
  default: true,
});

const forUpdates = (): PreferenceContribution => ({
  id: CHECK_FOR_UPDATES,
  label: t('Check for updates automatically'),
  description: t('After each start, and then once a day. Nothing is downloaded until you say so.'),
  default: true,
});

const furtherKeys = (): PreferenceContribution<JsonValue> => ({
  id: KEY_BINDINGS,
  label: t('Keys with arguments'),
  description: t(
    'Each row has a key, such as Mod+Alt+E, and the id of a command. Open the row to give the arguments as JSON. A command’s own key is set under Keys.',
  ),
  default: [],
  schema: {
    type: 'array',
    items: {
      type: 'object',
      required: ['key', 'command'],
      properties: {
        key: {
          type: 'string',
          minLength: 1,
          title: t('Key', {}, 'on the keyboard'),
          description: t('Such as Mod+Alt+E.'),
        },
        command: { type: 'string', minLength: 1, title: t('Command id') },
        args: { type: 'object', title: t('Arguments') },
      },
    },
  },
});

const chosenViews = (): PreferenceContribution<JsonValue> => ({
  id: VIEW_BAR_VIEWS,
  label: t('Views to add to that bar, or to leave out'),
  description: t('By their ids. The bar’s context menu sets them.'),
  default: {},
  schema: { type: 'object', additionalProperties: { type: 'boolean', title: t('Shown') } },
});

const keyMapOf = (maps: readonly { id: string; name: string }[]): PreferenceContribution => ({
  id: KEY_MAP,
  label: t('Key map'),
  description: t('The keys of another editor. A key that you have set yourself stays.'),
  default: STANDARD_KEYS,
  choices: choicesOf([{ id: STANDARD_KEYS, name: t('Standard', {}, 'key map') }, ...maps]),
});

const languageOf = (locales: readonly string[]): PreferenceContribution => ({
  id: LOCALE,
  label: t('Display language'),
  description: t('A change takes effect after a restart.'),
  default: SYSTEM_LOCALE,
  choices: [
    { value: SYSTEM_LOCALE, label: t('Follow the system', {}, 'language') },
    ...locales.map((tag) => ({ value: tag, label: nativeNameOf(tag) })),
  ],
});

/**
 * The workbench's own, and then the plugins'.
 * @param locales the languages that the user can choose from, where they are known
 */
export function declaredPreferences(
  all: Entries,
  perspectives: readonly { id: string; name: string }[],
  product: Pick<Product, 'agents'> & { updates?: object } = { agents: true },
  locales?: readonly string[],
): Declaration[] {
  const hasTools =
    product.agents && all('commands').some(({ expose }) => expose?.includes('agents'));
  const hasParameters = all('commands').some(({ parameters }) => parameters);
  const category = english('Workbench', 'category');
  const themes = Object.entries(BUILT_IN_THEMES).map(([id, name]) => ({
    id,
    name: translateLabel(WORKBENCH, name, 'theme'),
  }));
  const first = perspectives.find(({ id }) => id === USUAL_PERSPECTIVE) ?? perspectives[0];
  const own = [
    {
      id: THEME,
      label: t('Theme'),
      category,
      default: 'system',
      choices: choicesOf([...themes, ...all('themes')]),
    },
    ...(locales?.length === 1 ? [] : [{ ...languageOf(locales ?? []), category }]),
    ...(all('keyMaps').length > 0 ? [{ ...keyMapOf(all('keyMaps')), category }] : []),
    {
      id: PRESENTATION,
      label: t('Presentation'),
      description: t('How stacks of views and editors look, where the perspective does not say.'),
      category,
      default: TABS_PRESENTATION,
      choices: choicesOf([
        { id: TABS_PRESENTATION, name: t('Tabs', {}, 'presentation') },
        ...all('presentations'),
      ]),
    },
    {
      id: DEFAULT_PERSPECTIVE,
      label: t('Perspective of a new window'),
      category,
      default: first?.id ?? PLAIN_PERSPECTIVE,
      choices: choicesOf(perspectives),
    },
    {
      id: VIEW_BAR,
      label: t('Show the bar of views at the window’s edge'),
      category,
      default: true,
    },
    ...(all('views').length > 1 ? [{ ...chosenViews(), category }] : []),
    ...(all('editors').some(isForDocuments)
      ? forEditors().map((each) => ({ ...each, category }))
      : []),
    { ...forStayingReady(), category },
    ...(hasTools ? [{ ...forAgents(), category }] : []),
    ...(product.updates ? [{ ...forUpdates(), category }] : []),
    ...(hasParameters ? [{ ...furtherKeys(), category }] : []),
    ...all('decorators').map(({ id, label }) => ({
      id: DECORATOR_PREFIX + id,
      label,
      category: english('Decorations', 'category'),
      default: true,
    })),
  ];
  return [
    ...own.map((entry) => ({ ...entry, path: [entry.category] })),
    ...all('preferences').map(({ plugin: { manifest }, ...entry }) => {
      const name = manifest.english ?? manifest.name;
      return {
        ...entry,
        category: entry.category ?? name,
        // A slash in a plugin's name, as in "C/C++", does not nest.
        path: entry.category === undefined ? [name] : pathOfCategory(entry.category),
      };
    }),
  ];
}

export function pathOfCategory(category: string): string[] {
  const names = category.split('/').map((name) => name.trim());
  return names.includes('') ? [category] : names;
}
