import { useLanguage, WORKBENCH } from '../../../../shared/l10n/language';
import { inEnglish, t, translateGroup, translateLabel } from '../../../../shared/l10n/translate';

const ROWS = '{count, plural, one {# row} other {# rows}}';

function speak(locale, translated, reworded = {}, id = WORKBENCH) {
  useLanguage(locale, [[id, { translated, reworded }]]);
}

afterEach(() => useLanguage('en'));

test('without a catalogue, the English text is used, with its plurals and numbers', () => {
  expect(t('Export {name}', { name: 'orders' })).toBe('Export orders');
  expect([1, 1200].map((count) => t(ROWS, { count }))).toEqual(['1 row', '1,200 rows']);
  expect(t('{kind, select, file {A file} other {A folder}}', { kind: 'file' })).toBe('A file');
});

test('a translation has the plural rules of its language', () => {
  speak('pl', { [ROWS]: '{count, plural, one {# wiersz} few {# wiersze} other {# wierszy}}' });
  expect([1, 3, 5].map((count) => t(ROWS, { count }))).toEqual([
    '1 wiersz',
    '3 wiersze',
    '5 wierszy',
  ]);
});

test('a text without a translation keeps English plurals, and gets the locale’s numbers', () => {
  speak('zh-CN', {});
  expect(t(ROWS, { count: 1 })).toBe('1 row');
  speak('de', {});
  expect(t(ROWS, { count: 1200 })).toBe('1.200 rows');
});

test('a context tells two meanings apart, and never takes the other meaning', () => {
  speak('de', { Open: 'Öffnen', 'Open::ticket': 'Offen' });
  expect([t('Open'), t('Open', {}, 'ticket'), t('Open', {}, 'shop')]).toEqual([
    'Öffnen',
    'Offen',
    'Open',
  ]);
});

test('a label needs its id only where it has two meanings, and a menu always needs its kind', () => {
  speak('de', { Order: 'Reihenfolge', 'Order::acme.buy': 'Bestellen', 'Tools::menu': 'Extras' });
  expect(translateLabel(WORKBENCH, 'Order', 'acme.sort')).toBe('Reihenfolge');
  expect(translateLabel(WORKBENCH, 'Order', 'acme.buy')).toBe('Bestellen');
  expect([translateGroup('Tools', 'menu'), translateGroup('Order', 'menu')]).toEqual([
    'Extras',
    'Order',
  ]);
});

test('each plugin has its own catalogue', () => {
  speak('de', { Table: 'Tisch' }, {}, 'acme.furniture');
  expect([t.call('acme.furniture', 'Table'), t.call('acme.db', 'Table'), t('Table')]).toEqual([
    'Tisch',
    'Table',
    'Table',
  ]);
});

test('reworded English shows where there is no translation', () => {
  speak('de', { Save: 'Speichern' }, { Save: 'Keep', Folder: 'Project' });
  expect([t('Save'), t('Folder')]).toEqual(['Speichern', 'Project']);
});

test('values and translations stay text', () => {
  speak('de', {
    'Hello {name}': '<b>Hallo</b> {name}',
    [ROWS]: '<i>{count, plural, other {# Zeilen}}</i>',
  });
  expect(t('Hello {name}', { name: "{x} $& '' <img>" })).toBe("<b>Hallo</b> {x} $& '' <img>");
  expect(t(ROWS, { count: 2 })).toBe('<i>2 Zeilen</i>');
  expect([t('constructor'), t('{toString}')]).toEqual(['constructor', '{toString}']);
});

test('a translation that cannot be formatted gives the English, and a wrong message gives itself', () => {
  speak('de', { [ROWS]: '{count, plural, one {# Zeile}' });
  expect(t(ROWS, { count: 2 })).toBe('2 rows');
  expect(t('Missing { brace')).toBe('Missing { brace');
});

test('the pseudo-locale accents and lengthens a text, and leaves its values alone', () => {
  useLanguage('en-XA');
  expect(t('Export {name}', { name: 'orders' })).toBe('[Éẋṕóŕţ~~ orders]');
  expect(t(ROWS, { count: 2 })).toBe('[2 ŕóŵš~~]');
  const long = 'The quick brown fox jumps over the lazy dog, and then sleeps.';
  expect(t.call('acme', long).length).toBe(2 + long.length + Math.ceil(long.length / 3));
});

test('a translation that comes out empty leaves the log as it is', () => {
  const message = '{count, plural, =0 {No more rows.} other {More rows follow.}}';
  speak('de', { [message]: '{count, plural, =0 {} other {Weitere folgen.}}' });
  expect([t(message, { count: 0 }), inEnglish('ERROR')]).toEqual(['', 'ERROR']);
});

test('the log gets the English of a sentence, also where another is inside it', () => {
  speak('de', {
    'Cannot read {name}: {cause}.': '{name} ist nicht lesbar: {cause}.',
    'the disk is full': 'der Datenträger ist voll',
  });
  const message = t('Cannot read {name}: {cause}.', {
    name: 'a.txt',
    cause: t('the disk is full'),
  });
  expect(inEnglish(`ERROR ${message}`)).toBe('ERROR Cannot read a.txt: the disk is full.');
});
