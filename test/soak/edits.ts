// Edits many files at once, kills the app at a random moment, starts it again and compares.
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from '../e2e/support/test';
import { randomFrom } from './rounds';

const [CLOSED, OPEN] = [200, 2];

/** As Replace All and a rename do it. Gives the time that it took. */
const replaceAll = (app, paths, insert) =>
  app.run(
    async ({ m, get }, given) => {
      const start = performance.now();
      const edits = (text) => [{ from: 0, to: text.length, insert: given.insert }];
      await get(m.IDocuments).applyEdits(
        'Replace',
        given.paths.map((file) => ({ file, edits })),
      );
      return performance.now() - start;
    },
    { paths, insert },
  );

const openTexts = (app) =>
  app.run(async ({ m, page, get }) => {
    for (const reference of page.getEditorReferences()) await reference.restore();
    return get(m.IDocuments)
      .getDocuments()
      .map((each) => each.getText());
  });

export async function soakEdits({ start, scratch }, seed, kills) {
  const names = Array.from({ length: CLOSED + OPEN }, (_, index) => `${index}.txt`);
  const folder = scratch.folder('w', Object.fromEntries(names.map((name) => [name, 'first'])));
  const paths = names.map((name) => `${folder}/${name}`);
  // It is written in place.
  fs.linkSync(paths.at(-1), scratch.path('link'));
  const onDisk = () => paths.slice(OPEN).map((file) => fs.readFileSync(file, 'utf8'));
  const tally = { editKills: 0, editsHalfDone: 0, editsTakenBack: 0, editsFinished: 0 };
  const random = randomFrom(seed);

  let app = await start(folder, ...paths.slice(0, OPEN));
  await expect.poll(() => app.stored('workbench.json')).toContain('1.txt');
  for (; tally.editKills < kills; tally.editKills++) {
    const [before, after] = [`before ${tally.editKills}`, `after ${tally.editKills}`];
    await expect.poll(() => openTexts(app)).toHaveLength(OPEN);
    const duration = await replaceAll(app, paths, before);
    replaceAll(app, paths, after).catch(() => undefined);
    await delay(random() * duration * 1.2);
    await app.kill();
    const isHalfDone = new Set(onDisk()).size > 1;

    app = await start(folder);
    await expect.poll(() => openTexts(app)).toHaveLength(OPEN);
    expect([[before], [after]]).toContainEqual([
      ...new Set([...onDisk(), ...(await openTexts(app))]),
    ]);
    expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    const said = await app.window.getByRole('region', { name: 'Notifications' }).textContent();
    if (isHalfDone) expect(said).toContain('has been taken back');
    tally.editsHalfDone += Number(isHalfDone);
    tally.editsTakenBack += Number(said.includes('has been taken back'));
    tally.editsFinished += Number(said.includes('has been finished'));
  }
  return tally;
}
