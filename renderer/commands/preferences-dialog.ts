import { element, setAttributes } from '../platform/dom';
import type { Registries } from '../registries/registries';
import { Shell } from '../widgets/shell';
import type { Command } from './command';
import type { KeyBindings } from './key-bindings';
import { keyRow, preferenceRow, type Row } from './preference-rows';

/** All that the manifests declare, by category, and the keys. A search looks through all categories. */
export function showPreferences(
  parent: Shell,
  { declarations, preferences }: Registries,
  commands: readonly Command[],
  keys: KeyBindings,
): Promise<void> {
  const categories: { label: string; rows: Row[] }[] = [
    ...declarations.getCategories().map(({ label, preferences: each }) => ({
      label,
      rows: each.map((one) => preferenceRow(one, preferences)),
    })),
    {
      label: 'Keys',
      rows: commands
        .filter((command) => !command.submenu)
        .map((command) => keyRow(command, keys, preferences)),
    },
  ];
  const search = element('input', {
    type: 'search',
    placeholder: 'Search preferences',
    'aria-label': 'Search preferences',
    autofocus: '',
  });
  const nothing = element('p', 'm-muted', 'No preference matches.');
  let chosen = 0;

  const sections = categories.map(({ label, rows }, index) => {
    const button = element('button', { class: 'm-tool', type: 'button' }, label);
    button.addEventListener('click', () => {
      chosen = index;
      search.value = '';
      filter();
    });
    const section = element(
      'section',
      { 'aria-label': label },
      element('h3', {}, label),
      ...rows.map((row) => row.element),
    );
    return { label, rows, button, section };
  });
  const filter = (): void => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const [index, { label, rows, button, section }] of sections.entries()) {
      for (const row of rows)
        row.element.hidden = !words.every((word) =>
          `${label} ${row.words()}`.toLowerCase().includes(word),
        );
      const isChosen = words.length === 0 && index === chosen;
      section.hidden = words.length === 0 ? !isChosen : rows.every((row) => row.element.hidden);
      setAttributes(button, { 'aria-pressed': isChosen });
    }
    nothing.hidden = sections.some(({ section }) => !section.hidden);
  };
  const paint = (): void => categories.forEach(({ rows }) => rows.forEach((row) => row.paint()));
  search.addEventListener('input', filter);
  paint();
  filter();

  const shell = new Shell(parent);
  const following = preferences.onDidChange(paint);
  shell.onDispose(() => following.dispose());
  shell.setText('Preferences');
  shell.element.classList.add('m-preferences');
  shell.element.append(
    element('nav', { 'aria-label': 'Categories' }, search, ...sections.map(({ button }) => button)),
    element('div', {}, ...sections.map(({ section }) => section), nothing),
  );
  return shell.open();
}
