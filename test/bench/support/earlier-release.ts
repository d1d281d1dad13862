import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PROJECT } from '../../e2e/support/app';

/** The last release before the product layer: forms, commands for scripts, file systems, updates, help and translations. */
export const EARLIER_RELEASE = 'b3e7629';

/** Gives the folder of that release, which is built once and then kept. */
export function earlierRelease() {
  const folder = path.join(os.tmpdir(), `mullion-release-${EARLIER_RELEASE}`);
  if (!fs.existsSync(`${folder}/package.json`)) {
    fs.mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', EARLIER_RELEASE], {
      cwd: PROJECT,
      maxBuffer: 2 ** 30,
    });
    execFileSync('tar', ['-x', '-C', folder], { input });
  }
  execFileSync(process.execPath, ['build/build.mjs'], { cwd: folder, stdio: 'ignore' });
  return folder;
}
