import { titlesWithMnemonics } from '../../../main/menus/menu-template';

const bar = (titles) =>
  titlesWithMnemonics(Object.entries(titles).map(([id, label]) => ({ id, label })));

test('a menu gets its first letter, or else one that no other menu begins with', () => {
  expect(
    bar({ Selection: 'Auswahl', View: 'Ansicht', Navigate: 'Navigieren', Run: 'Ausführen' }),
  ).toEqual(['&Auswahl', 'An&sicht', '&Navigieren', 'A&usführen']);
});

test('a label in Chinese shows a letter of its English name, and one in Russian has its own', () => {
  expect(bar({ File: '文件', Format: '格式', Git: 'Git', Edit: 'Правка' })).toEqual([
    '文件(&F)',
    '格式(&O)',
    '&Git',
    '&Правка',
  ]);
});

test('an ampersand stays text, and a menu may be left without a letter', () => {
  expect(bar({ a: 'R', b: 'R&D', c: 'DR' })).toEqual(['&R', 'R&&D', '&DR']);
});
