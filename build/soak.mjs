// npm run soak -- [kills] [seed]
import fs from 'node:fs';
import path from 'node:path';
import { root, script, SetupError } from './script.mjs';
import { runSuite } from './suite.mjs';

await script(async () => {
  const [kills = '1000', seed = '1'] = process.argv.slice(2);
  if (![kills, seed].every((each) => /^[1-9]\d{0,8}$/.test(each)))
    throw new SetupError('Usage: npm run soak -- [kills] [seed], both whole numbers from 1.');
  const tallies = path.join(root, 'test-results/soak.jsonl');
  fs.rmSync(tallies, { force: true });
  const code = await runSuite('test/soak', [], {
    SOAK_KILLS: kills,
    SOAK_SEED: seed,
    SOAK_TALLIES: tallies,
  });

  /** @type {Record<string, number>} */
  const total = {};
  const lines = fs.existsSync(tallies) ? fs.readFileSync(tallies, 'utf8').trim().split('\n') : [];
  for (const line of lines)
    for (const [name, value] of Object.entries(JSON.parse(line)))
      total[name] = name.startsWith('oldest')
        ? Math.max(total[name] ?? 0, value)
        : (total[name] ?? 0) + value;
  console.table(total);
  return code;
});
