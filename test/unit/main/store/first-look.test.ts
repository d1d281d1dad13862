import fs from 'node:fs';
import { firstLook } from '../../../../main/store/first-look';
import { scratch } from '../../scratch';

test.each([
  ['{ "mullion.theme": "dark" }', 'dark'],
  ['{ "mullion.theme": "acme.night-owl" }', 'acme.night-owl'],
  ['{\n  // "mullion.theme": "dark"\n}', undefined],
])('the first window takes its theme from %j', (text, theme) => {
  const folder = scratch();
  fs.writeFileSync(`${folder}/preferences.json`, text);
  expect(firstLook(folder).theme).toBe(theme);
});
