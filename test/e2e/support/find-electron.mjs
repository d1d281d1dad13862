import { electronRuntime } from '../../../build/electron-runtime.mjs';
import { installAndBuild } from '../../../build/prepare.mjs';

export default async function findElectron() {
  await installAndBuild();
  // The tests kill their shells, and must neither wait for the profile of whoever runs them nor cut it short.
  if (process.platform !== 'win32') process.env.SHELL = '/bin/sh';
  process.env.MULLION_TEST_ELECTRON = (await electronRuntime()).executable;
}
