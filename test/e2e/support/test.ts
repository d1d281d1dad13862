import { test as base, expect, Scratch } from 'mullion/testing';
import path from 'node:path';
import { App, PROJECT } from './app';

export { centre, drag, frames, PROJECT } from './app';
export { expect };

export const fixturePlugin = (name) => [
  '--plugins',
  path.join(PROJECT, 'test/fixtures/plugins', name),
];
export const sample = (name) => ['--plugins', path.join(PROJECT, 'samples', name)];

class WithPlugins extends Scratch {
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
}

export const test = base.extend({
  target: {},
  scratch: ({ scratch }, use) => use(new WithPlugins(scratch.root)),
  start: ({ start }, use) => use(async (...args) => App.of(await start(...args))),
});
