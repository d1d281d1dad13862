import fs from 'node:fs';
import path from 'node:path';
import { claimCodeCache } from '../../../../main/store/run-folders';
import { scratch } from '../../scratch';

test('a stray file is not taken for a run that has the code cache', () => {
  const userData = scratch({ 'run-code-cache/.DS_Store': '' });
  const own = path.join(userData, 'run-code-cache', String(process.pid));
  expect(claimCodeCache(userData)).toBe(own);
  expect(fs.statSync(own).isDirectory()).toBe(true);
});

test('a live run keeps the code cache', () => {
  expect(claimCodeCache(scratch({ [`run-code-cache/${process.ppid}/code`]: '' }))).toBeUndefined();
});
