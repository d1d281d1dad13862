// Installing js-debug, which is played by an adapter that prints its configuration.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { pathToFileURL } from 'node:url';
import { tarArchive } from '../fixtures/tar-archive';
import { App } from './support/app';
import { output, stopButton } from './support/debug';
import { button } from './support/explorer';
import { prefer } from './support/habits';
import { withoutServers } from './support/languages';
import { expect, PROJECT, test } from './support/test';

const ADAPTER = pathToFileURL(`${PROJECT}/test/fixtures/faulty-adapter.mjs`).href;
const ARCHIVE = tarArchive({
  path: 'js-debug/src/dapDebugServer.js',
  text: `process.argv.splice(2, 0, 'eager');\nimport(${JSON.stringify(ADAPTER)});\n`,
});

test('the first start offers js-debug, fetches nothing unasked, and goes on once it is installed', async ({
  scratch,
  display,
}) => {
  const responses = [];
  const server = http.createServer((_request, response) => responses.push(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = scratch.folder('w', { 'a.js': 'console.log(1);\n' });
  const env = { ...display.env, XDG_DATA_HOME: scratch.path('share') };
  const app = await App.start(
    withoutServers(scratch),
    [folder, '--trust-folder', `${folder}/a.js`],
    env,
  );
  const offer = app.window.getByText('Debugging JavaScript needs js-debug');
  const begin = async () => {
    await app.choose('Run', 'Start Debugging');
    await expect(offer).toContainText('http://127.0.0.1');
  };
  try {
    await prefer(
      app,
      'mullion.debug.jsDebugAddress',
      `http://127.0.0.1:${server.address().port}/a`,
    );
    await expect(app.text()).toHaveAttribute('data-language', 'javascript');
    await begin();
    await app.runCommand('mullion.debug.stop');
    await expect(offer).toHaveCount(0);
    await expect(stopButton(app)).toHaveCount(0);

    await begin();
    await app.answerPicker(`${folder}/a.js`);
    await button(app, 'Choose Archive').click();
    await expect(app.window.getByText(/a\.js: it is incomplete, damaged or no/)).toBeVisible();
    expect(responses).toEqual([]);

    await begin();
    await button(app, 'Download').click();
    await expect.poll(() => responses.length).toBe(1);
    await button(app, 'Cancel Installing js-debug').click();
    await expect(stopButton(app)).toHaveCount(0);
    await expect.poll(() => responses[0].destroyed).toBe(true);
    expect(fs.existsSync(scratch.path('share/mullion-debuggers'))).toBe(false);

    await begin();
    await button(app, 'Download').click();
    await expect.poll(() => responses.length).toBe(2);
    responses[1].end(ARCHIVE);
    await expect(output(app)).toContainText(`"program":${JSON.stringify(scratch.path('w/a.js'))}`);
    await app.runCommand('mullion.debug.stop');
    await app.runCommand('mullion.debug.start');
    await expect(app.window.getByRole('button', { name: 'Running: a.js' })).toBeVisible();
    expect(responses).toHaveLength(2);
  } finally {
    await app.kill();
    server.close().closeAllConnections();
  }
});
