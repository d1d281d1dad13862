import { _electron } from '@playwright/test';
import { buildSync } from 'esbuild';
import { executable, PROJECT, SANDBOX_FLAGS } from '../../e2e/support/app';

/** Writes an Electron app that is one window of Mullion's size, and gives its folder. */
export function bareApp(scratch, name, body, script?) {
  const head = script
    ? '<link rel="stylesheet" href="page.css"><script defer src="page.js"></script>'
    : '';
  const folder = scratch.folder(name, {
    'package.json': { name, version: '1.0.0', main: 'main.js' },
    'index.html': `<!doctype html><meta charset="utf-8">${head}<body style="margin: 0">${body}`,
    'main.js': `
      const { app, BrowserWindow, Menu } = require('electron');
      app.setPath('userData', __dirname + '/user-data');
      Menu.setApplicationMenu(null);
      app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 800, webPreferences: { spellcheck: false } }).loadFile('index.html'));`,
  });
  if (script)
    buildSync({
      entryPoints: [`${PROJECT}/test/bench/peers/${script}`],
      outfile: `${folder}/page.js`,
      bundle: true,
      minify: true,
      target: 'chrome114',
    });
  return folder;
}

export async function startBare(folder, env) {
  const electron = await _electron.launch({
    executablePath: executable(),
    args: [folder, ...SANDBOX_FLAGS],
    env,
  });
  const window = await electron.firstWindow();
  await window.waitForLoadState();
  return { electron, window };
}
