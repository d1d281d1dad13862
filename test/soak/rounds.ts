// Types, saves, kills the app at a random moment, starts it again and compares.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { executable, PROJECT, SANDBOX_FLAGS } from '../e2e/support/app';
import { expect, fixturePlugin } from '../e2e/support/test';
import { Document } from './document';

const LONGEST_ROUND_MS = 2500;
const LONGEST_START_MS = 2000;
const LONGEST_SAVE_MS = 60;
const SHARE_WHILE_STARTING = 0.1;
const SHARE_WHILE_SAVING = 0.35;

/** Lehmer's generator. */
export function randomFrom(seed) {
  let state = ((seed * 2654435761) % 2147483646) + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const lines = (count) => Array.from({ length: count }, (_, index) => `\nline ${index}`).join('');

export async function soak({ start, scratch, display }, seed, kills) {
  const folder = scratch.folder('w');
  const documents = [
    new Document(`${folder}/plain.txt`, lines(20_000)),
    new Document(`${folder}/linked.txt`, lines(20_000), true),
    new Document(`${folder}/nested.md`, lines(10)),
    new Document(`${folder}/own.notes`, lines(10)),
  ];
  const args = [folder, ...fixturePlugin('notes')];
  const tally = { kills: 0, whileStarting: 0, whileSaving: 0, keys: 0, saves: 0 };
  Object.assign(tally, { inPlaceCutShort: 0, oldestLostEditMs: 0 });

  let app = await start(args);
  for (const { file } of documents) await app.open(file);
  await expect.poll(() => app.stored('workbench.json')).toContain('own.notes');
  for (let round = 0; tally.kills < kills; round++) {
    // How many keys a round has depends on the machine, so each has a generator of its own.
    const random = randomFrom(seed * 1000 + round);
    const killsTwice = random() < SHARE_WHILE_STARTING && tally.kills + 1 < kills;
    const killed = await workUntilKilled(app, documents, random, tally);
    tally.kills++;
    tally.inPlaceCutShort += documents.filter((each) => each.checkFile()).length;
    if (killsTwice) {
      await killWhileStarting([...args, '--user-data-dir', app.userData], display, random);
      tally.kills++;
      tally.whileStarting++;
    }
    app = await start(args);
    const shown = await shownIn(app);
    expect(Object.keys(shown).sort()).toEqual(documents.map(({ file }) => file).sort());
    for (const each of documents) {
      const age = Math.round(each.checkEditor(shown[each.file], killed));
      tally.oldestLostEditMs = Math.max(tally.oldestLostEditMs, age);
    }
    expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  }
  return tally;
}

/** Gives the time of the kill. */
async function workUntilKilled(app, documents, random, tally) {
  const { keyboard } = app.window;
  const aimsAtSave = random() < SHARE_WHILE_SAVING;
  const end = performance.now() + random() * LONGEST_ROUND_MS;
  let killed;
  let killing;
  const killIn = (milliseconds) =>
    (killing ??= delay(milliseconds).then(() => ((killed = performance.now()), app.kill())));
  if (!aimsAtSave) killIn(end - performance.now());
  try {
    while (killed === undefined) {
      const document = documents[Math.floor(random() * documents.length)];
      await app.open(document.file);
      await keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
      document.home();
      for (let left = 1 + random() * 12; left >= 1 && killed === undefined; left--) {
        const letter = String.fromCharCode(97 + random() * 26);
        await document.type(letter, () => keyboard.press(letter));
        tally.keys++;
        await delay(random() * 60);
      }
      const isLast = aimsAtSave && !killing && performance.now() > end;
      if (!isLast && random() < 0.7) continue;
      document.saving();
      tally.saves++;
      if (isLast) killIn(random() * LONGEST_SAVE_MS);
      if (isLast) tally.whileSaving++;
      await keyboard.press('ControlOrMeta+s');
    }
  } catch (error) {
    if (killed === undefined) throw error;
  }
  await killing;
  return killed;
}

async function killWhileStarting(args, display, random) {
  const options = { env: display.env, detached: true, stdio: 'ignore' };
  const child = spawn(executable(), [PROJECT, ...SANDBOX_FLAGS, ...args], options);
  const ended = once(child, 'exit');
  await delay(random() * LONGEST_START_MS);
  if (process.platform === 'win32') child.kill();
  else process.kill(-child.pid, 'SIGKILL');
  await ended;
}

/** Each editor's text, by its file. One that differs from the file must be marked as unsaved. */
async function shownIn(app) {
  const texts = await app.run(async ({ m, page }) => {
    const found = {};
    for (const reference of page.getEditorReferences()) {
      const editor = await reference.restore();
      const input = editor.getEditorInput();
      if (reference.getId() === 'test.notes') found[input.path] = null;
      else {
        const text = await editor.getSite().getAdapter(m.IWorkspace).openDocument(input);
        found[input.path ?? input.getName()] = text.getText();
        text.dispose();
      }
    }
    return found;
  });
  const notes = app.window.locator('textarea[aria-label=notes]:not([data-defers-keys])');
  const shown = {};
  for (const [file, text] of Object.entries(texts)) {
    const whole = text ?? (await notes.inputValue());
    const tab = app.tab(path.basename(file));
    if (whole !== (fs.existsSync(file) && fs.readFileSync(file, 'utf8')))
      await expect(tab).toHaveAttribute('data-dirty');
    shown[file] = whole;
  }
  return shown;
}
