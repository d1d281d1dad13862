import fs from 'node:fs';
import { expect, test } from './support/test';

const linesOf = (word, count) =>
  Array.from(
    { length: count },
    (_, index) => `${word} ${index} 😀 é${index % 1000 === 7 ? '\n' : '\r\n'}`,
  ).join('');

const lengthOf = (app) => app.run(({ m, get }) => get(m.IDocuments).getDocuments()[0]?.getLength());
const plain = (text) => text.replaceAll('\r', '');

test('a text that travels in pieces is opened, recovered, saved and reloaded exactly', async ({
  start,
  scratch,
}) => {
  const text = linesOf('line', 250_000);
  const file = `${scratch.folder('w')}/large.log`;
  const stray = Buffer.from([0xff]);
  fs.writeFileSync(file, Buffer.concat([Buffer.from(text), stray]));
  let app = await start(scratch.path('w'), file);
  await expect(app.text()).toContainText('line 0');
  await app.text().press('a');
  await expect
    .poll(
      () => fs.existsSync(`${app.userData}/recovery`) && fs.readdirSync(`${app.userData}/recovery`),
    )
    .toEqual([expect.stringMatching(/jsonl$/)]);
  await app.text().press('b');
  const [copy] = fs.readdirSync(`${app.userData}/recovery`);
  await expect.poll(() => app.stored(`recovery/${copy}`).slice(-20)).toContain('"b"');
  await app.kill();

  app = await start(scratch.path('w'), file);
  await expect(app.text()).toContainText('abline 0');
  await app.text().press('ControlOrMeta+s');
  await expect(app.tab('large.log')).not.toHaveAttribute('data-dirty');
  expect(fs.readFileSync(file).equals(Buffer.concat([Buffer.from(`ab${text}`), stray]))).toBe(true);

  // The user types while the new text goes in.
  await app.run(({ m, get }) => {
    const listening = get(m.IDocuments).onDidChange((document) => {
      listening.dispose();
      document.applyEdits([{ from: 0, to: 0, insert: 'typed ' }]);
    });
  });
  const other = linesOf('other', 400_000);
  fs.writeFileSync(`${file}.new`, other);
  fs.renameSync(`${file}.new`, file);
  await expect.poll(() => lengthOf(app)).toBe(plain(`typed ${other}`).length);
  await expect(app.text()).toContainText('typed other 0');
  await app.runCommand('mullion.save');
  expect(plain(fs.readFileSync(file, 'utf8')) === plain(`typed ${other}`)).toBe(true);
});
