import { electronRuntime } from '../../../build/electron-runtime.mjs';
import { installAndBuild } from '../../../build/prepare.mjs';

export default async function findElectron() {
  await installAndBuild();
  process.env.MULLION_TEST_ELECTRON = (await electronRuntime()).executable;
}
