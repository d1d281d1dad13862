// A local socket that only its user can open: a Unix socket in a folder of mode 0700, or on Windows a named pipe.
// Whoever connects first sends a token that only the user can read, since others may be able to open a pipe.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

export interface SocketAddress {
  path: string;
  token: string;
}

export interface PrivateListener {
  address: SocketAddress;
  close(): void;
}

/** The limit is 104 bytes on macOS, and 108 on Linux. */
const MAX_PATH_BYTES = 100;
const TOKEN_WAIT_MS = 10_000;
const isWindows = process.platform === 'win32';

/** @param folder where the socket is made, if that folder can hold one. Otherwise it is a new temporary folder. */
export async function listenPrivately(
  folder: string | undefined,
  accept: (socket: net.Socket) => void,
): Promise<PrivateListener> {
  const token = randomBytes(32).toString('hex');
  const listenAt = async (file: string, own?: string): Promise<PrivateListener> => {
    const server = net.createServer((socket) => admit(socket, token, accept));
    await once(server.listen(file), 'listening');
    const close = (): void => {
      server.close();
      if (own) fs.rmSync(own, { recursive: true, force: true });
    };
    return { address: { path: file, token }, close };
  };
  if (isWindows) return listenAt(`\\\\.\\pipe\\mullion-${randomBytes(16).toString('hex')}`);
  if (folder !== undefined && Buffer.byteLength(path.join(folder, 'socket')) <= MAX_PATH_BYTES) {
    try {
      fs.rmSync(folder, { recursive: true, force: true });
      fs.mkdirSync(folder, { mode: 0o700 });
      // Some file systems ignore the mode.
      if ((fs.statSync(folder).mode & 0o077) === 0)
        return await listenAt(path.join(folder, 'socket'), folder);
    } catch {
      // Others, such as those on a network, hold no sockets.
    }
  }
  const short = [os.tmpdir(), '/tmp'].find((each) => Buffer.byteLength(each) < MAX_PATH_BYTES - 25);
  const temporary = fs.mkdtempSync(path.join(short ?? '/tmp', 'mullion-'));
  return listenAt(path.join(temporary, 'socket'), temporary);
}

function admit(socket: net.Socket, token: string, accept: (socket: net.Socket) => void): void {
  const expected = Buffer.from(token);
  const giveUp = setTimeout(() => socket.destroy(), TOKEN_WAIT_MS).unref();
  const check = (): void => {
    const given = socket.read(expected.length) as Buffer | null;
    if (!given) return;
    socket.off('readable', check);
    clearTimeout(giveUp);
    if (given.length === expected.length && timingSafeEqual(given, expected)) accept(socket);
    else socket.destroy();
  };
  socket.on('error', () => socket.destroy()).on('readable', check);
}

/** Undefined if nothing listens there, or if another user has put a socket in the place of one that has gone. */
export async function connectPrivately(address: SocketAddress): Promise<net.Socket | undefined> {
  try {
    if (!isWindows && fs.statSync(address.path).uid !== process.getuid?.()) return undefined;
    const socket = net.connect(address.path);
    await once(socket, 'connect');
    socket.on('error', () => socket.destroy()).write(address.token);
    return socket;
  } catch {
    return undefined;
  }
}
