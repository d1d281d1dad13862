import fs from 'node:fs';
import { expect, test as base } from './test';

/** Starts in a folder with the terminal open, on a shell that no user's profile has changed. */
export const test = base.extend({
  app: async ({ start, scratch, display }, use) => {
    const folder = scratch.folder('w', { 'a.txt': 'alpha' });
    const shell = scratch.path('shell');
    fs.writeFileSync(shell, `#!/bin/sh\nPS1='$ ' HISTFILE= exec bash --norc\n`, { mode: 0o755 });
    const before = { ...display.env };
    Object.assign(display.env, { SHELL: shell, ELECTRON_OF_THE_TEST: '1' });
    const app = await start(folder);
    Object.assign(display.env, { SHELL: before.SHELL ?? '' });
    delete display.env.ELECTRON_OF_THE_TEST;
    await app.window.keyboard.press('Control+Backquote');
    await prompt(app.window);
    await use(app);
  },
});

export const view = (window) => window.locator('[data-part-id="mullion.terminal"]:visible');
export const rows = (window) => view(window).locator('.xterm-rows > div');
export const line = (window, text) => rows(window).filter({ hasText: text }).last();
export const lines = async (window) =>
  (await rows(window).allTextContents()).map((text) => text.trim()).filter(Boolean);
export const prompt = (window) => expect.poll(async () => (await lines(window)).at(-1)).toBe('$');
export const field = (window) => view(window).getByRole('textbox');

export async function enter(window, command) {
  await expect(field(window)).toBeFocused();
  await window.keyboard.insertText(command);
  await window.keyboard.press('Enter');
}

let questions = 0;

/** What the shell makes of these words. */
export async function ask(window, words) {
  const pattern = new RegExp(`^answer${++questions}:(.*):`);
  await enter(window, `echo "answer${questions}:${words}:"`);
  const answer = pattern.exec(await line(window, pattern).textContent())[1];
  await prompt(window);
  return answer;
}
