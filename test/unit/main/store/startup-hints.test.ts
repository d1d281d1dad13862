import fs from 'node:fs';
import { readStartupHints } from '../../../../main/store/startup-hints';
import { scratch } from '../../scratch';

test.each([
  ['{ "mullion.theme": "dark" }', 'dark'],
  ['{ "mullion.theme": "acme.night-owl" }', 'acme.night-owl'],
  ['{\n  // "mullion.theme": "dark"\n}', undefined],
])('the first window takes its theme from %j', (text, theme) => {
  const folder = scratch();
  fs.writeFileSync(`${folder}/preferences.json`, text);
  expect(readStartupHints(folder).theme).toBe(theme);
});
