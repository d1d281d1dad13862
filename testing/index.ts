// The module `mullion/testing`. What is exported here stays in every later release.
import {
  test as base,
  expect,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { App, type InWindow, type Launch, type MenuEntry } from './app';
import { startDisplay, type Display } from './display';
import { Scratch } from './scratch';
import { commandFor, targetAround, type Target } from './target';

export {
  App,
  expect,
  Scratch,
  type Display,
  type InWindow,
  type Launch,
  type MenuEntry,
  type Target,
};

export interface Fixtures {
  /** For `test.use`. Without it, the product or plugin that the test's file lies in. */
  target: Target | undefined;
  scratch: Scratch;
  /** Starts the target with these arguments. Each start within a test has the same user data. */
  start(...args: (string | readonly string[])[]): Promise<App>;
  /** The target, started on the empty folder `scratch.path('folder')`. */
  app: App;
  /** Add the errors that the test expects in the log. Any other fails it. */
  expectedErrors: RegExp[];
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from the pattern. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & Fixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & { display: Display }
> = base.extend<Fixtures, { display: Display }>({
  target: [undefined, { option: true }],

  display: [
    async ({}, use) => {
      const display = await startDisplay();
      await use(display);
      display.stop();
    },
    { scope: 'worker' },
  ],

  scratch: async ({}, use) => {
    const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-test-')));
    await use(new Scratch(root));
    // An app that is on its way out may still be writing there.
    await expect(() => fs.rmSync(root, { recursive: true, force: true })).toPass({
      timeout: 30_000,
    });
  },

  expectedErrors: ({}, use) => use([]),

  start: [
    async ({ target, display, scratch, expectedErrors }, use, { file, config }) => {
      const from = config.configFile ? path.dirname(config.configFile) : process.cwd();
      const command = commandFor(target ?? targetAround(path.dirname(file)), from);
      const apps: App[] = [];
      const launch = {
        command,
        userData: scratch.path('user-data'),
        env: display.env,
        started: (app: App) => apps.push(app),
      };
      await use((...args) => App.launch({ ...launch, args: args.flat() }));
      for (const app of apps) await app.kill();
      const errors = (apps[0]?.log() ?? '')
        .split(/\n(?=\d{4}-)/)
        .filter((entry) => /^\S+ ERROR /.test(entry));
      const unexpected = errors.filter(
        (entry) => !expectedErrors.some((pattern) => pattern.test(entry)),
      );
      expect(unexpected, 'errors in the app’s log').toEqual([]);
    },
    { timeout: 600_000 },
  ],

  app: async ({ start, scratch }, use) => use(await start(scratch.folder('folder'))),
});
