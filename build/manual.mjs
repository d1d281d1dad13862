// Makes a plugin of docs/, whose help topics are Mullion's own manual.
import fs from 'node:fs';
import path from 'node:path';
import { root } from './script.mjs';

/** @param {string} target the plugin's folder */
export function writeManual(target) {
  fs.cpSync(path.join(root, 'docs'), target, { recursive: true });
}
