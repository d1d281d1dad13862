import fs from 'node:fs';
import { Updater } from '../../../../main/desktop/updater';
import { productOf } from '../../product';
import { scratch } from '../../scratch';

jest.mock('electron', () => ({}), { virtual: true });
jest.mock('../../../../main/desktop/update-download', () => ({}));

async function staysAfterTidying(version, name) {
  const userData = scratch({ [`updates/pending/${name}`]: '' });
  await new Updater({ product: productOf({ version }), userData, env: {}, flags: [] }).tidy();
  return fs.existsSync(`${userData}/updates`);
}

test.each([
  ['2.0.0', 'acme-2.0.0-windows-x64.exe'],
  ['2.0.0', 'acme-2.0.0-linux-x64.tar.gz'],
  ['2.0.0-beta.1', 'acme-2.0.0-beta.1-windows-x64.exe'],
  ['2.0.0-beta.1', 'acme-2.0.0-beta.1-mac-arm64.zip'],
  ['2.0.0-beta.1', 'acme_2.0.0-beta.1_amd64.deb'],
])('%s removes its own download %s', async (version, name) => {
  expect(await staysAfterTidying(version, name)).toBe(false);
});

test.each([
  ['2.0.0', 'acme-12.0.0-windows-x64.exe'],
  ['2.0.0-beta.1', 'acme-2.0.0-beta.10-windows-x64.exe'],
  ['2.0.0-beta', 'acme-2.0.0-beta.1-linux-x64.tar.gz'],
  ['2.0.0-beta.1', 'acme-2.0.0-mac-arm64.zip'],
])('%s keeps the newer download %s', async (version, name) => {
  expect(await staysAfterTidying(version, name)).toBe(true);
});
