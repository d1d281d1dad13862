import { watchedBeyond } from '../../../../../plugins/languages/client/watched-files';

Object.defineProperty(globalThis, 'navigator', {
  value: { platform: 'Linux' },
  configurable: true,
});

test.each([
  [['**/*.ts', '/w/shop/**/*', '/usr/lib/**/*'], []],
  [['/w/core/src/**/*'], ['/w/core/src']],
  [[{ baseUri: 'file:///w/core', pattern: '**/*' }], ['/w/core']],
  [
    ['/w/**/*', '/w/core/src/*.ts'],
    ['/w/core', '/w/docs'],
  ],
])('beyond its root, a server that asks for %j hears of %j', (globs, expected) => {
  const watchers = globs.map((globPattern) => ({ globPattern }));
  const open = () => ['/w/shop', '/w/core', '/w/docs'];
  expect(watchedBeyond('/w/shop', watchers, open)).toEqual(expected);
});
