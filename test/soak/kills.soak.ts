import fs from 'node:fs';
import { test } from '../e2e/support/test';
import { soakEdits } from './edits';
import { soak } from './rounds';

/** Each chain has user data of its own, and can be run again alone by its seed. */
const CHAIN = 25;
const [kills, firstSeed] = [process.env.SOAK_KILLS, process.env.SOAK_SEED].map(Number);

/** Every fifth chain kills during edits across files, and the others during typing and saving. */
const soakOf = (seed) => (seed % 5 === 0 ? soakEdits : soak);

for (let done = 0, seed = firstSeed; done < kills; done += CHAIN, seed++) {
  test(`seed ${seed}`, async ({ start, scratch, display }) => {
    const count = Math.min(CHAIN, kills - done);
    const tally = await soakOf(seed)({ start, scratch, display }, seed, count);
    fs.appendFileSync(process.env.SOAK_TALLIES, `${JSON.stringify(tally)}\n`);
  });
}
