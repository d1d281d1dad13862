#!/usr/bin/env node
// The command that `npm install -g` gives. Where the app is running, it loads no more than it needs to pass on the arguments.
import { createRequire } from 'node:module';

const args = process.argv.slice(2);

/** @type {typeof import('../main/cli/hand-over')} */
const { handOver, NEEDS_ELECTRON } = createRequire(import.meta.url)('../dist/hand-over.js');
const code = await handOver(args);
if (code !== NEEDS_ELECTRON) process.exit(code);

const [{ launch }, { script }] = await Promise.all([
  import('./launch.mjs'),
  import('./script.mjs'),
]);
await script(() => launch(args, { cwd: process.cwd(), installed: true }));
