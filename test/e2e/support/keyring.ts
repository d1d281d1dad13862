import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';

/** A session bus of its own with an unlocked GNOME Keyring on it, whose files are in `home`. */
export async function startKeyring(display, home) {
  const own = { ...display.env, HOME: home, XDG_DATA_HOME: home, XDG_RUNTIME_DIR: home };
  const options = ['--session', '--nofork', '--print-address', `--address=unix:path=${home}/bus`];
  const bus = spawn('dbus-daemon', options, { env: own, stdio: ['ignore', 'pipe', 'ignore'] });
  const [address] = await once(bus.stdout, 'data');
  const env = { ...own, DBUS_SESSION_BUS_ADDRESS: String(address).trim() };
  const daemon = spawn(
    'gnome-keyring-daemon',
    ['--foreground', '--unlock', '--components=secrets'],
    { env, stdio: ['pipe', 'ignore', 'ignore'] },
  );
  daemon.stdin.end('password');
  // Asking for the service itself would have the bus start a second daemon, which is locked.
  const ask = [
    '--session',
    '--print-reply',
    '--dest=org.freedesktop.DBus',
    '/',
    'org.freedesktop.DBus.ListNames',
  ];
  await expect
    .poll(() => spawnSync('dbus-send', ask, { env, encoding: 'utf8' }).stdout)
    .toContain('org.freedesktop.secrets');
  return { env, stop: () => [daemon, bus].forEach((each) => each.kill()) };
}
