/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { elapse, outcomeOf, useFakeClock } from '../../stand-ins';
import { entryOf, languageClient, RANGE } from './stand-ins';

useFakeClock();

const runningIn = ({ programs }) => programs.filter(({ isRunning }) => isRunning);
const rootsIn = (client) => runningIn(client).map(({ root }) => root);

describe('choosing a server', () => {
  test('texts share a server for each root, also when they open at the same time', async () => {
    const entry = { rootFiles: ['acme.json'] };
    const client = languageClient({ entry, files: { '/w/inner/acme.json': '' } });
    const paths = ['/w/a.acme', '/w/src/b.acme', '/w/inner/c.acme', '/w/inner/src/d.acme'];
    await Promise.all(paths.map((path) => client.open(path)));
    expect(rootsIn(client).toSorted()).toEqual(['/w', '/w/inner']);
    const roots = paths.map((path) => client.servers.find(path).server.folders.root);
    expect(roots).toEqual(['/w', '/w', '/w/inner', '/w/inner']);
  });

  test('a second editor of a text does not open it again', async () => {
    const client = languageClient();
    const { text, program } = await client.open();
    expect((await client.serve('/w/a.acme')).text).toBe(text);
    await elapse();
    expect(program.paramsOf('textDocument/didOpen')).toHaveLength(1);
  });

  test('a file outside the folder gets a server of its own, unless a server has led there', async () => {
    const client = languageClient();
    const { server } = await client.open();
    server.ledTo.add('/lib/defined.acme');
    expect((await client.open('/lib/defined.acme')).server).toBe(server);
    await client.open('/lib/other.acme');
    expect(rootsIn(client)).toEqual(['/w', '/lib']);
  });

  test('the user’s own plugin is preferred to a bundled one', async () => {
    const client = languageClient();
    client.setEntries(entryOf(), entryOf({ name: 'Mine' }, 'own'));
    await client.open();
    expect(client.status()).toEqual(['Mine: running']);
  });

  test('a huge text gets no server', async () => {
    const client = languageClient();
    expect((await client.open('/w/huge.acme', 'x'.repeat(2_000_001))).server).toBeUndefined();
    expect(client.programs).toEqual([]);
  });

  test.each([
    ['its text closes', (client) => client.documents.all[0].close()],
    ['its plugin is removed', (client) => client.setEntries()],
  ])('no server starts if %s while the root is looked for', async (_what, interrupt) => {
    const client = languageClient({ entry: { rootFiles: ['acme.json'] } });
    const opening = client.open();
    interrupt(client);
    expect((await opening).server).toBeUndefined();
    expect([client.programs, client.status()]).toEqual([[], []]);
  });
});

describe('following a text', () => {
  test('the server hears of a change before it hears of the save', async () => {
    const client = languageClient();
    const { document, program } = await client.open();
    document.type('1');
    client.documents.fireSave(document);
    await elapse();
    expect(program.received.slice(-2)).toMatchObject([
      { method: 'textDocument/didChange', params: { contentChanges: [{ text: '1alpha' }] } },
      { method: 'textDocument/didSave' },
    ]);
  });

  test('a text that gets another language leaves its server', async () => {
    const client = languageClient();
    const { program } = await client.open();
    expect(await client.serve('/w/a.acme', 'plaintext')).toBeUndefined();
    await elapse();
    expect(program.methods.at(-1)).toBe('textDocument/didClose');
    expect(client.servers.find('/w/a.acme')).toBeUndefined();
  });

  test('a text whose file is deleted leaves its server until the user types in it', async () => {
    const client = languageClient();
    const { document, program } = await client.open();
    const changed = jest.fn();
    client.servers.changed.add(changed);
    document.setDiskState('deleted');
    await elapse();
    expect(program.methods.at(-1)).toBe('textDocument/didClose');
    expect(await client.serve('/w/a.acme')).toBeUndefined();
    document.type('1');
    expect(changed).toHaveBeenCalledTimes(2);
    expect(await client.serve('/w/a.acme')).toBeDefined();
  });
});

