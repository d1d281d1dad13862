import fs from 'node:fs';
import { digestOf } from '../../../../main/files/digest';
import { UserData } from '../../../../main/store/user-data';
import { scratch } from '../../scratch';

const UTF8 = { encoding: 'utf-8', byteOrderMark: false };

/** Begins a write that never ends, as if the app had been killed in it. */
const crashIn = (begin, damage) =>
  new Promise((crashed) => void begin(() => new Promise(() => crashed(damage()))));

async function nextStart(userData) {
  const notices = [];
  const data = new UserData(userData, (notice) => notices.push(notice));
  const { recovered } = await data.load({ folders: [], files: [] });
  return { data, recovered, notices };
}

async function crashedInPlace(left, format) {
  const userData = scratch();
  const file = `${scratch({ a: 'old text' })}/a`;
  const { data } = await nextStart(userData);
  const change = { file, bytes: Buffer.from('the new text'), old: Buffer.from('old text') };
  await crashIn(
    (write) => data.journal.journalFor(format).overwriting(change, write),
    () => fs.writeFileSync(file, left),
  );
  return { userData, file };
}

test('a text that was cut short is offered whole, until it is dealt with', async () => {
  const { userData, file } = await crashedInPlace('the text', UTF8);
  const snapshot = { input: { path: file }, text: 'the new text', stamp: digestOf('the text') };
  expect(await nextStart(userData)).toMatchObject({
    recovered: [{ snapshot }],
    notices: [expect.stringContaining(`${file} was cut short`)],
  });
  expect(await nextStart(userData)).toMatchObject({ recovered: [{ snapshot }], notices: [] });
});

test('a file that someone has changed since is not overwritten without a question', async () => {
  const { userData, file } = await crashedInPlace('mended by hand', UTF8);
  fs.utimesSync(file, new Date(), new Date(Date.now() + 3_600_000));
  expect((await nextStart(userData)).recovered[0].snapshot.stamp).toBe(digestOf('old text'));
});

test('bytes that were cut short are kept as a file', async () => {
  const { userData } = await crashedInPlace('the text', undefined);
  const [notice] = (await nextStart(userData)).notices;
  expect(fs.readFileSync(/kept as (.*)\.$/.exec(notice)[1], 'utf8')).toBe('the new text');
});

test.each(['old text', 'the new text'])('a file that holds "%s" is whole', async (left) => {
  const { userData } = await crashedInPlace(left, UTF8);
  expect(await nextStart(userData)).toMatchObject({ recovered: [], notices: [] });
  expect(fs.readdirSync(`${userData}/writes`)).toEqual([]);
});

test('the temporary files of the last run are cleared away', async () => {
  const name = '.mullion-0123456789ab.tmp';
  const userData = scratch({ [`folders/${name}`]: '' });
  const folder = scratch();
  fs.utimesSync(`${userData}/folders/${name}`, 1, 1);
  const { journal } = (await nextStart(userData)).data;
  await crashIn(
    (write) => journal.journalFor().replacing(`${folder}/${name}`, write),
    () => fs.writeFileSync(`${folder}/${name}`, 'half'),
  );
  await (await nextStart(userData)).data.tidy();
  expect([folder, `${userData}/folders`].flatMap((each) => fs.readdirSync(each))).toEqual([]);
});
