/** @jest-environment-options {"customExportConditions": ["browser"]} */
import { elapse, outcomeOf, useFakeClock } from '../../stand-ins';
import { UntitledEditorInput } from 'mullion';
import { locationsOf } from '../../../../../plugins/languages/client/locations';
import { pathOfInput } from '../../../../../plugins/languages/client/text-paths';
import { snapshotOf } from '../../../../../plugins/languages/client/workspace-edits';
import { sampleProjects } from '../../../../../plugins/languages/search/project-samples';
import { findSymbols } from '../../../../../plugins/languages/search/symbols';
import { languageClient, Page, RANGE } from './stand-ins';

useFakeClock();

const rootsIn = ({ programs }) => programs.filter((each) => each.isRunning).map(({ root }) => root);
const FILES = { '/w/inner/.keep': '', '/lib/src/.keep': '' };

/** Changes the page's folders, and asks again as the editors do. */
async function setFolders(client, ...folders) {
  client.page.setFolders(...folders);
  for (const document of client.documents.all) await client.serve(document.getInput().path);
  await elapse(100);
}

describe('several folders', () => {
  test('each has its own server and trust, and the status line has one item for them', async () => {
    const client = languageClient({ trusted: ['/w'] });
    client.page.setFolders('/w', '/lib');
    await client.open();
    await client.open('/lib/src/b.acme');
    expect([rootsIn(client), client.trust.asked]).toEqual([['/w'], ['/lib']]);
    expect(client.status()).toEqual(['Acme: not trusted (1 of 2)']);
    client.trust.trustOnly('/w', '/lib');
    await elapse();
    expect([rootsIn(client), client.status()]).toEqual([['/w', '/lib'], ['Acme: running (2)']]);
  });

  test('a removed folder’s server ends at once with its problems, also when it has no text', async () => {
    const client = languageClient();
    client.page.setFolders('/w', '/lib');
    await client.open();
    const { document, program } = await client.open('/lib/b.acme');
    await program.publish('/lib/closed.acme', 'Wrong');
    document.close();
    await elapse(100);
    expect(client.markers.messages).toEqual(['Wrong']);
    await setFolders(client, '/w');
    expect([rootsIn(client), client.markers.messages]).toEqual([['/w'], []]);
  });

  test('an open text moves when its folder is added or removed', async () => {
    const client = languageClient({ files: FILES });
    await client.open('/lib/src/b.acme');
    expect(rootsIn(client)).toEqual(['/lib/src']);
    await setFolders(client, '/w', '/lib');
    expect(rootsIn(client)).toEqual(['/lib']);
    await setFolders(client, '/lib', '/w');
    expect(client.programs).toHaveLength(2);
    await setFolders(client, '/w');
    expect(rootsIn(client)).toEqual(['/lib/src']);
  });

  test('a server stays while another open page has its folder', async () => {
    const client = languageClient();
    const other = new Page(['/w']);
    const { document, program } = await client.open();
    client.documents.open('/w/b.acme', '');
    await client.serve('/w/b.acme', 'acme', other);
    document.close();
    client.page.setFolders();
    await elapse(100);
    expect([program.isRunning, client.servers.serversOf(client.page)]).toEqual([true, []]);
    client.servers.dispose();
    expect([client.page.listeners, other.listeners]).toEqual([0, 0]);
  });

  test('a folder inside another gives each problem once, and an open text only its own server’s', async () => {
    const client = languageClient({ files: FILES });
    const outer = await client.open();
    const { document } = await client.open('/w/inner/b.acme');
    await setFolders(client, '/w', '/w/inner');
    const [, inner] = client.programs;
    expect([inner.root, outer.program.methods.at(-1)]).toEqual([
      '/w/inner',
      'textDocument/didClose',
    ]);
    await outer.program.publish('/w/inner/closed.acme', 'Both');
    await inner.publish('/w/inner/closed.acme', 'Both');
    await outer.program.publish('/w/inner/b.acme', 'On disk');
    await elapse(100);
    expect(client.markers.messages).toEqual(['Both']);
    document.close();
    await elapse(100);
    expect(client.markers.messages).toEqual(['Both', 'On disk']);
  });

  test('each checkout in a folder is a root, also without a marker file', async () => {
    const files = { '/w/one/acme.json': '', '/w/two/.git/HEAD': '' };
    const client = languageClient({ entry: { rootFiles: ['acme.json'] }, files });
    for (const path of ['/w/one/src/a.acme', '/w/two/src/b.acme']) await client.open(path);
    expect(rootsIn(client)).toEqual(['/w/one', '/w/two']);
  });

  test('a missing folder gets no server', async () => {
    const client = languageClient();
    client.page.setFolders('/gone');
    expect((await client.open('/gone/a.acme')).server).toBeUndefined();
    expect([client.programs, client.notifications.texts]).toEqual([[], []]);
  });

  test('symbols are joined without doubles, the closest first, and a silent server is left out', async () => {
    const initialize = () => ({ capabilities: { workspaceSymbolProvider: true } });
    const client = languageClient({ files: FILES, answers: { initialize } });
    client.page.setFolders('/w', '/w/inner', '/lib');
    const [outer, inner] = [await client.open(), await client.open('/w/inner/b.acme')];
    await client.open('/lib/c.acme');
    const symbol = (name, path) => ({ name, location: { uri: `file://${path}`, range: RANGE } });
    const { signal } = new AbortController();
    const found = outcomeOf(findSymbols(client.servers.serversOf(client.page), 'sum', signal));
    await elapse();
    const shared = symbol('summary', '/w/inner/b.acme');
    await outer.program.reply('workspace/symbol', [symbol('checksum', '/w/a.acme'), shared]);
    await inner.program.reply('workspace/symbol', [shared, symbol('sum', '/w/inner/d.acme')]);
    await elapse(2100);
    expect(found.value.map(({ name }) => name)).toEqual(['sum', 'summary', 'checksum']);
  });

  test('a project is sampled from its fullest directory', async () => {
    const files = [
      'tool.ts',
      'b/tsconfig.json',
      'b/x.config.ts',
      'c/tsconfig.json',
      'b/src/1.ts',
      'b/src/2.ts',
      'b/test/3.ts',
    ];
    const workspace = { walk: () => files.map((name) => `/w/${name}`) };
    const search = { markers: ['tsconfig.json'], isSource: async (path) => path.endsWith('.ts') };
    expect(await sampleProjects('/w', search, workspace)).toEqual(['/w/tool.ts', '/w/b/src/1.ts']);
  });
});