describe('formatting on save', () => {
  const initialize = () => ({ capabilities: { documentFormattingProvider: true } });

  async function save(isOn) {
    const client = languageClient({ answers: { initialize } });
    client.preferences.set('mullion.languages.formatOnSave', isOn);
    const { document, program } = await client.open();
    const patience = new AbortController();
    const edits = outcomeOf(
      Promise.resolve(client.documents.beforeSave(document, patience.signal)),
    );
    await elapse();
    return { program, patience, edits };
  }

  test('asks nothing while the preference is off', async () => {
    const { program, edits } = await save(false);
    expect([edits.value, program.paramsOf('textDocument/formatting')]).toEqual([[], []]);
  });

  test('gives the server’s edits, for the editor’s indentation', async () => {
    const { program, edits } = await save(true);
    expect(program.paramsOf('textDocument/formatting')[0].options).toEqual({ tabSize: 2 });
    await program.reply('textDocument/formatting', [{ range: RANGE, newText: 'A' }]);
    expect(edits.value).toEqual([{ from: 0, to: 1, insert: 'A' }]);
  });

  test.each([
    ['the save stops waiting', ({ patience }) => patience.abort()],
    ['the server crashes', ({ program }) => program.crash()],
  ])('changes nothing, and does not fail, if %s', async (_what, interrupt) => {
    const saving = await save(true);
    await interrupt(saving);
    await elapse();
    expect(saving.edits.value).toEqual([]);
  });
});

describe('the life of a server', () => {
  test('it ends a minute after its last text closes', async () => {
    const client = languageClient();
    const [a, b] = [await client.open(), await client.open('/w/b.acme')];
    a.document.close();
    await elapse(120_000);
    b.document.close();
    await elapse(59_000);
    expect(client.status()).toEqual(['Acme: running']);
    await elapse(1100);
    expect([client.status(), a.program.methods.slice(-2)]).toEqual([[], ['shutdown', 'exit']]);
  });

  test('going from one file to the next keeps it', async () => {
    const client = languageClient();
    const { document, program } = await client.open();
    document.close();
    await elapse(30_000);
    await client.open('/w/b.acme');
    await elapse(120_000);
    expect(runningIn(client)).toEqual([program]);
  });

  test('one that does not run leaves the status line with its last text', async () => {
    const client = languageClient({ trusted: [] });
    (await client.open()).document.close();
    await elapse();
    expect(client.status()).toEqual([]);
  });

  test('only a change of its own preferences restarts it', async () => {
    const client = languageClient();
    await client.open();
    client.preferences.set('mullion.languages.other.command', 'other-ls');
    client.trust.trustOnly('/w', '/elsewhere');
    await elapse();
    expect(client.programs).toHaveLength(1);
    client.preferences.set('mullion.languages.acme.command', '"my ls" --stdio');
    await elapse();
    expect(runningIn(client)).toMatchObject([{ launch: { command: 'my ls', args: ['--stdio'] } }]);
  });

  test('a folder’s command restarts only that folder’s server, which then runs on its trust', async () => {
    const client = languageClient({ entry: { needsTrust: false } });
    await client.open();
    await client.open('/lib/other.acme');
    client.preferences.setForFolder('/w', 'mullion.languages.acme.command', './own-ls');
    await elapse();
    expect(client.programs.slice(2)).toMatchObject([
      { root: '/w', launch: { command: './own-ls' }, trustedFolder: '/w' },
    ]);
  });

  test('it ends with its plugin, and editors are told to ask again', async () => {
    const client = languageClient();
    await client.open();
    const changed = jest.fn();
    client.servers.changed.add(changed);
    client.setEntries(entryOf({ name: 'Reloaded' }));
    await elapse();
    expect([runningIn(client), client.servers.find('/w/a.acme')]).toEqual([[], undefined]);
    expect(changed).toHaveBeenCalledTimes(1);
    await client.serve('/w/a.acme');
    await elapse();
    expect(client.status()).toEqual(['Reloaded: running']);
  });

  test('disposal ends every server, and leaves no marker, status item or timer', async () => {
    const client = languageClient();
    const { program } = await client.open();
    await program.publish('/w/a.acme', 'Wrong');
    (await client.open('/lib/idle.acme')).document.close();
    client.servers.dispose();
    await elapse(3000);
    expect([runningIn(client), client.status(), client.markers.messages]).toEqual([[], [], []]);
    expect(jest.getTimerCount()).toBe(0);
  });
});
