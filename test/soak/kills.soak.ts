import fs from 'node:fs';
import { test } from '../e2e/support/test';
import { soak } from './rounds';

/** Each chain has user data of its own, and can be run again alone by its seed. */
const CHAIN = 25;
const [kills, firstSeed] = [process.env.SOAK_KILLS, process.env.SOAK_SEED].map(Number);

for (let done = 0, seed = firstSeed; done < kills; done += CHAIN, seed++) {
  test(`seed ${seed}`, async ({ start, scratch, display }) => {
    const tally = await soak({ start, scratch, display }, seed, Math.min(CHAIN, kills - done));
    fs.appendFileSync(process.env.SOAK_TALLIES, `${JSON.stringify(tally)}\n`);
  });
}
