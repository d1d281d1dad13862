import { entries, pluginOf, startWorkbench } from './support/workbench';

const editorIn = (pluginId, id, more) =>
  pluginOf(pluginId, {
    editors: entries(id).map((each) => ({ ...each, class: 'Editor', ...more })),
  });

test.each([
  ['claims the role', [editorIn('a', 'a.editor', { role: 'text' })], 'a.editor'],
  ['has the id that stood for the role', [editorIn('a', 'mullion.text')], 'mullion.text'],
  [
    'claims it last',
    [editorIn('a', 'mullion.text'), editorIn('b', 'b.editor', { role: 'text' })],
    'b.editor',
  ],
])('any file, and a new one, opens in the editor that %s', async (_what, others, wanted) => {
  const { page, commands } = await startWorkbench({}, { Editor: class {} }, { others });
  await page.openEditor('/a.unknown');
  await commands.execute('mullion.newFile');
  expect(page.getEditorReferences().map((each) => each.getId())).toEqual([wanted, wanted]);
});

test('without such an editor, New File is not offered', async () => {
  const { commands } = await startWorkbench({}, {}, { others: [editorIn('a', 'a.editor')] });
  expect(commands.all.map(({ id }) => id)).not.toContain('mullion.newFile');
});
