/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { deferred, elapse, useFakeClock } from '../../stand-ins';
import { IStatus } from 'mullion';
import { languageClient, RANGE } from './stand-ins';

useFakeClock();

const openedIn = (program) =>
  program.paramsOf('textDocument/didOpen').map(({ textDocument }) => textDocument.text);

describe('starting', () => {
  test('the server gets the text as it is when the server is ready', async () => {
    const client = languageClient({ answers: { initialize: undefined } });
    const { document, program } = await client.open();
    document.type('early ');
    await elapse(100);
    expect([client.status(), program.methods]).toEqual([['Acme: starting'], ['initialize']]);
    await program.reply('initialize', { capabilities: { textDocumentSync: 1 } });
    expect([client.status(), openedIn(program)]).toEqual([['Acme: running'], ['early alpha']]);
    expect(program.methods).not.toContain('textDocument/didChange');
  });

  test('a missing program is reported once, and Look Again finds it when it is there', async () => {
    const client = languageClient({ entry: { install: 'Install acme.' } });
    client.locate = async () => undefined;
    const { server } = await client.open();
    server.restart();
    await elapse();
    expect(client.status()).toEqual(['Acme: not installed']);
    expect(client.notifications.texts).toEqual([
      'The language server Acme needs the program acme-ls, which was not found. Install acme. If it is elsewhere, name it in the preference mullion.languages.acme.command.',
    ]);

    client.locate = async (launch) => launch;
    client.statusItems()[0].run();
    client.notifications.shown.at(-1).press('Look Again');
    await elapse();
    expect(client.status()).toEqual(['Acme: running']);
  });

  test('a program that ends before its first message counts as not installed, and is not restarted', async () => {
    const entry = { install: 'Install acme.' };
    const client = languageClient({ entry, answers: { initialize: undefined } });
    const { program } = await client.open();
    await program.crash({ how: 'exited with code 1', startupError: 'Unknown binary' });
    expect([client.status(), client.programs.length]).toEqual([['Acme: not installed'], 1]);
    expect(client.notifications.texts).toEqual([
      expect.stringContaining('acme-ls exited with code 1, saying “Unknown binary”. Install acme.'),
    ]);
  });

  test('settings that are not JSON fail the start, and mending them starts the server', async () => {
    const client = languageClient();
    client.preferences.set('mullion.languages.acme.settings', '{\n  broken: 1 }');
    await client.open();
    expect([client.status(), client.programs]).toEqual([['Acme: failed'], []]);
    expect(client.notifications.texts).toEqual([
      expect.stringContaining('must be a JSON object, but has a mistake at line 2, column 3.'),
    ]);
    client.preferences.set('mullion.languages.acme.settings', '{}');
    await elapse();
    expect(client.status()).toEqual(['Acme: running']);
  });

  test('two restarts while the program is being looked for start it once', async () => {
    const client = languageClient();
    const search = deferred();
    client.locate = (launch) => search.promise.then(() => launch);
    const { server } = await client.open();
    server.restart();
    server.restart();
    search.resolve();
    await elapse();
    expect([client.status(), client.programs.length]).toEqual([['Acme: running'], 1]);
  });
});

describe('trust', () => {
  test('nothing runs before the folder is trusted, and the user is asked once', async () => {
    const client = languageClient({ trusted: [] });
    const { server } = await client.open();
    server.restart();
    await elapse();
    expect([client.status(), client.programs]).toEqual([['Acme: not trusted'], []]);
    expect(client.trust.asked).toEqual(['/w']);
    client.trust.trustOnly('/w');
    await elapse();
    expect(client.status()).toEqual(['Acme: running']);
    expect(client.programs).toMatchObject([{ trustedFolder: '/w' }]);
  });

  test('a server that the backend ends for lack of trust is not restarted', async () => {
    const client = languageClient();
    const { program } = await client.open();
    client.trust.trustOnly();
    program.fail(new Error('The folder is not trusted.'));
    await elapse(1000);
    expect([client.status(), client.programs.length]).toEqual([['Acme: not trusted'], 1]);
    expect(client.notifications.texts).toEqual([]);
  });

  test('an entry that needs no trust does need it for a program that a preference names', async () => {
    const client = languageClient({ trusted: [], entry: { needsTrust: false } });
    await client.open();
    expect(client.status()).toEqual(['Acme: running']);
    client.preferences.set('mullion.languages.acme.command', 'other-ls');
    await elapse();
    expect([client.status(), client.programs.length]).toEqual([['Acme: not trusted'], 1]);
  });
});

