import {
  element,
  Shell,
  type IKeyBindings,
  type IPreferenceStore,
  type PreferenceManager,
} from 'mullion';
import { keyRow, preferenceRow, type Row } from './rows';

/** All that the manifests declare, by category, and the keys. A search looks through all categories. */
export function showPreferences(
  parent: Shell,
  declarations: PreferenceManager,
  preferences: IPreferenceStore,
  keys: IKeyBindings,
): Promise<void> {
  const readBindings = () => new Map(keys.getBindings().map((each) => [each.commandId, each]));
  let bindings = readBindings();
  const categories: { label: string; rows: Row[] }[] = [
    ...declarations.getCategories().map(({ label, preferences: each }) => ({
      label,
      rows: each.map((one) => preferenceRow(one, preferences)),
    })),
    {
      label: 'Keys',
      rows: [...bindings].map(([id, first]) =>
        keyRow(() => bindings.get(id) ?? first, keys, preferences),
      ),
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
      button.ariaPressed = String(isChosen);
    }
    nothing.hidden = sections.some(({ section }) => !section.hidden);
  };
  const paint = (): void => categories.forEach(({ rows }) => rows.forEach((row) => row.paint()));
  search.addEventListener('input', filter);
  paint();
  filter();

  const shell = new Shell(parent);
  const owned = [
    ...categories.flatMap(({ rows }) => rows),
    preferences.onDidChange(paint),
    keys.onDidChange(() => {
      bindings = readBindings();
      paint();
    }),
  ];
  shell.onDispose(() => owned.forEach((each) => each.dispose()));
  shell.setText('Preferences');
  shell.element.classList.add('preferences-dialog');
  shell.element.append(
    element('nav', { 'aria-label': 'Categories' }, search, ...sections.map(({ button }) => button)),
    element('div', {}, ...sections.map(({ section }) => section), nothing),
  );
  return shell.open();
}
