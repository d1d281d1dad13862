import { execFileSync } from 'node:child_process';
import { PROJECT } from './app';
import { withoutServers } from './languages';
import { expect } from './test';

export const PYTHON = {
  name: 'Main',
  type: 'debugpy',
  request: 'launch',
  program: '${workspaceFolder}/main.py',
  python: '/usr/bin/python3',
  console: 'internalConsole',
};

export const launchFile = (...configurations) => ({
  '.vscode/launch.json': { version: '0.2.0', configurations },
});

/** On a trusted folder `w`, with the first of the files open. */
export async function startWith(start, scratch, files, ...args) {
  withoutServers(scratch);
  const folder = scratch.folder('w', files);
  return start(folder, '--trust-folder', `${folder}/${Object.keys(files)[0]}`, ...args);
}

export const stopLine = (app) => app.window.locator('[data-stop]:visible');
export const dots = (app) => app.part('mullion.text').locator('.debug-dot');
export const stack = (app) => app.part('mullion.debug.stack').getByRole('treeitem');
export const variable = (app, text) =>
  app.part('mullion.debug.variables').getByRole('treeitem').filter({ hasText: text });
export const output = (app) => app.part('mullion.debug.console').getByRole('log');
export const terminal = (app) => app.part('mullion.terminal');
export const perspective = (app) => app.run(({ page }) => page.getPerspective().getId());
export const stopButton = (app) => app.window.getByRole('button', { name: 'Stop Debugging' });

export async function goToLine(app, line) {
  await expect(app.text()).toBeVisible();
  await app.run(({ m, page }, number) => {
    page.activate(page.getActiveEditor());
    page.getActiveEditor().getAdapter(m.IRevealable).revealPosition(number, 1);
  }, line);
}

export async function breakAt(app, line) {
  await goToLine(app, line);
  await app.runCommand('mullion.debug.toggleBreakpoint');
}

export async function evaluate(app, expression) {
  await app.window.getByRole('textbox', { name: 'Evaluate' }).fill(expression);
  await app.window.keyboard.press('Enter');
}

/** The command lines that have this text. */
export const running = (text) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(text));

export function faultyAdapter(scratch, ...args) {
  const entry = {
    type: 'faulty',
    name: 'Faulty',
    command: process.execPath,
    args: [`${PROJECT}/test/fixtures/faulty-adapter.mjs`, ...args],
  };
  return scratch.plugin('acme.faulty', { extensions: { 'mullion.debug.adapters': [entry] } });
}
