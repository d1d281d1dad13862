import { PROJECT } from './app';

export const serverStatus = (app) =>
  app.window.getByRole('toolbar', { name: 'Status of plugins' }).getByRole('button');

export const underlined = (app) => app.text().locator('.text-underline');

/** Puts the cursor just inside the first word like this. */
export async function goToWord(app, word) {
  await app.run(async ({ m, page, get }, wanted) => {
    const editor = page.getActiveEditor();
    const document = get(m.IDocuments)
      .getDocuments()
      .find((each) => each.getInput().equals(editor.getEditorInput()));
    const lines = document.getText().split(wanted)[0].split('\n');
    page.activate(editor);
    editor.getAdapter(m.IRevealable).revealPosition(lines.length, lines.at(-1).length + 2);
  }, word);
}

/** The arguments that load a plugin whose server for plain text has this fault. */
export function faultyServer(scratch, fault) {
  const args = [`${PROJECT}/test/fixtures/faulty-server.mjs`, fault, scratch.path('notes')];
  const entry = {
    id: 'faulty',
    name: 'Faulty',
    languages: ['plaintext'],
    command: process.execPath,
    args,
    needsTrust: false,
  };
  return scratch.plugin('acme.faulty', { extensions: { 'mullion.languages.servers': [entry] } });
}

/** An entry for plain text, whose server puts this name in its answers. */
export const smallServer = (name, abilities, more = {}) => ({
  id: name.toLowerCase(),
  name,
  languages: ['plaintext'],
  command: process.execPath,
  args: [`${PROJECT}/test/fixtures/small-server.mjs`, name, ...abilities],
  needsTrust: false,
  ...more,
});

/** For a test of what the editor does by itself. Call it before the start. */
export const withoutServers = (scratch) =>
  scratch.folder('user-data', {
    'preferences.json': { values: { 'plugins.mullion.languages': false } },
  });
