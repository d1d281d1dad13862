import { HIGH_WATER_MARK, StreamEnd } from '../../../../shared/ipc/stream-end';

function pair() {
  const later = (end) => (message) => void setImmediate(() => end().receive(message));
  const near = new StreamEnd(later(() => far));
  const far = new StreamEnd(later(() => near));
  return { near, far };
}
const turns = async (count = 10) => {
  for (let left = count; left > 0; left--) await new Promise(setImmediate);
};

test.each([
  ['bytes', new Uint8Array(1024)],
  ['text', 'x'.repeat(1024)],
  ['objects', { nested: ['x'.repeat(1024)] }],
])('a writer of %s waits for its reader, and nothing is lost', async (_name, chunk) => {
  const { near, far } = pair();
  let written = 0;
  const writing = (async () => {
    const writer = near.writable.getWriter();
    for (; written < 1000; written++) await writer.write(chunk);
    await writer.close();
  })();
  await turns();
  expect(written).toBe(HIGH_WATER_MARK / 1024);
  const read = [];
  for await (const each of far.readable) read.push(each);
  await writing;
  expect(read).toEqual(Array(1000).fill(chunk));
});

test('what has arrived is read before a failure', async () => {
  const { near, far } = pair();
  await near.writable.getWriter().write('last words');
  await turns();
  far.finish(new Error('crashed'));
  const reader = far.readable.getReader();
  expect((await reader.read()).value).toBe('last words');
  await expect(reader.read()).rejects.toThrow('crashed');
  await expect(far.writable.getWriter().write('x')).rejects.toThrow('crashed');
});

test('a writer that waits learns that its reader has gone', async () => {
  const { near, far } = pair();
  const writer = near.writable.getWriter();
  await writer.write(new Uint8Array(HIGH_WATER_MARK));
  const waiting = writer.write('more');
  await far.readable.cancel();
  await expect(waiting).rejects.toThrow('reads no more');
});

test('a small view does not bring its whole buffer', async () => {
  const sent = [];
  await new StreamEnd((message) => sent.push(message)).writable
    .getWriter()
    .write(Buffer.from('abc'));
  expect(sent[0].chunk.buffer.byteLength).toBe(3);
});
