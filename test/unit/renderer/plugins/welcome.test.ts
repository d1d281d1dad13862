import { Paths } from 'mullion';
import { Welcome } from '../../../../plugins/welcome';

jest.mock('../../../../plugins/welcome/welcome.css', () => ({}));

test('a recent folder in an archive has a readable tooltip, and opens by its own path', () => {
  const path = Paths.join(Paths.rootIn('zip', '/w/a.zip'), 'src');
  const parent = { element: document.createElement('div'), onDispose: () => undefined };
  const commands = {
    getCommands: () => [{ id: 'mullion.openRecent' }],
    execute: jest.fn(async () => undefined),
  };
  const keys = { getBindings: () => [], onDidChange: () => undefined };
  const recent = { getFolders: () => [path], onDidChange: () => undefined };
  new Welcome(parent, commands, keys, recent, undefined, undefined, { name: 'Mullion' }).init();

  const button = parent.element.querySelector('button');
  expect(button.title).toBe('/w/a.zip/src');
  button.click();
  expect(commands.execute.mock.calls).toEqual([['mullion.openRecent', path]]);
});
