import { script, SetupError } from './script.mjs';
import { runSuite } from './suite.mjs';

await script(async () => {
  if (process.platform !== 'linux')
    throw new SetupError('The benchmark reads /proc, and so needs Linux.');
  const args = process.argv.slice(2);
  const choice = args.includes('--quick') ? '--grep=@quick' : '--grep-invert=@rough';
  return runSuite('test/bench', [choice, ...args.filter((each) => each !== '--quick')]);
});
