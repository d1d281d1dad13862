import { english } from '../l10n/translate';

export const BUILT_IN_THEMES = {
  system: english('Follow the system', 'theme'),
  light: english('Light', 'theme'),
  dark: english('Dark', 'theme'),
  'high-contrast': english('High contrast', 'theme'),
};

/** The variables that a plugin's theme may set. */
export const THEME_VARIABLES = [
  ...['background', 'trim', 'raised', 'border', 'border-strong', 'text', 'muted', 'accent'],
  ...[
    'on-accent',
    'hover',
    'selection',
    'selection-inactive',
    'match',
    'error',
    'warning',
    'added',
    'changed',
  ],
  ...['shadow', 'radius', 'font', 'font-code', 'space'],
  ...['keyword', 'string', 'number', 'comment', 'function', 'type', 'property'].map(
    (name) => `code-${name}`,
  ),
].map((name) => `--m-${name}`);

export const isColorVariable = (name: string): boolean => !/shadow|radius|font|space/.test(name);