describe('crashes', () => {
  test('the next program gets the texts with their unsaved changes, and the old markers go', async () => {
    const client = languageClient();
    const { document, program } = await client.open();
    await program.publish('/w/a.acme', 'Wrong');
    expect(client.markers.messages).toEqual(['Wrong']);
    document.type('unsaved ');
    await program.crash();
    expect(openedIn(client.programs[1])).toEqual(['unsaved alpha']);
    expect([client.status(), client.markers.messages]).toEqual([['Acme: running'], []]);
    expect(client.notifications.texts).toEqual([]);
  });

  test('the fourth crash is reported, and Restart gives the server three more chances', async () => {
    const client = languageClient();
    const { server, program } = await client.open();
    program.emit({ log: 'Out of fuel.\n' });
    for (let count = 0; count < 4; count++) await client.programs.at(-1).crash();
    expect([client.status(), client.programs.length]).toEqual([['Acme: failed'], 4]);
    expect(client.notifications.shown).toMatchObject([
      {
        severity: IStatus.ERROR,
        text: 'The language server Acme has stopped. It exited with code 3, also after 3 restarts.',
      },
    ]);
    expect(server.log).toContain('Out of fuel.\nAcme exited with code 3.\n');
    await client.open('/w/b.acme');
    expect(client.programs).toHaveLength(4);

    client.notifications.shown[0].press('Restart');
    await elapse();
    for (let count = 0; count < 3; count++) await client.programs.at(-1).crash();
    expect([client.status(), client.programs.length]).toEqual([['Acme: running'], 8]);
  });

  test('crashes are forgotten after three minutes', async () => {
    const client = languageClient();
    await client.open();
    for (let count = 0; count < 6; count++) {
      await client.programs.at(-1).crash();
      await elapse(61_000);
    }
    expect([client.status(), client.programs.length]).toEqual([['Acme: running'], 7]);
  });

  test('a server that refuses `initialize` is ended each time, and its reason is in the log', async () => {
    const initialize = () => {
      throw new Error('No project here.');
    };
    const client = languageClient({ answers: { initialize } });
    const { server } = await client.open();
    await elapse(2000);
    expect(client.status()).toEqual(['Acme: failed']);
    expect(client.programs.map(({ isRunning }) => isRunning)).toEqual([false, false, false, false]);
    expect(server.log).toContain('No project here.');
  });

  test('the log keeps only its end', async () => {
    const { server, program } = await languageClient().open();
    program.emit({ log: `${'x'.repeat(300_000)}end` });
    await elapse();
    expect([server.log.length, server.log.slice(-4)]).toEqual([200_000, 'xend']);
  });
});

describe('stopping', () => {
  test('a stop in the pause after a crash prevents the restart', async () => {
    const client = languageClient();
    const { server, program } = await client.open();
    program.end({ how: 'exited with code 3' });
    await elapse();
    expect(server.state).toBe('starting');
    server.stop();
    await elapse(1000);
    expect([server.state, client.programs.length]).toEqual(['stopped', 1]);
  });

  test('an answer to `initialize` that comes after the stop does not bring the server back', async () => {
    const client = languageClient({ answers: { initialize: undefined, shutdown: undefined } });
    const { server, program } = await client.open();
    server.stop();
    await program.reply('initialize', { capabilities: {} });
    expect([server.state, openedIn(program)]).toEqual(['stopped', []]);
  });

  test('a program that no longer reads is killed', async () => {
    const { server, program } = await languageClient({ answers: { shutdown: undefined } }).open();
    program.isStuck = true;
    server.stop();
    await elapse(2900);
    expect(program.isRunning).toBe(true);
    await elapse(200);
    expect(program.isRunning).toBe(false);
  });

  test('after a restart, the old program can no longer mark, tell or edit, and its end is no crash', async () => {
    const client = languageClient({ answers: { shutdown: undefined } });
    const { server, program } = await client.open();
    server.restart();
    await elapse();
    await program.publish('/w/a.acme', 'Stale');
    await program.notify('window/showMessage', { type: 1, message: 'Stale' });
    const changes = { 'file:///w/a.acme': [{ range: RANGE, newText: 'stale' }] };
    await program.ask('workspace/applyEdit', { edit: { changes } });
    const { markers, notifications, documents } = client;
    expect([markers.messages, notifications.texts, documents.applied]).toEqual([[], [], []]);
    await program.crash();
    expect([client.status(), client.programs.length]).toEqual([['Acme: running'], 2]);
  });
});