describe('a text that is not on the disk', () => {
  const PATH = 'zip://%2FW%2Fa b.zip/c #.acme';
  const URI = 'zip://%252FW%252Fa%20b.zip/c%20%23.acme';
  const entry = { needsFiles: false, needsTrust: false };

  test.each([[{ needsTrust: false }], [{ needsFiles: false }]])(
    'gets no server of %j',
    async (entry) => {
      const client = languageClient({ entry });
      expect((await client.open(PATH)).server).toBeUndefined();
      expect([client.programs, client.trust.asked]).toEqual([[], []]);
    },
  );

  test('gets one that needs only the text, which has no root, under a URI that maps back', async () => {
    const client = languageClient({ entry });
    const { program, document } = await client.open(PATH);
    expect(program.root).toBe('/plugins/bundled');
    expect(program.paramsOf('initialize')).toMatchObject([
      { rootUri: null, workspaceFolders: null },
    ]);
    expect(program.paramsOf('textDocument/didOpen')[0].textDocument.uri).toBe(URI);
    const diagnostics = [{ range: RANGE, message: 'Wrong' }];
    await program.notify('textDocument/publishDiagnostics', { uri: URI, diagnostics });
    await elapse(100);
    expect(client.markers.getMarkers(PATH)).toHaveLength(1);
    document.close();
    await elapse(100);
    expect(client.markers.messages).toEqual([]);
  });

  test('may be untitled, and then takes the server’s edits', async () => {
    const client = languageClient({ entry });
    const input = new UntitledEditorInput('Untitled 1', undefined, 'id');
    const document = client.documents.open('', 'alpha', input);
    const { server, text } = await client.serve(pathOfInput(input));
    expect(text.uri).toBe('untitled://id/Untitled%201');
    const edit = { changes: { [text.uri]: [{ range: RANGE, newText: 'A' }] } };
    const snapshot = snapshotOf(server.texts);
    await server.apply('Fix', edit, snapshot);
    expect(client.documents.applied).toEqual([{ from: 0, to: 1, insert: 'A' }]);
    document.type('1');
    await expect(server.apply('Fix', edit, snapshot)).rejects.toThrow('another version');
  });

  test('is found by a server’s jar: and zipfile: locations, and by no other scheme', async () => {
    const client = languageClient();
    client.workspace.getArchiveRoot = (file) => (file === '/my lib/a.jar' ? 'zip://a/' : undefined);
    const { server } = await client.open();
    const uris = [
      'jar:file:///my%20lib/a.jar!/p/A%20B.java',
      'zipfile:///my%20lib/a.jar::p/C.java',
      'jar:file:///other.rar!/D.java',
      'jdt://contents/E.class',
    ];
    const locations = locationsOf(
      uris.map((uri) => ({ uri, range: RANGE })),
      server,
    );
    expect(locations.map(({ path }) => path)).toEqual(['zip://a/p/A B.java', 'zip://a/p/C.java']);
  });
});
