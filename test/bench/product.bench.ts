import path from 'node:path';
import { App } from '../e2e/support/app';
import { mullion } from '../e2e/support/command';
import { expect, PROJECT, test } from '../e2e/support/test';
import { bareApp } from './support/bare-app';
import { coldStart, LINE } from './support/cold-start';
import { inTurns, median, report, reportRatio } from './support/measuring';

async function unpacked(product, output) {
  const start = performance.now();
  const { code, said, last } = await mullion([
    '--package-product',
    product,
    '--out',
    output,
    '--unpacked',
  ]);
  expect(code, said).toBe(0);
  return { program: last, seconds: (performance.now() - start) / 1000 };
}

test('packaging a product', async ({ scratch }) => {
  const { sample } = await inTurns(3, {
    sample: () => unpacked(path.join(PROJECT, 'samples/flashcards'), scratch.path('out')),
  });
  report('The sample product, unpacked', median(sample.map(({ seconds }) => seconds)), 's', 15);
});

test('a product with one view', async ({ scratch, display: { env } }) => {
  const source = scratch.folder('source', {
    'product.json': {
      id: 'one',
      name: 'One',
      version: '1.0.0',
      plugins: ['a'],
      bundled: [],
      userPlugins: false,
    },
    'a/plugin.json': {
      ...{ id: 'a', name: 'A', version: '1.0.0', main: 'index.ts' },
      views: [{ id: 'a', name: 'A', class: 'View' }],
      perspectives: [{ id: 'a', name: 'A', layout: { views: ['a'] } }],
    },
    'a/index.ts': `
      import { Composite, injectable } from 'mullion';
      @injectable() export class View { constructor(parent: Composite) { parent.element.textContent = '${LINE}'; } }`,
  });
  const { program } = await unpacked(source, scratch.path('out'));
  const userData = scratch.path('user-data');
  await (await App.start(userData, [], env, [program])).quit();
  const bare = bareApp(scratch, 'bare', `<p>${LINE}</p>`);
  const starts = await inTurns(21, {
    bare: () => coldStart([bare], env, LINE),
    product: () => coldStart(['--user-data-dir', userData], env, LINE, { program }),
  });
  const [product, beside] = [starts.product, starts.bare].map((each) =>
    median(each.map(({ milliseconds }) => milliseconds)),
  );
  reportRatio('A product with one view, beside a bare window', product, beside, 'ms', 1.15);
});