describe('diagnostics', () => {
  test('those for an older version of the text are ignored', async () => {
    const client = languageClient();
    const { document, program, text } = await client.open();
    const older = text.version;
    document.type('1');
    await program.publish('/w/a.acme', 'Current', text.version);
    await program.publish('/w/a.acme', 'Outdated', older);
    expect(client.markers.messages).toEqual(['Current']);
  });

  test('an edit in one text has those of every text pulled again, and they go when a text closes', async () => {
    let round = 1;
    const client = languageClient({
      answers: {
        initialize: () => ({ capabilities: { textDocumentSync: 1, diagnosticProvider: {} } }),
        'textDocument/diagnostic': ({ textDocument: { uri } }) => ({
          items: [{ range: RANGE, message: `${uri.slice(-6)} ${round}` }],
        }),
      },
    });
    const [{ document }] = [await client.open(), await client.open('/w/b.acme')];
    round = 2;
    document.type('1');
    await elapse(400);
    expect(client.markers.messages.toSorted()).toEqual(['a.acme 2', 'b.acme 2']);
    document.close();
    await elapse();
    expect(client.markers.messages).toEqual(['b.acme 2']);
  });
});

test('files are watched from the server’s registration until it stops', async () => {
  const client = languageClient();
  const { server, program } = await client.open();
  expect(client.workspace.watches.size).toBe(0);
  const registerOptions = { watchers: [{ globPattern: '**/*.acme' }] };
  await program.ask('client/registerCapability', {
    registrations: [{ id: '1', method: 'workspace/didChangeWatchedFiles', registerOptions }],
  });
  // The folder takes longer to judge than the files after it.
  client.workspace.files['/w/new/c.acme'] = '';
  client.workspace.report('/w/new', 'created');
  client.workspace.report('/w/b.acme', 'deleted');
  client.workspace.report('/w/build.log');
  await elapse();
  expect(program.paramsOf('workspace/didChangeWatchedFiles')).toEqual([
    { changes: [{ uri: 'file:///w/new', type: 1 }] },
    { changes: [{ uri: 'file:///w/b.acme', type: 3 }] },
  ]);
  server.stop();
  expect(client.workspace.watches.size).toBe(0);
});

test('an edit for an older version is refused, and both the user and the server are told', async () => {
  const client = languageClient();
  const { document, program, text } = await client.open();
  const edit = async (version) => {
    const textDocument = { uri: text.uri, version };
    const documentChanges = [{ textDocument, edits: [{ range: RANGE, newText: 'X' }] }];
    return (await program.ask('workspace/applyEdit', { edit: { documentChanges } })).answer();
  };
  const older = text.version;
  document.type('1');
  const failureReason = 'The language server’s edit is for another version of a.acme.';
  expect(await edit(older)).toEqual({ applied: false, failureReason });
  expect([client.notifications.texts, client.documents.applied]).toEqual([[failureReason], []]);
  expect(await edit(text.version)).toEqual({ applied: true });
  expect(client.documents.applied).toEqual([{ from: 0, to: 1, insert: 'X' }]);
});

describe('messages', () => {
  const actions = [{ title: 'Yes', own: 1 }, { title: 'No' }];
  const question = (program, message) =>
    program.ask('window/showMessageRequest', { type: 3, message, actions });

  test('chatter does not push out an error, and no message shows twice', async () => {
    const client = languageClient();
    const { server, program } = await client.open();
    const tell = (type, message) => program.notify('window/showMessage', { type, message });
    await tell(1, 'Broken');
    for (let step = 1; step <= 20; step++) await tell(3, `Step ${step}`);
    await tell(4, 'For the log');
    expect(client.notifications.texts).toEqual(['Acme: Broken', 'Acme: Step 20']);
    expect(server.log).toContain('For the log');
    client.notifications.shown[0].dismiss();
    await tell(1, 'Broken');
    await tell(3, 'Done');
    expect(client.notifications.texts).toEqual(['Acme: Done']);
  });

  test('a question may be asked again after an answer, but not after it is dismissed', async () => {
    const client = languageClient();
    const { program } = await client.open();
    const answered = await question(program, 'Reload?');
    client.notifications.shown[0].press('Yes');
    await elapse();
    const dismissed = await question(program, 'Reload?');
    client.notifications.shown[0].dismiss();
    const repeated = await question(program, 'Reload?');
    const answers = [answered, dismissed, repeated].map(({ answer }) => answer());
    expect([answers, client.notifications.texts]).toEqual([[actions[0], null, null], []]);
  });

  test('a question goes when the server takes it back, or ends', async () => {
    const client = languageClient();
    const { program } = await client.open();
    const { id, answer } = await question(program, 'Fetch?');
    await question(program, 'Reload?');
    await program.notify('$/cancelRequest', { id });
    expect([answer(), client.notifications.texts]).toEqual([null, ['Acme: Reload?']]);
    await program.crash();
    expect(client.notifications.texts).toEqual([]);
  });
});
