import fc from 'fast-check';
import { IDocuments } from 'mullion';
import { prepend, startWithNotes } from './support/note-editor';
import { answer, unexpected, until } from './support/workbench';

const FILES = { '/a.txt': 'alpha', '/b.txt': 'beta', '/c.txt': 'one\r\ntwo\nthree\r\n' };
const start = () => startWithNotes({ files: { ...FILES } });
const shout = (file) => ({
  file,
  edits: (text) => [{ from: 0, to: text.length, insert: text.toUpperCase() }],
});

test('any edits are undone and redone exactly', async () => {
  const { open } = await start();
  const { text } = await open('/a.txt');
  const edit = fc.record({
    at: fc.nat(),
    length: fc.nat(3),
    insert: fc.stringMatching(/^[ab\n]{0,3}$/),
    join: fc.option(fc.boolean(), { nil: undefined }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1 }), async (edits) => {
      const seen = ['alpha'];
      for (const { at, length, insert, join } of edits) {
        const size = text.getText().length;
        const from = at % (size + 1);
        text.applyEdits([{ from, to: Math.min(size, from + length), insert }], undefined, { join });
        seen.push(text.getText());
      }
      let steps = 0;
      for (; text.canUndo(); steps++) {
        await text.undo();
        expect(seen).toContain(text.getText());
      }
      expect([text.getText(), text.isDirty()]).toEqual(['alpha', false]);
      for (let step = 0; step < steps; step++) await text.redo();
      expect(text.getText()).toBe(seen.at(-1));
      while (text.canUndo()) await text.undo();
    }),
    { seed: 7, numRuns: 60 },
  );
});

test('typed characters join until a pause or a save, and other edits do not', async () => {
  const { open, commands } = await start();
  const { text } = await open('/a.txt');
  const append = (insert) =>
    text.applyEdits([{ from: text.getText().length, to: text.getText().length, insert }]);
  [...'12'].forEach(append);
  await jest.advanceTimersByTimeAsync(600);
  append('3');
  await text.save();
  ['4', 'xx', 'yy'].forEach(append);
  const undone = [];
  while (text.canUndo()) {
    await commands.execute('mullion.undo');
    undone.push(text.getText().slice(5));
  }
  expect(undone).toEqual(['1234xx', '1234', '123', '12', '']);
});

test('the history outlasts closing a saved file, unless the file has changed', async () => {
  const { open, page, standIn } = await start();
  const reopen = async (editor) => {
    await page.closeEditor(editor, false);
    return open('/a.txt');
  };
  let { text, editor } = await open('/a.txt');
  prepend(text, 'new ');
  await text.save();
  ({ text, editor } = await reopen(editor));
  await text.undo();
  expect(text.getText()).toBe('alpha');
  await text.save();
  await page.closeEditor(editor, false);
  standIn.files['/a.txt'] = 'omega';
  expect((await open('/a.txt')).text.canRedo()).toBe(false);
});

test('documents are followed from opening to closing, by a consumer for as long as it lasts', async () => {
  const { open, consumer, page } = await start();
  const { get, part } = await consumer();
  const documents = get(IDocuments);
  const log = [];
  for (const name of ['Open', 'Change', 'Save', 'Close'])
    documents[`onDid${name}`]((each) => log.push(`${name} ${each.getText()} ${each.isDirty()}`));
  const { text, editor } = await open('/a.txt');
  expect(documents.getDocuments().map((each) => each.getInput().getName())).toEqual(['a.txt']);
  prepend(text, '!');
  await text.save();
  await page.closeEditor(editor, false);
  await page.hideView(part);
  await open('/b.txt');
  expect(log).toEqual([
    'Open alpha false',
    'Change !alpha true',
    'Save !alpha false',
    'Close !alpha false',
  ]);
});

test('a save goes on past a participant that throws, hangs or is out of date', async () => {
  const { open, consumer, standIn } = await start();
  const documents = (await consumer()).get(IDocuments);
  const { text } = await open('/a.txt');
  const front = (insert) => [{ from: 0, to: 0, insert }];
  let signal;
  documents.addSaveParticipant(() => Promise.reject(new Error('broken')));
  documents.addSaveParticipant((_document, given) => {
    signal = given;
    return new Promise((resolve) => setTimeout(resolve, 2000, front('late ')));
  });
  documents.addSaveParticipant(async () => {
    prepend(text, 'typed ');
    return front('stale ');
  });
  documents.addSaveParticipant(() => front('good '));
  await Promise.all([text.save(), jest.advanceTimersByTimeAsync(3000)]);
  expect([standIn.files['/a.txt'], text.isDirty(), signal.aborted]).toEqual([
    'good typed alpha',
    false,
    true,
  ]);
  expect(standIn.logged).toEqual([expect.stringContaining('a.txt is saved without test')]);
  expect(unexpected.splice(0)).toEqual(['Error: broken']);
});

