import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { THIS_SYSTEM, writeFeed } from '../../../../main/updates/feed';
import { publicKeyOf } from '../../../../main/updates/keys';
import { productOf } from '../../product';

const key = generateKeyPairSync('ed25519').privateKey;
const release = { product: 'acme', system: THIS_SYSTEM, version: '1.0.0', notes: [], files: [] };
const sendFeed = (response) => response.end(writeFeed(release, key));
const servers = [];

afterEach(() => {
  jest.restoreAllMocks();
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** It refuses to be a tunnel. */
async function serve(answer = sendFeed) {
  const asked = [];
  const server = http.createServer((request, response) => {
    asked.push(request.url);
    answer(response);
  });
  server.on('connect', (request, socket) => {
    asked.push(`CONNECT ${request.url}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { asked, host, url: `http://${host}/` };
}

/** The variables are read as the modules load. */
function check(url, env = {}) {
  jest.replaceProperty(process, 'env', env);
  jest.resetModules();
  const { checkForUpdates } = require('../../../../main/cli/check-for-updates');
  return checkForUpdates(
    productOf({ id: 'acme', updates: { url, publicKeys: [publicKeyOf(key)] } }),
  );
}

test('the feed is asked for through HTTP_PROXY', async () => {
  const [server, proxy] = [await serve(), await serve()];
  expect(await check(server.url, { HTTP_PROXY: proxy.url })).toContain('up to date');
  expect([server.asked, proxy.asked]).toEqual([[], [`${server.url}update-${THIS_SYSTEM}.json`]]);
});

test('an https feed is asked for through HTTPS_PROXY', async () => {
  const [server, proxy] = [await serve(), await serve()];
  await expect(check(`https://${server.host}/`, { HTTPS_PROXY: proxy.url })).rejects.toThrow('403');
  expect(proxy.asked).toEqual([`CONNECT ${server.host}`]);
});

test('a host in NO_PROXY is asked directly', async () => {
  const [server, proxy] = [await serve(), await serve()];
  const env = { HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' };
  expect(await check(server.url, env)).toContain('up to date');
  expect(proxy.asked).toEqual([]);
});

test.each([
  ['a missing feed', (response) => response.writeHead(404).end(), 'has answered 404'],
  ['a cut connection', (response) => response.destroy(), 'cannot be reached'],
  ['half an answer', (response) => response.write('{', () => response.destroy()), 'be reached'],
  ['an endless answer', (response) => response.write(Buffer.alloc(2 ** 21)), 'larger than 1 MB'],
])('%s is reported with its cause', async (_name, answer, cause) => {
  await expect(check((await serve(answer)).url)).rejects.toThrow(cause);
});

test.each([
  ['before', () => undefined],
  ['within', (response) => response.write('{')],
])('a server that falls silent %s its answer is given up', async (_name, answer) => {
  const { url } = await serve(answer);
  const { setTimeout: later } = globalThis;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((action, ms, ...rest) => later(action, ms === 20_000 ? 200 : ms, ...rest));
  await expect(check(url)).rejects.toThrow('has not answered within 20 seconds');
});
