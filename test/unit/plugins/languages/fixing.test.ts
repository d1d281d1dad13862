import { offersAt } from '../../../../plugins/languages/commands/fixing';

jest.mock('../../../../plugins/languages/client/language-servers', () => ({}));
jest.mock('plugin:mullion.text', () => ({}), { virtual: true });

const STOPPED = 'Acme is not running, so "Mend" cannot be completed.';

/** The offer of a server that has stopped since it answered. */
async function stoppedOffer(action) {
  const server = { name: 'Acme', texts: new Map(), apply: jest.fn(), asked: undefined };
  const text = { capabilities: {}, ask: async () => [{ title: 'Mend', ...action }] };
  const [offer] = await offersAt({ server, text }, {}, { diagnostics: [] });
  return { server, offer };
}

test.each([
  ['is a command', { command: 'acme.mend' }],
  ['has yet to be resolved', { data: 1 }],
  ['ends with a command', { edit: {}, command: { command: 'acme.mend' } }],
])('a fix that %s says that its server has stopped', async (_, action) => {
  const { server, offer } = await stoppedOffer(action);
  await expect(offer.run()).rejects.toThrow(STOPPED);
  expect(server.asked).toBeUndefined();
});

test('a fix that is only an edit needs no server', async () => {
  const { server, offer } = await stoppedOffer({ edit: {} });
  await offer.run();
  expect(server.apply).toHaveBeenCalledTimes(1);
});
