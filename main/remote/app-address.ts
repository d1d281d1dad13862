// The file in the user data folder that says where the running app listens.
import fs from 'node:fs';
import path from 'node:path';
import type { SocketAddress } from './private-socket';

export const ADDRESS_FILE = 'socket.json';
/** Of the file, and of the messages on the socket. */
const VERSION = 1;

export function publishAddress(userData: string, address: SocketAddress): void {
  const file = path.join(userData, ADDRESS_FILE);
  const draft = `${file}.new`;
  // A file that is already there would keep its own mode.
  fs.rmSync(draft, { force: true });
  fs.writeFileSync(draft, JSON.stringify({ version: VERSION, ...address }), { mode: 0o600 });
  fs.renameSync(draft, file);
}

export function withdrawAddress(userData: string): void {
  fs.rmSync(path.join(userData, ADDRESS_FILE), { force: true });
}

/** The file of an app that was killed stays, so nothing need be listening there. */
export function readAddress(userData: string): SocketAddress | undefined {
  try {
    const text = fs.readFileSync(path.join(userData, ADDRESS_FILE), 'utf8');
    const { version, path: socket, token } = JSON.parse(text) as Record<string, unknown>;
    const isUsable = version === VERSION && typeof socket === 'string' && typeof token === 'string';
    return isUsable ? { path: socket, token } : undefined;
  } catch {
    return undefined;
  }
}
