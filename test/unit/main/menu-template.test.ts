import fs from 'node:fs';
import { menuTemplate } from '../../../main/menus/menu-template';
import { foldEntries } from '../../../shared/manifests/points';
import { MenuModel } from '../../../shared/menus/menu-model';
import { productOf } from '../product';

const manifests = [
  JSON.parse(fs.readFileSync(`${__dirname}/../../../plugins/preferences/plugin.json`, 'utf8')),
  {
    id: 'a',
    commands: [{ id: 'a.go', label: 'Q&A', menu: 'Tools/R&D' }],
    views: [{ id: 'v', name: 'V', category: 'C' }],
  },
].map((written) => ({ id: written.id, entries: foldEntries(written) }));
const state = { disabled: [], actionSets: [], keys: { 'mullion.quit': 'Meta+Q' }, choices: {} };
const menus = (mac, isNativeInFront = false, keys = state.keys) =>
  menuTemplate(new MenuModel(productOf(), manifests, { ...state, keys }), {
    productName: 'Mullion',
    mac,
    isNativeInFront,
    clickFor: () => undefined,
  });
const names = (items) => items.map(({ label, role }) => role ?? label).filter(Boolean);

test('a plugin’s menu comes before Window, and its labels stay text', () => {
  const bar = menus(false);
  expect(names(bar)).toEqual(['File', 'Edit', 'View', 'Tools', 'Window', 'Help']);
  expect(bar[3].submenu).toMatchObject([{ label: 'R&&D', submenu: [{ label: 'Q&&A' }] }]);
  expect(names(bar[0].submenu).at(-1)).toBe('Quit');
});

test('on macOS, About, Preferences and Quit are in the application menu', () => {
  const [application, ...others] = menus(true);
  expect(names(application.submenu)).toEqual([
    'About Mullion',
    'Preferences',
    'services',
    'hide',
    'hideOthers',
    'unhide',
    'Quit',
  ]);
  expect(application.submenu.at(-1).accelerator).toBe('Command+Q');
  expect(others.flatMap(({ submenu }) => names(submenu))).not.toContain('Quit');
});

test('on macOS the Window menu is the system’s, and so is Edit while a native dialog shows', () => {
  const menu = (label, isNativeInFront) =>
    menus(true, isNativeInFront).find((each) => each.label === label);
  expect(menu('Window').role).toBe('window');
  expect(names(menu('Window').submenu).slice(0, 3)).toEqual(['minimize', 'zoom', 'Show View']);
  expect(names(menu('Edit', false).submenu)).toContain('Copy');
  expect(names(menu('Edit', true).submenu)).toEqual(
    expect.arrayContaining(['undo', 'cut', 'copy', 'paste', 'selectAll']),
  );
});

test('a Mac’s menu takes no key that could be typing', () => {
  const keys = { 'a.go': 'Alt+Z' };
  const keyOf = (mac) =>
    menus(mac, false, keys).find(({ label }) => label === 'Tools').submenu[0].submenu[0]
      .accelerator;
  expect([keyOf(false), keyOf(true)]).toEqual(['Alt+Z', undefined]);
});
