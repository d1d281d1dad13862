import { TextLoan } from '../../../../../plugins/languages/client/text-loan';

test('a loan opens and closes only the files that no editor has', () => {
  const sent = [];
  const notify = (method, { textDocument }) => sent.push(`${method} ${textDocument.uri}`);
  const server = { session: { notify }, texts: new Map([['/open', {}]]), nextVersion: () => 1 };
  const loan = new TextLoan(server);
  for (const path of ['/open', '/closed', '/closed', '/later']) loan.lend(path, 'acme', 'alpha');
  server.texts.set('/later', {});
  loan.end();
  expect(sent).toEqual([
    'textDocument/didOpen file:///closed',
    'textDocument/didOpen file:///later',
    'textDocument/didClose file:///closed',
  ]);
});
