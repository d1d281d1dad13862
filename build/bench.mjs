import { script, SetupError } from './script.mjs';
import { runSuite } from './suite.mjs';

await script(async () => {
  if (process.platform !== 'linux')
    throw new SetupError('The benchmark reads /proc, and so needs Linux.');
  return runSuite('test/bench', process.argv.slice(2));
});
