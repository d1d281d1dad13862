import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { HEADLESS_FLAGS } from '../../main/arguments/handed-over';
import { executable, SANDBOX_FLAGS } from '../e2e/support/app';
import { appCommand, startWithoutDisplay } from '../e2e/support/automation';
import { expect, test } from '../e2e/support/test';
import { inTurns, median, report, reportRatio } from './support/measuring';

const trivialPlugin = (scratch) =>
  scratch.plugin(
    'trivial',
    {
      commands: [
        { id: 'trivial.hello', label: 'Hello', class: 'Hello', expose: ['cli', 'agents'] },
      ],
    },
    `export class Hello { run() { return 'Hello'; } }`,
  );

test('a command from the command line', async ({ scratch }) => {
  const bare = scratch.folder('bare', {
    'package.json': { name: 'bare', version: '1.0.0', main: 'main.js' },
    'index.html': '<!doctype html><title>Hello</title>',
    'main.js': `
      const { app, BrowserWindow, Menu } = require('electron');
      app.setPath('userData', __dirname + '/user-data');
      Menu.setApplicationMenu(null);
      app.disableHardwareAcceleration();
      app.whenReady().then(async () => {
        const window = new BrowserWindow({ show: false, webPreferences: { offscreen: true, spellcheck: false } });
        await window.loadFile('index.html');
        require('fs').writeSync(1, await window.webContents.executeJavaScript('document.title'));
        app.exit(0);
      });`,
  });
  const run = [...trivialPlugin(scratch), '--run', 'trivial.hello'];
  const timed = (args, command?) => async () => {
    const began = performance.now();
    const { code, out } = await startWithoutDisplay(scratch, args, command).ended;
    expect([code, out]).toEqual([0, 'Hello']);
    return performance.now() - began;
  };
  const times = await inTurns(21, {
    bare: timed(HEADLESS_FLAGS, [executable(), bare, ...SANDBOX_FLAGS]),
    withFlags: timed([...HEADLESS_FLAGS, ...run]),
    plain: timed(run),
  });
  reportRatio(
    '--run with the flags for no display',
    median(times.withFlags),
    median(times.bare),
    'ms',
    1.3,
  );
  reportRatio(
    '--run, which starts again to get those flags',
    median(times.plain),
    median(times.bare),
    'ms',
    1.3,
  );
});

test('an agent’s call to the live window', async ({ start, scratch }) => {
  const folder = scratch.folder('work');
  const app = await start(trivialPlugin(scratch), folder);
  await expect.poll(() => app.stored('socket.json')).toBeDefined();
  const [command, ...first] = appCommand(scratch);
  const client = new Client({ name: 'Benchmark', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command, args: [...first, '--mcp', folder], stderr: 'ignore' }),
  );
  const call = async () => {
    const began = performance.now();
    const { content } = await client.callTool({ name: 'trivial_hello', arguments: {} });
    const time = performance.now() - began;
    expect(content[0].text).toBe('Hello');
    return time;
  };
  await Promise.all([call(), app.window.getByRole('button', { name: 'Allow' }).click()]);
  report('An MCP call to the live window', median((await inTurns(500, { call })).call), 'ms', 5);
  await client.close();
});
