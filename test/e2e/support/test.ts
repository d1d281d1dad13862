import { test as base, expect } from '@playwright/test';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { App, PROJECT } from './app';
import { startDisplay } from './display';

export { centre, drag, frames, PROJECT } from './app';
export { expect };

export const fixturePlugin = (name) => [
  '--plugins',
  path.join(PROJECT, 'test/fixtures/plugins', name),
];
export const sample = (name) => ['--plugins', path.join(PROJECT, 'samples', name)];

/** A folder of the test's own, outside the repository. */
class Scratch {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-test-')));

  path(...names) {
    return path.join(this.root, ...names);
  }

  /** Writes the files into a folder, and gives its path. A value that is not text or bytes becomes JSON. */
  folder(name, files = {}) {
    fs.mkdirSync(this.path(name), { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name, file)), { recursive: true });
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      fs.writeFileSync(
        this.path(name, file),
        isRaw ? content : JSON.stringify(content, undefined, 2),
      );
    }
    return this.path(name);
  }

  /** Writes a plugin, and gives the arguments that load it. */
  plugin(id, manifest, code?, files = {}) {
    const main = code === undefined ? {} : { main: 'index.ts' };
    const source = code === undefined ? {} : { 'index.ts': code };
    return [
      '--plugins',
      this.folder(id, {
        'plugin.json': { id, name: id, version: '1.0.0', ...main, ...manifest },
        ...source,
        ...files,
      }),
    ];
  }

  read(...names) {
    return fs.existsSync(this.path(...names))
      ? fs.readFileSync(this.path(...names), 'utf8')
      : undefined;
  }
}

export const test = base.extend({
  display: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, use) => {
      const display = await startDisplay();
      await use(display);
      display.stop();
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- as above
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    // An app that is on its way out may still be writing there.
    await expect(async () => fs.rmSync(scratch.root, { recursive: true, force: true })).toPass({
      timeout: 30_000,
    });
  },

  /** The errors that the test expects in the log. Any other fails it. */
  // eslint-disable-next-line no-empty-pattern -- as above
  expectedErrors: async ({}, use) => use([]),

  /** Starts Mullion. Each start within a test has the same user data. */
  start: async ({ display, scratch, expectedErrors }, use) => {
    const apps = [];
    await use(async (...args) => {
      const app = await App.start(scratch.path('user-data'), args.flat(), display.env);
      apps.push(app);
      return app;
    });
    for (const app of apps) await app.kill();
    const errors = (apps[0]?.log() ?? '')
      .split(/\n(?=\d{4}-)/)
      .filter((entry) => /^\S+ ERROR /.test(entry));
    expect(
      errors.filter((entry) => !expectedErrors.some((pattern) => pattern.test(entry))),
    ).toEqual([]);
  },
});
