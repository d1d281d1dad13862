import { _electron } from '@playwright/test';
import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { App } from '../../../testing/app';
import { startDisplay } from '../../../testing/display';
import { scratch } from '../scratch';

jest.mock('node:child_process', () => ({ spawn: jest.fn() }));
jest.mock('@playwright/test', () => ({
  _electron: { launch: jest.fn() },
  expect: { poll: (read) => ({ toBe: async (value) => expect(read()).toBe(value) }) },
}));

const onLinux = process.platform === 'linux' ? test : test.skip;
const fakeProcess = (more) => Object.assign(new EventEmitter(), { kill: jest.fn() }, more);

afterEach(() => jest.restoreAllMocks());

onLinux('the X server is ended if the window manager does not start', async () => {
  jest.replaceProperty(process, 'env', { PATH: scratch({ Xvfb: '', openbox: '' }) });
  const [server, manager] = [1, 2].map(() => fakeProcess({ stdout: new EventEmitter() }));
  spawn.mockImplementation((program) => {
    setImmediate(() =>
      program === 'Xvfb' ? server.stdout.emit('data', '7\n') : manager.emit('exit', 1),
    );
    return program === 'Xvfb' ? server : manager;
  });
  await expect(startDisplay()).rejects.toThrow('openbox ended with code 1.');
  expect(server.kill).toHaveBeenCalled();
});

onLinux('an app that shows no window is ended with its helpers', async () => {
  const child = fakeProcess({ pid: 4321, exitCode: null, signalCode: null });
  const kill = jest.spyOn(process, 'kill').mockImplementation(() => child.emit('exit'));
  _electron.launch.mockResolvedValue({ windows: () => [], process: () => child });
  await expect(App.launch({ command: ['app'], args: [], userData: '', env: {} })).rejects.toThrow();
  expect(kill).toHaveBeenCalledWith(-4321, 'SIGKILL');
});
