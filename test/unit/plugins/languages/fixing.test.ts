import { offersAt } from '../../../../plugins/languages/commands/fixing';

jest.mock('../../../../plugins/languages/client/language-servers', () => ({}));
jest.mock('plugin:mullion.text', () => ({}), { virtual: true });

test('a command that is chosen after its server has stopped does not stay awaited', async () => {
  const server = { texts: new Map(), flush: () => undefined, asked: undefined };
  const text = { capabilities: {}, ask: async () => [{ title: 'Mend', command: 'acme.mend' }] };
  const [offer] = await offersAt({ server, text }, {}, { diagnostics: [] });
  await offer.run();
  expect(server.asked).toBeUndefined();
});
