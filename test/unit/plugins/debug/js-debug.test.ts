import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { download } from '../../../../plugins/debug/backend/download';
import { findJsDebug, installJsDebug } from '../../../../plugins/debug/backend/js-debug';
import { tarArchive } from '../../../fixtures/tar-archive';

const SERVER = { path: 'js-debug/src/dapDebugServer.js', text: 'serve()' };
const GOOD = tarArchive({ path: 'js-debug/', type: 'Directory' }, SERVER, {
  path: 'js-debug/LICENSE',
});
const { XDG_DATA_HOME } = process.env;

let root, server, address, respond;

beforeEach(async () => {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-js-debug-'));
  process.env.XDG_DATA_HOME = path.join(root, 'data');
  server = http.createServer((request, response) => respond(response, request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${server.address().port}/a.tar.gz`;
});

afterEach(() => {
  server.close().closeAllConnections();
  fs.rmSync(root, { recursive: true });
  if (XDG_DATA_HOME === undefined) delete process.env.XDG_DATA_HOME;
  else process.env.XDG_DATA_HOME = XDG_DATA_HOME;
});

const install = (source, more = {}) =>
  installJsDebug(source, { signal: new AbortController().signal, emit: () => undefined, ...more });
const left = () =>
  fs.readdirSync(root, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
const sending = (bytes) => (response) => response.end(bytes);
const beginning = (response, then = undefined) =>
  response.writeHead(200, { 'content-length': GOOD.length }).write(GOOD.subarray(0, 20), then);

test('a release is fetched through a redirection, checked, and found from then on', async () => {
  respond = (response, { url }) =>
    url === '/asset' ? response.end(GOOD) : response.writeHead(302, { location: '/asset' }).end();
  expect(await findJsDebug()).toBeUndefined();
  const emit = jest.fn();
  const sha256 = createHash('sha256').update(GOOD).digest('hex');
  const installed = await install({ address, sha256 }, { emit });
  expect([await findJsDebug(), fs.readFileSync(installed, 'utf8')]).toEqual([installed, 'serve()']);
  expect(emit).toHaveBeenLastCalledWith({ received: GOOD.length, total: GOOD.length });
  expect(fs.readdirSync(path.join(root, 'data/mullion-debuggers'))).toEqual(['js-debug']);
});

test('an archive on the disk replaces a copy that has lost its server', async () => {
  const file = path.join(root, 'a.tar.gz');
  fs.writeFileSync(file, GOOD);
  fs.rmSync(await install({ file }));
  expect(fs.readFileSync(await install({ file }), 'utf8')).toBe('serve()');
});

const withEntry = (entry) => sending(tarArchive(SERVER, entry));

test.each([
  ['the server answered 404 Not Found', (response) => response.writeHead(404).end()],
  ['the server cannot be reached', (response) => response.destroy()],
  ['the download was cut off', (response) => beginning(response, () => response.socket.end())],
  [
    'it is larger than 50 MB',
    (response) => response.writeHead(200, { 'content-length': 1e9 }).write('a'),
  ],
  ['it is incomplete, damaged or no .tar.gz (unexpected end', sending(GOOD.subarray(0, -20))],
  ['it is incomplete, damaged or no .tar.gz (incorrect header', sending('<html>Sign in</html>')],
  ['it is incomplete, damaged or no .tar.gz (TAR_', sending(gzipSync('text'.repeat(500)))],
  ['it unpacks to more than 100 MB', withEntry({ path: 'js-debug/a', size: 2 ** 30 })],
  ['it has no js-debug/src/dapDebugServer.js', sending(tarArchive({ path: 'package/index.js' }))],
  ['its entry “js-debug/../../a” leads outside', withEntry({ path: 'js-debug/../../a' })],
  [
    'its entry “js-debug/up” is a link',
    withEntry({ path: 'js-debug/up', type: 'SymbolicLink', linkpath: '../..' }),
  ],
  ['EEXIST', withEntry({ path: `${SERVER.path}/below` })],
])('“%s” leaves nothing', async (cause, respondWith) => {
  respond = respondWith;
  await expect(install({ address })).rejects.toThrow(`not installed from ${address}: ${cause}`);
  expect(left()).toEqual([]);
});

test('an entry with an absolute path, or a wrong checksum, leaves nothing', async () => {
  respond = withEntry({ path: path.join(root, 'a') });
  await expect(install({ address })).rejects.toThrow('leads outside');
  respond = sending(GOOD);
  await expect(install({ address, sha256: '00' })).rejects.toThrow('its checksum is not');
  expect(left()).toEqual([]);
});

test('a download that is cancelled leaves nothing', async () => {
  respond = (response) => beginning(response);
  const controller = new AbortController();
  const emit = ({ received }) => received > 0 && controller.abort(new Error('Cancelled.'));
  await expect(install({ address }, { signal: controller.signal, emit })).rejects.toThrow(
    /^Cancelled/,
  );
  expect(left()).toEqual([]);
});

test('a download ends if the server falls silent, or sends too much without saying so', async () => {
  const options = {
    maxBytes: 2 ** 20,
    signal: new AbortController().signal,
    report: () => undefined,
  };
  respond = (response) => beginning(response);
  await expect(download({ address }, { ...options, maxSilenceMs: 50 })).rejects.toThrow(
    'has sent nothing',
  );
  respond = (response) => response.write(Buffer.alloc(2 ** 21));
  await expect(download({ address }, options)).rejects.toThrow('it is larger than 1 MB');
});
