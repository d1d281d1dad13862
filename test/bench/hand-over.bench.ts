import fs from 'node:fs';
import { App, executable } from '../e2e/support/app';
import { runProgram } from '../e2e/support/command';
import { installUnusedPlugins } from '../e2e/support/many';
import { expect, PROJECT, test } from '../e2e/support/test';
import { bareApp } from './support/bare-app';
import { coldStart, LINE } from './support/cold-start';
import {
  inTurns,
  installProbes,
  median,
  now,
  pause,
  reportRatio,
  watchForText,
} from './support/measuring';

const ROUNDS = 21;

/** The launcher of the .deb, with the runtime and the app where a package has them. */
function packagedCommand(scratch) {
  const folder = scratch.folder('package/resources');
  fs.copyFileSync(`${PROJECT}/build/launcher.sh`, scratch.path('package/mullion'));
  fs.symlinkSync(executable(), scratch.path('package/app'));
  fs.symlinkSync(PROJECT, `${folder}/app`);
  return ['/bin/sh', scratch.path('package/mullion')];
}

test('handing a file to the app', async ({ scratch, display: { env } }) => {
  const sources = Array.from({ length: 30 }, (_, index) => [`source-${index}.ts`, '']);
  const folder = scratch.folder('w', {
    'a.txt': 'first',
    'b.txt': LINE,
    ...Object.fromEntries(sources),
  });
  installUnusedPlugins(scratch, 'user-data', 200);
  const userData = scratch.folder('user-data', {
    'preferences.json': { values: { 'mullion.stayReady': true } },
  });
  const app = await App.start(userData, [folder, `${folder}/a.txt`], env);
  await expect.poll(() => app.stored('socket.json')).toBeDefined();
  const commands = {
    packaged: packagedCommand(scratch),
    npm: [process.execPath, `${PROJECT}/build/mullion.mjs`],
  };

  const side =
    ([program, script], isClosed) =>
    async () => {
      if (isClosed)
        await Promise.all([app.window.waitForEvent('load'), app.choose('Window', 'Close Window')]);
      await pause(1000);
      await installProbes(app.window);
      const shown = await watchForText(app.window, 'body', LINE);
      // Node reads extra certificates as it starts, which few users have and which takes up to 50 ms.
      const start = now();
      const { code } = await runProgram(
        program,
        [script, '--user-data-dir', userData, `${folder}/b.txt`],
        { env: { ...env, NODE_EXTRA_CA_CERTS: '' } },
      );
      const time = (await shown()) - start;
      expect(code).toBe(0);
      await expect(app.text()).toHaveText(LINE);
      await app.choose('File', 'Close');
      await expect(app.text()).toHaveText('first');
      await pause(700);
      return time;
    };
  const bare = bareApp(scratch, 'bare', `<p>${LINE}</p>`);
  const times = await inTurns(ROUNDS, {
    bare: async () => (await coldStart([bare], env, LINE, { restMs: 1200 })).milliseconds,
    running: side(commands.packaged, false),
    runningByNpm: side(commands.npm, false),
    ready: side(commands.packaged, true),
    readyByNpm: side(commands.npm, true),
  });
  await app.kill();
  for (const [name, what, most] of [
    ['running', 'A file, with the app running', 0.35],
    ['runningByNpm', 'The same by the npm command', 0.35],
    ['ready', 'A file, from staying ready', 0.5],
    ['readyByNpm', 'The same by the npm command', 0.5],
  ])
    reportRatio(what, median(times[name]), median(times.bare), 'ms', most);
});
