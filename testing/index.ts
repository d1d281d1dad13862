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

/** The fixtures that {@link test} adds to Playwright's own. */
export interface Fixtures {
  /**
   * The plugins or the product to test, set with `test.use`. By default, it is the product or the
   * plugin in whose folder the test file lies.
   */
  target: Target | undefined;
  /** A temporary folder for this test, which is deleted afterwards. */
  scratch: Scratch;
  /**
   * Starts the target with these command-line arguments. All starts within a test share one user
   * data folder, and every app is ended after the test.
   */
  start(...args: (string | readonly string[])[]): Promise<App>;
  /** The target, already started on the empty folder `scratch.path('folder')`. */
  app: App;
  /**
   * Patterns for the errors that the test expects in the app's log. Push yours onto this array,
   * because any other logged error fails the test.
   */
  expectedErrors: RegExp[];
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from the pattern. */
/**
 * Playwright's `test` function, extended with {@link Fixtures} that start the real app.
 * @example
 * ```ts
 * test('the clock shows the time', async ({ app }) => {
 *   await expect(await app.showView('acme.clock.view')).toHaveText(/\d:\d\d/);
 * });
 * ```
 */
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
