import { menuTemplate } from '../../../main/menu-template';

const manifests = [
  {
    id: 'a',
    commands: [{ id: 'a.go', label: 'Q&A', menu: 'Tools/R&D' }],
    views: [{ id: 'v', name: 'V', category: 'C' }],
  },
];
const state = { disabled: [], actionSets: [], keys: { 'mullion.quit': 'Meta+Q' }, choices: {} };
const menus = (mac) => menuTemplate(manifests, state, () => undefined, mac);
const names = (items) => items.map(({ label, role }) => label ?? role).filter(Boolean);

test('a plugin’s menu comes before Window, and its labels stay text', () => {
  const bar = menus(false);
  expect(names(bar)).toEqual(['File', 'Edit', 'Navigate', 'Tools', 'Window', 'Help']);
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
