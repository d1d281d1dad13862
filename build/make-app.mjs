// Puts Electron around a product's folder, and makes this platform's installers. Its argument is a PackagingJob's file.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { builderConfig, windowsLinkScript } from './builder-config.mjs';
import { electronRuntime } from './electron-runtime.mjs';
import { packForLinux } from './linux-packages.mjs';
import { macSigning } from './mac-signing.mjs';
import { script } from './script.mjs';
import { toolPackage } from './tool-packages.mjs';

// Where Electron runs this as Node, it would take its own .asar files for folders.
process.noAsar = true;

await script(async () => {
  /** @type {import('./builder-config.mjs').PackagingJob} */
  const job = JSON.parse(fs.readFileSync(process.argv[2] ?? '', 'utf8'));
  const { executable, kind } = await electronRuntime();
  const isLinux = process.platform === 'linux';
  const isMac = process.platform === 'darwin';
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const electronVersion = spawnSync(executable, ['-p', 'process.versions.electron'], {
    env,
    encoding: 'utf8',
  }).stdout.trim();

  /** @type {typeof import('electron-builder')} */
  const { build } = createRequire(import.meta.url)(await toolPackage('electron-builder'));
  const config = builderConfig(job);
  const linkScript = job.product.urlScheme && windowsLinkScript(job.product.urlScheme);
  if (linkScript && config.nsis?.include) fs.writeFileSync(config.nsis.include, linkScript);
  const signing = isMac ? macSigning(process.env, keychainIdentities(), job.signing) : undefined;
  Object.assign(process.env, signing?.env);
  let folder = '';
  let program = '';
  const made = await build({
    projectDir: job.app,
    publish: 'never',
    dir: job.isUnpacked,
    config: {
      ...config,
      mac: { ...config.mac, ...signing?.config },
      electronVersion,
      electronDist: path.resolve(executable, isMac ? '../../../..' : '..'),
      afterPack({ appOutDir, packager }) {
        const resources = packager.getResourcesDir(appOutDir);
        const name = packager.appInfo.productFilename;
        fs.rmSync(path.join(resources, 'app'), { recursive: true, force: true });
        fs.rmSync(path.join(resources, 'default_app.asar'), { force: true });
        fs.cpSync(job.app, path.join(resources, 'app'), { recursive: true });
        if (job.licenceFile && !isMac)
          fs.copyFileSync(job.licenceFile, path.join(appOutDir, 'LICENSE'));
        folder = appOutDir;
        program = isMac
          ? path.join(resources, '../MacOS', name)
          : path.join(appOutDir, isLinux ? job.product.executable : `${name}.exe`);
      },
    },
  });
  // Its own feed is not signed, and no copy reads it.
  for (const name of ['builder-debug.yml', 'latest.yml', 'latest-mac.yml'])
    fs.rmSync(path.join(job.output, name), { force: true });
  const suffix = kind === 'fallback' ? '-fallback-runtime' : '';
  let results = made;
  if (job.isUnpacked) results = [program];
  else if (isLinux) results = await packForLinux(job, folder, { electronVersion, suffix });
  fs.writeFileSync(job.resultFile, JSON.stringify(results));
});

function keychainIdentities() {
  const args = ['find-identity', '-v', '-p', 'codesigning'];
  return spawnSync('security', args, { encoding: 'utf8' }).stdout ?? '';
}
