import {
  fromDist,
  json,
  scaffold,
  starterFiles,
  testFiles,
  typeFiles,
} from '../scaffolds/scaffold';
import { initialIcon } from './icons';

export const createProduct = (folder: string): Promise<void> =>
  scaffold('product', folder, async (given) => {
    const names = given.slug === 'mullion' ? { ...given, name: 'My Mullion' } : given;
    const { id, name, slug } = names;
    const { manifest, code } = await starterFiles(names);
    const layout = { row: [{ views: [`${id}.view`] }, { editorArea: true, size: 3 }] };
    const scripts = {
      start: 'mullion --product .',
      test: 'playwright test',
      package: 'mullion --package-product . --out release',
    };
    return {
      'product.json': json({
        $schema: '.mullion/product.schema.json',
        id,
        name,
        version: '1.0.0',
        icon: 'icon.svg',
        plugins: ['plugins'],
        bundled: ['mullion.text', 'mullion.quick-open', 'mullion.preferences', 'mullion.welcome'],
        perspective: `${id}.main`,
        fileTypes: [{ name: `${name} note`, extensions: ['note'] }],
      }),
      'icon.svg': `${initialIcon(name)}\n`,
      [`plugins/${slug}/plugin.json`]: json({
        $schema: '../../.mullion/plugin.schema.json',
        ...manifest,
        perspectives: [{ id: `${id}.main`, name, layout }],
      }),
      [`plugins/${slug}/index.ts`]: code,
      '.mullion/product.schema.json': await fromDist('product.schema.json'),
      ...(await typeFiles(names, `./plugins/${slug}/index.ts`, './plugins')),
      ...testFiles(names, { private: true, scripts }),
    };
  });
