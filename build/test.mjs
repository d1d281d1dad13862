// Everything that CI checks, in the order of how soon it can fail.
import fs from 'node:fs';
import path from 'node:path';
import { electronRuntime } from './electron-runtime.mjs';
import { installAndBuild } from './prepare.mjs';
import { root, run, say, script } from './script.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

const RESULTS = path.join(root, 'test-results');

/** @type {[name: string, script: string, ...args: string[]][]} */
const STEPS = [
  ['ESLint', 'eslint/bin/eslint.js', '--max-warnings=0', '.'],
  ['Public styles', '../build/public-styles.mjs'],
  ['Prettier', 'prettier/bin/prettier.cjs', '--check', '.'],
  ['tsc', 'typescript/bin/tsc'],
  ['API report', '../build/api-report.mjs'],
  ['Jest', 'jest/bin/jest.js', '--json', `--outputFile=${path.join(RESULTS, 'unit.json')}`],
  ['Playwright', '@playwright/test/cli.js', 'test'],
];

await script(async () => {
  await installAndBuild();
  const { executable } = await electronRuntime();
  await ensureSystemPackages(executable, {
    Xvfb: 'xvfb',
    openbox: 'openbox',
    xdotool: 'xdotool',
    weston: 'weston',
    setfacl: 'acl',
    setfattr: 'attr',
    'dbus-daemon': 'dbus-daemon',
    'gnome-keyring-daemon': 'gnome-keyring',
    'dbus-send': 'dbus-bin',
    // For the library that comes with it, which Electron loads.
    'secret-tool': 'libsecret-tools',
    ps: 'procps',
    git: 'git',
    gcc: 'gcc',
    '/usr/include/stdio.h': 'libc6-dev',
    'lldb-dap-19': 'lldb-19',
    '/usr/lib/python3/dist-packages/debugpy': 'python3-debugpy',
    'ssh-keygen': 'openssh-client',
    'clangd-19': 'clangd-19',
    fakeroot: 'fakeroot',
    'dpkg-deb': 'dpkg',
    'xdg-mime': 'xdg-utils',
    'update-desktop-database': 'desktop-file-utils',
  });
  fs.rmSync(RESULTS, { recursive: true, force: true });
  fs.mkdirSync(RESULTS);

  const failedSteps = [];
  for (const [name, file, ...args] of STEPS) {
    say(name);
    const code = await run(process.execPath, [path.join(root, 'node_modules', file), ...args], {
      stdio: ['ignore', 'inherit', 'inherit'],
    });
    if (code !== 0) failedSteps.push(name);
  }
  const unit = resultsOf('unit.json');
  const { stats: endToEnd = {} } = resultsOf('e2e.json');
  const passed = (unit.numPassedTests ?? 0) + (endToEnd.expected ?? 0);
  const failed = (unit.numFailedTests ?? 0) + (endToEnd.unexpected ?? 0);
  if (failedSteps.length > 0) say(`failed: ${failedSteps.join(', ')}`);
  console.log(`${passed} passed, ${failed} failed`);
  return failedSteps.length > 0 ? 1 : 0;
});

/**
 * @param {string} name
 * @returns {{ numPassedTests?: number, numFailedTests?: number, stats?: { expected?: number, unexpected?: number } }}
 */
function resultsOf(name) {
  const file = path.join(RESULTS, name);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
}
