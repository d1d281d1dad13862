import { soak } from '../soak/rounds';
import { expect, test } from './support/test';

test('a few rounds of the soak tear no file and lose no edit', async ({
  start,
  scratch,
  display,
}) => {
  test.slow();
  const tally = await soak({ start, scratch, display }, 1, 5);
  expect(tally.keys).toBeGreaterThan(0);
});
