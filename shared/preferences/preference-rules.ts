// Which preferences there are, and what values each takes.
import type { Manifest, PreferenceContribution, PreferenceValue } from '../manifests/manifest';
import type { DataOf, Kind } from '../manifests/points';
import {
  AUTO_SAVE,
  DECORATOR_PREFIX,
  PREVIEW_TABS,
  VIEW_BAR,
  DEFAULT_PERSPECTIVE,
  PLAIN_PERSPECTIVE,
  PRESENTATION,
  TABS_PRESENTATION,
  THEME,
} from './preference-ids';
import { suggestion } from '../base/suggestion';
import { BUILT_IN_THEMES } from './themes';

export type Declaration = PreferenceContribution & { category: string };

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

/** The workbench's own, and then the plugins'. */
export function declaredPreferences(
  all: Entries,
  perspectives: readonly { id: string; name: string }[],
): Declaration[] {
  const category = 'Workbench';
  const themes = Object.entries(BUILT_IN_THEMES).map(([id, name]) => ({ id, name }));
  const first = perspectives.find(({ id }) => id === USUAL_PERSPECTIVE) ?? perspectives[0];
  return [
    {
      id: THEME,
      label: 'Theme',
      category,
      default: 'system',
      choices: choicesOf([...themes, ...all('themes')]),
    },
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
    ...(all('editors').length > 0 ? FOR_EDITORS.map((each) => ({ ...each, category })) : []),
    ...all('decorators').map(({ id, label }) => ({
      id: DECORATOR_PREFIX + id,
      label,
      category: 'Decorations',
      default: true,
    })),
    ...all('preferences').map(({ plugin, ...entry }) => ({
      ...entry,
      category: entry.category ?? plugin.manifest.name,
    })),
  ];
}

/** A preference that nothing declares takes any value: its plugin may be installed later. */
export function faultOfValue(
  declaration: PreferenceContribution | undefined,
  value: PreferenceValue,
): string | undefined {
  const {
    default: usual = value,
    choices,
    minimum = -Infinity,
    maximum = Infinity,
  } = declaration ?? {};
  if (!['string', 'number', 'boolean'].includes(typeof value))
    return 'must be text, a number, true or false.';
  if (typeof value !== typeof usual) return `must be a ${typeof usual}.`;
  if (typeof value === 'number' && !Number.isFinite(value)) return 'must be a finite number.';
  if (typeof value === 'number' && value < minimum) return `must be at least ${minimum}.`;
  if (typeof value === 'number' && value > maximum) return `must be at most ${maximum}.`;
  const allowed = choices?.map((choice) => choice.value);
  if (allowed && !allowed.includes(String(value)))
    return `has no choice "${value}".${suggestion(String(value), allowed)}`;
  return undefined;
}
