import fs from 'node:fs';
import { compilePlugin } from '../../../../main/compiler/steps/compile-plugin';
import { scratch } from '../../scratch';

const EMPTY_WASM = Buffer.from('\0asm\x01\0\0\0');

test.each([
  ['a.png', 'data:image/png'],
  ['a.PNG', 'data:image/png'],
  ['a.Svg', 'data:image/svg+xml'],
  ['a.MP3', 'new URL("./asset-'],
  ['a.WASM', 'WebAssembly.instantiateStreaming'],
])('a plugin can import %s', async (name, code) => {
  const folder = scratch({ 'index.ts': `export * as all from './${name}';`, [name]: EMPTY_WASM });
  const outputFolder = scratch();
  const { problems } = await compilePlugin({
    ...{ id: 'acme', folder, main: 'index.ts', outputFolder, api: {} },
    ...{ named: [], shares: [], requires: [], borrowed: {} },
  });
  expect(problems).toEqual([]);
  expect(fs.readFileSync(`${outputFolder}/index.js`, 'utf8')).toContain(code);
});
