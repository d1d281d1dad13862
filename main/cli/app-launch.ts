// How a flag that runs as plain Node starts the app, and reaches one that is running.
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { APP_VARIABLE } from '../arguments/handed-over';
import { readAddress } from '../remote/app-address';
import { connectPrivately } from '../remote/private-socket';
import { WorkbenchClient } from '../remote/wire';

export function startApp(
  args: readonly string[],
  { env = process.env, ...options }: SpawnOptions,
): ChildProcess {
  const { [APP_VARIABLE]: command = '[]', ELECTRON_RUN_AS_NODE: _, ...rest } = env;
  const [executable, ...first] = JSON.parse(command) as string[];
  if (!executable) throw new Error('This flag must be given to the app’s own executable.');
  return spawn(executable, [...first, ...args], { ...options, env: rest });
}

/** Undefined if the app is not running with this user data folder, or is still starting. */
export async function connectToApp(userData: string): Promise<WorkbenchClient | undefined> {
  const address = readAddress(userData);
  const socket = address && (await connectPrivately(address));
  return socket && new WorkbenchClient(socket);
}
