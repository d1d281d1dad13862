import { expect, test } from './support/test';

/** Goes on making garbage after it has answered. */
function litter() {
  void (async () => {
    for (let turn = 0; turn < 20; turn++) {
      await undefined;
      globalThis.litter = Array.from({ length: 8 }, () => new Array(1_000_000).fill(turn));
    }
  })();
  return 'kept';
}

test('a test gets its function’s result though garbage is collected just then', async ({
  start,
}) => {
  const app = await start();
  for (let round = 0; round < 3; round++)
    expect([await app.run(litter), await app.inMain(litter)]).toEqual(['kept', 'kept']);
});
