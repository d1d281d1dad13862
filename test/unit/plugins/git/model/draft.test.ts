import { deferred, Storage } from '../../stand-ins';
import { Draft } from '../../../../../plugins/git/model/draft';

test('a message is stored for its own work tree', async () => {
  const storage = new Storage();
  await new Draft('/w', storage).set('Mend it');
  const drafts = ['/w', '/other'].map((root) => new Draft(root, storage));
  await Promise.all(drafts.map(({ loaded }) => loaded));
  expect(drafts.map(({ text }) => text)).toEqual(['Mend it', '']);
});

test('a stored message that arrives late does not replace what the user has typed', async () => {
  const reading = deferred();
  const draft = new Draft('/w', { get: () => reading.promise, set: async () => undefined });
  await draft.set('Typed');
  reading.resolve('Stored');
  await draft.loaded;
  expect(draft.text).toBe('Typed');
});

test('typing during a write leads to one more write, of the latest text, even if the first fails', async () => {
  const [began, firstWrite, written] = [deferred(), deferred(), []];
  const set = async (_key, text) => {
    began.resolve();
    if (written.push(text) === 1) await firstWrite.promise;
  };
  const draft = new Draft('/w', { get: async () => undefined, set });
  const first = draft.set('M');
  await began.promise;
  const later = ['Me', 'Men', 'Mend'].map((text) => draft.set(text));
  firstWrite.reject(new Error('The disk is full.'));
  await expect(first).rejects.toThrow('The disk is full.');
  await Promise.all(later);
  expect(written).toEqual(['M', 'Mend']);
});
