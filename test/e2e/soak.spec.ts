import { soakEdits } from '../soak/edits';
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

test('a few kills during an edit across files leave it in all files or in none', async ({
  start,
  scratch,
}) => {
  test.slow();
  await soakEdits({ start, scratch }, 5, 2);
});
