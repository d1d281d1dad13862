import { once } from 'node:events';
import http from 'node:http';
import { Registry } from '../../../../main/sharing/registry';

test.each([
  ['asking for a package', (registry) => registry.find('acme')],
  [
    'its download',
    (registry, address) =>
      registry.download({
        name: 'acme',
        version: '1.0.0',
        dist: { tarball: `${address}/acme.tgz`, shasum: '00' },
      }),
  ],
])('cancelling ends %s, even if the registry has stalled', async (_name, ask) => {
  const cancelling = new AbortController();
  const server = http.createServer((_request, response) =>
    response.write('{', () => cancelling.abort()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  try {
    const registry = new Registry({ registry: address, noProxy: '127.0.0.1' }, cancelling.signal);
    await expect(ask(registry, address)).rejects.toMatchObject({ name: 'AbortError' });
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
