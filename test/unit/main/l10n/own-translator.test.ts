import { build } from 'esbuild';
import {
  importsOfT,
  mayImportT,
  ownTranslator,
} from '../../../../main/compiler/steps/own-translator';
import { parseSource, withReplacements } from '../../../../main/compiler/steps/syntax';
import { scratch } from '../../scratch';

const API = {
  Locale: 'locale',
  t(text) {
    return `${this}: ${text}`;
  },
};

/** What index.ts exports as `said`, when the files are bundled as those of the plugin `acme`. */
async function saidBy(files) {
  const rewritten = Object.entries<string>(files).map(([name, text]) => [
    name,
    withReplacements(text, mayImportT(text) ? importsOfT(parseSource(name, text), text) : []),
  ]);
  const { outputFiles } = await build({
    entryPoints: [`${scratch(Object.fromEntries(rewritten))}/index.ts`],
    ...{ bundle: true, write: false, format: 'cjs', external: ['mullion'] },
    plugins: [ownTranslator('acme')],
  });
  const module = { exports: { said: undefined } };
  new Function('module', 'require', outputFiles[0].text)(module, () => API);
  return module.exports.said;
}

test.each([
  `import { t as say, Locale } from 'mullion'; const m = { t: say, Locale };`,
  `import * as m from 'mullion';`,
  `import m = require('mullion');`,
  `const m = require('mullion');`,
  `import * as m from './all';`,
  `import { t, Locale } from './all'; const m = { t, Locale };`,
  `import { m } from './named';`,
])('t knows its plugin after %s', async (start) => {
  const said = await saidBy({
    'index.ts': `${start} export const said = [m.t('Hi'), m.Locale];`,
    'all.ts': `export * from 'mullion';`,
    'named.ts': `export * as m from 'mullion';`,
  });
  expect(said).toEqual(['acme: Hi', 'locale']);
});

test('a t that the plugin has written itself stays in force beside all of mullion', async () => {
  const said = await saidBy({
    'index.ts': `import { t } from './all'; export const said = t();`,
    'all.ts': `export * from 'mullion'; export * from './own';`,
    'own.ts': `export const t = () => 'own';`,
  });
  expect(said).toBe('own');
});
