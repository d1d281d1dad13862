import { windowsPtyOf } from '../../../../plugins/terminal/backend/windows-pty';

test.each([
  ['win32', '10.0.19045', { backend: 'conpty', buildNumber: 19045 }],
  ['win32', '10.0.26100', { backend: 'conpty', buildNumber: 26100 }],
  ['win32', '', { backend: 'conpty' }],
  ['linux', '5.15.167.4-microsoft-standard-WSL2', {}],
  ['darwin', '24.1.0', {}],
])('%s %s', (platform, release, expected) => {
  expect(windowsPtyOf(platform, release)).toStrictEqual(expected);
});
