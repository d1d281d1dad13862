#!/usr/bin/env node
// The command that `npm install -g` gives.
import { launch } from './launch.mjs';
import { script } from './script.mjs';

await script(() => launch(process.argv.slice(2), { cwd: process.cwd(), installed: true }));
