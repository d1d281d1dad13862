import { PIECE_LENGTH } from '../../../shared/ipc/texts';
import { prepend, startWithNotes } from './support/note-editor';
import { answer, unexpected, until } from './support/workbench';

test('the editors of two pages share a text, and one save cleans both and keeps the line ends', async () => {
  const files = { '/a.txt': 'one\r\ntwo\r\n' };
  const { open, page, documents } = await startWithNotes({ files });
  const first = await open('/a.txt');
  const otherPage = await page.getWorkbenchWindow().openPage();
  const second = await otherPage.openEditor('/a.txt');
  prepend(first.text, 'zero\n');
  await until(() => expect(second.isDirty()).toBe(true));
  expect(documents[1].getText()).toBe('zero\none\ntwo\n');

  await otherPage.saveEditor(second, false);
  expect(files['/a.txt']).toBe('zero\r\none\r\ntwo\r\n');
  expect([first.editor.isDirty(), second.isDirty()]).toEqual([false, false]);
});

test('a save over a change on disk waits for the answer', async () => {
  const files = { '/a.txt': 'old' };
  const { open, view } = await startWithNotes({ files });
  const { text } = await open('/a.txt');
  prepend(text, 'my ');
  files['/a.txt'] = 'theirs';

  await expect(Promise.all([text.save(), answer(view, 'Cancel')])).rejects.toThrow();
  expect([files['/a.txt'], text.isDirty()]).toEqual(['theirs', true]);
  await Promise.all([text.save(), answer(view, 'Overwrite')]);
  expect([files['/a.txt'], text.isDirty()]).toEqual(['my old', false]);
});

test('a dirty text comes back from its recovery copy, which goes with the save', async () => {
  const files = { '/a.txt': 'text' };
  const crashed = await startWithNotes({ files });
  const { text } = await crashed.open('/a.txt');
  prepend(text, 'of ');
  await until(() => expect(crashed.standIn.recovery.size).toBe(1));
  prepend(text, 'more ');
  await crashed.texts.flushCopies();
  await crashed.stateSaver.saveNow();

  const { recovery, stored } = crashed.standIn;
  const { documents } = await startWithNotes({ files, stored, recovered: [...recovery.values()] });
  await until(() => expect(documents.map((each) => each.getText())).toEqual(['more of text']));
  expect([documents[0].isDirty(), files['/a.txt']]).toEqual([true, 'text']);

  await text.save();
  await until(() => expect(recovery.size).toBe(0));
});

test('changes that the user drops are gone when the file opens again', async () => {
  const { open, page } = await startWithNotes({ files: { '/a.txt': 'kept' } });
  const { editor, text } = await open('/a.txt');
  prepend(text, 'not ');
  await page.closeEditor(editor, false);
  expect((await open('/a.txt')).text.getText()).toBe('kept');
});

test('Revert reads the file in the encoding that it was saved with, and not in one that was only chosen', async () => {
  const { open, standIn, view } = await startWithNotes({ files: { '/a.txt': 'text' } });
  const { text } = await open('/a.txt');
  const calls = jest.spyOn(standIn, 'call');
  const lastRead = () => calls.mock.calls.findLast(([name]) => name === 'readText')[1];
  const wide = { encoding: 'utf-16le', byteOrderMark: false };

  text.setFormat(wide);
  await Promise.all([text.revert(), answer(view, 'Drop Changes')]);
  expect(lastRead()).toEqual(['/a.txt', undefined]);

  text.setFormat(wide);
  await text.save();
  await text.revert();
  expect(lastRead()).toEqual(['/a.txt', 'utf-16le']);
});

test('a long reload comes in edits that hold no half of a character', async () => {
  const files = { '/a.txt': '' };
  const { open } = await startWithNotes({ files });
  const { text } = await open('/a.txt');
  const inserts = [];
  text.onDidChangeText(({ edits }) => inserts.push(...edits.map(({ insert }) => insert)));
  files['/a.txt'] = `a${'😀'.repeat(PIECE_LENGTH + 1)}`;
  await text.revert();
  expect(inserts.map((each) => /\p{Surrogate}/u.test(each))).toEqual([false, false]);
  expect([inserts.join('') === files['/a.txt'], text.isDirty()]).toEqual([true, false]);
});

test('another line end alone is saved after the pause', async () => {
  const files = { '/a.txt': 'one\ntwo' };
  const preferences = { 'mullion.autoSave': 'afterDelay' };
  const { text } = await (await startWithNotes({ files, preferences })).open('/a.txt');
  text.setLineEnd('\r\n');
  await until(() => expect(files['/a.txt']).toBe('one\r\ntwo'));
});

describe('quitting while a save is under way', () => {
  /** The writes of the workbench wait until `release` is called. */
  async function startWithSlowDisk(startup) {
    const workbench = await startWithNotes(startup);
    const { texts, standIn } = workbench;
    const write = texts.write.bind(texts);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    texts.write = (...args) => released.then(() => write(...args));
    standIn.handlers.quit = () => undefined;
    return { ...workbench, release };
  }
  const dialogIn = (view) => view.document.querySelector('dialog');

  test.each([
    ['Save All', ({ page }) => page.saveAllEditors(false)],
    ['a save of the documents', ({ documents }) => Promise.all(documents.map((it) => it.save()))],
  ])('waits for %s, and asks nothing', async (_name, save) => {
    const files = { '/a.txt': 'a', '/b.txt': 'b' };
    const workbench = await startWithSlowDisk({ files });
    for (const path of Object.keys(files)) prepend((await workbench.open(path)).text, 'my ');
    const saving = save(workbench);
    const quitting = workbench.facade.close();
    await jest.advanceTimersByTimeAsync(500);
    expect(dialogIn(workbench.view)).toBe(null);
    workbench.release();
    await saving;
    expect([await quitting, files]).toEqual([true, { '/a.txt': 'my a', '/b.txt': 'my b' }]);
  });

  test('asks if the save does not end', async () => {
    const { open, page, facade, view } = await startWithSlowDisk({ files: { '/a.txt': 'a' } });
    prepend((await open('/a.txt')).text, 'my ');
    void page.saveAllEditors(false);
    expect((await Promise.all([facade.close(), answer(view, 'Cancel')]))[0]).toBe(false);
  });

  test('asks if the save fails', async () => {
    const { open, facade, view, standIn, release } = await startWithSlowDisk({
      files: { '/a.txt': 'a' },
    });
    const { text } = await open('/a.txt');
    prepend(text, 'my ');
    standIn.handlers.writeText = () => {
      throw new Error('The disk has failed.');
    };
    const saving = text.save();
    const quitting = facade.close();
    release();
    await expect(saving).rejects.toThrow('The disk has failed.');
    await answer(view, "Don't Save");
    expect(await quitting).toBe(true);
  });
});

test('a dropped file that cannot be opened does not keep the next from opening', async () => {
  const { fileOpener, windows, page, view } = await startWithNotes({ files: { '/a.txt': 'a' } });
  await fileOpener.openDropped(windows.active, ['/unknown.kind', '/a.txt']);
  expect(page.getActiveEditor().getTitle()).toBe('a.txt');
  expect(view.document.querySelector('.m-notifications').textContent).toContain('unknown.kind');
  expect(unexpected.splice(0)).toHaveLength(1);
});
