import fs from 'node:fs';
import { MIRROR, mirrorFiles } from './support/mirror-files';
import { expect, test } from './support/test';

test('a provider’s file is edited and saved, and comes back after a restart', async ({
  start,
  scratch,
}) => {
  const mirror = mirrorFiles(scratch, { 'a.txt': 'one\r\n' });
  let app = await start(mirror.args, scratch.folder('folder'), `${MIRROR}a.txt`);
  await expect(app.text()).toHaveText('one');
  await app.text().press('x');
  await app.text().press('ControlOrMeta+s');
  await expect.poll(() => fs.readFileSync(`${mirror.folder}/a.txt`, 'utf8')).toBe('xone\r\n');
  await app.run(({ page }, path) => page.addFolder(path), MIRROR);
  await app.quit();
  app = await start(mirror.args);
  await expect(app.text()).toHaveText('xone');
  expect(await app.run(({ page }) => page.getFolders())).toEqual([scratch.path('folder'), MIRROR]);
});
