import { qualifiers } from '../../../../shared/base/qualifiers';

const of = (...paths) => [...qualifiers(paths).values()];

test('files of one name are told apart by the fewest folders', () => {
  expect(of('/shop/a/src/f', '/shop/b/src/f', '/shop/lib/f', '/g')).toEqual([
    'a/src',
    'b/src',
    'lib',
  ]);
});

test('files that differ only in their host or drive are told apart by their whole folders', () => {
  expect(of('acme://one/etc/f', 'acme://two/etc/f')).toEqual(['acme://one/etc', 'acme://two/etc']);
  expect(of('C:\\src\\f', 'D:\\src\\f')).toEqual(['C:\\src', 'D:\\src']);
});