describe('an edit across files', () => {
  async function startEdited() {
    const workbench = await start();
    const { text } = await workbench.open('/a.txt');
    const documents = (await workbench.consumer()).get(IDocuments);
    const all = () => [
      text.getText(),
      workbench.standIn.files['/b.txt'],
      workbench.standIn.files['/c.txt'],
    ];
    const apply = (files = Object.keys(FILES).map(shout)) => documents.applyEdits('Shout', files);
    return { ...workbench, text, all, apply, service: documents };
  }
  const BEFORE = Object.values(FILES);
  const AFTER = ['ALPHA', 'BETA', 'ONE\r\nTWO\r\nTHREE\r\n'];

  test('is undone and redone as one, from the consumer, a file or the command', async () => {
    const { apply, all, text, commands, standIn } = await startEdited();
    await apply();
    expect([all(), standIn.files['/a.txt'], text.isDirty()]).toEqual([AFTER, 'alpha', true]);
    await commands.execute('mullion.undo');
    expect([all(), text.isDirty()]).toEqual([BEFORE, false]);
    await text.redo();
    expect(all()).toEqual(AFTER);
    await text.undo();
    await commands.execute('mullion.redo');
    expect(all()).toEqual(AFTER);
    await commands.execute('mullion.undoAcrossFiles');
    expect(all()).toEqual(BEFORE);
  });

  test('reports the files that it and its Undo write', async () => {
    const { apply, text, service } = await startEdited();
    const reports = [];
    service.onDidWriteFiles((changes) =>
      reports.push(changes.map(({ kind, path }) => `${kind} ${path}`)),
    );
    await apply([
      ...['/a.txt', '/b.txt'].map(shout),
      { file: '/new.txt', edits: [], create: true },
    ]);
    await text.undo();
    expect(reports).toEqual([
      ['changed /b.txt', 'created /new.txt'],
      ['changed /b.txt', 'deleted /new.txt'],
    ]);
  });

  test('is undone from a file that was opened afterwards', async () => {
    const { apply, open, text, standIn } = await startEdited();
    await apply();
    const later = (await open('/b.txt')).text;
    await later.undo();
    expect([text.getText(), later.getText(), standIn.files['/c.txt']]).toEqual(BEFORE);
  });

  test.each([
    [
      'a file cannot be written',
      ({ standIn }) => void standIn.locked.add('/b.txt'),
      'Cannot save /b.txt',
    ],
    ['a file is missing', () => ({ file: '/none.txt', edits: [] }), '/none.txt does not exist'],
    ['edits overlap', () => shout('/b.txt'), 'b.txt: The edit from 0 to 4 overlaps'],
    [
      'the version is old',
      () => ({ file: '/a.txt', edits: [], version: 9 }),
      'a.txt: It has changed',
    ],
  ])('changes nothing if %s', async (_name, spoil, cause) => {
    const edited = await startEdited();
    const applying = edited.apply([
      ...Object.keys(FILES).map(shout),
      ...[spoil(edited) ?? []].flat(),
    ]);
    await expect(applying).rejects.toThrow(new RegExp(`${cause}.* No file was changed.`));
    expect([edited.all(), edited.text.canUndo()]).toEqual([BEFORE, false]);
  });

  test('changes nothing if the user types while the files are written', async () => {
    const { apply, all, text, standIn } = await startEdited();
    const has = jest.spyOn(standIn.locked, 'has').mockImplementationOnce(() => {
      prepend(text, '!');
      return false;
    });
    await expect(apply()).rejects.toThrow('a.txt has changed in the meantime');
    expect([all(), has.mock.calls.length]).toEqual([['!alpha', ...BEFORE.slice(1)], 2]);
  });

  test('makes a file, which Undo removes, also while it is open', async () => {
    const { apply, all, open, text, standIn } = await startEdited();
    const made = { file: '/new.txt', create: true, edits: [{ from: 0, to: 0, insert: 'new' }] };
    await apply([shout('/a.txt'), made, { file: '/empty.txt', create: true, edits: [] }]);
    const files = () => [all()[0], standIn.files['/new.txt'], standIn.files['/empty.txt']];
    expect(files()).toEqual(['ALPHA', 'new', '']);
    await text.undo();
    expect(files()).toEqual(['alpha', undefined, undefined]);
    await text.redo();
    expect(files()).toEqual(['ALPHA', 'new', '']);

    const opened = (await open('/new.txt')).text;
    await opened.undo();
    expect(files()).toEqual(['alpha', undefined, undefined]);
    expect([opened.getText(), opened.isDirty(), opened.getDiskState()]).toEqual([
      '',
      false,
      'absent',
    ]);
    await text.redo();
    expect([opened.getText(), opened.isDirty()]).toEqual(['new', true]);
  });

  test('has the recovery copies of its open texts written with it', async () => {
    const { apply, text, standIn } = await startEdited();
    await apply();
    expect([...standIn.recovery.values()].map(({ snapshot }) => snapshot.text)).toEqual(['ALPHA']);
    await text.undo();
    expect(standIn.recovery.size).toBe(0);
  });

  test('is not undone over a later change, but in one file if the user wants that', async () => {
    const { apply, all, text, standIn, view, commands } = await startEdited();
    await apply();
    standIn.files['/b.txt'] = 'theirs';
    await expect(commands.execute('mullion.undo')).rejects.toThrow('b.txt has changed since');
    await Promise.all([text.undo(), answer(view, 'Undo in This File')]);
    await until(() => expect(all()).toEqual(['alpha', 'theirs', AFTER[2]]));
  });
});
