import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { launchOf } from '../../../../plugins/terminal/backend/launch';
import { scratch } from '../../scratch';

const call = { aliasOf: (folder) => folder, findProgram: async () => undefined };
const command = { file: '/usr/bin/make', args: ['clean'], env: {} };

test('a program runs in its folder', async () => {
  const folder = scratch();
  expect(await launchOf({ program: '', folder, command }, call)).toEqual({
    file: '/usr/bin/make',
    args: ['clean'],
    cwd: folder,
  });
});

test.each(['missing', 'file'])('a program does not run elsewhere than in “%s”', async (name) => {
  const root = scratch();
  fs.writeFileSync(path.join(root, 'file'), '');
  const folder = path.join(root, name);
  await expect(launchOf({ program: '', folder, command }, call)).rejects.toThrow(
    `There is no folder ${folder} to run make in.`,
  );
});

test('a shell whose folder is gone starts in the home folder', async () => {
  const folder = path.join(scratch(), 'missing');
  expect((await launchOf({ program: '', folder }, call)).cwd).toBe(os.homedir());
});
