import { generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readFeed, THIS_SYSTEM, writeFeed } from '../../../../main/updates/feed';
import { createUpdateKey, publicKeyOf, readUpdateKey } from '../../../../main/updates/keys';
import { findNewerRelease } from '../../../../main/updates/newer-release';
import { scratch } from '../../scratch';

const [ours, other] = [1, 2].map(() => generateKeyPairSync('ed25519').privateKey);
const notesOf = (version) => ({ version, blocks: [{ kind: 'item', text: `Größer: ${version}` }] });
const releaseOf = (more = {}) => ({
  product: 'acme.studio',
  system: THIS_SYSTEM,
  version: '2.0.0',
  notes: ['2.0.0', '1.10.0', '1.9.0'].map(notesOf),
  files: [{ name: 'a.deb', size: 1, sha512: 'AAAA' }],
  ...more,
});
const feedOf = (more?, key = ours) => writeFeed(releaseOf(more), key);

function check(answer, keys = [ours]) {
  const updates = { url: 'https://example.org/u/', publicKeys: keys.map(publicKeyOf) };
  const product = { id: 'acme.studio', name: 'Studio', version: '1.9.0', updates };
  return findNewerRelease(product, async () =>
    typeof answer === 'string' ? new Response(answer) : answer(),
  );
}

test('a newer release comes with the notes since the running version', async () => {
  expect(await check(feedOf())).toEqual(releaseOf({ notes: ['2.0.0', '1.10.0'].map(notesOf) }));
});

test.each(['1.9.0', '1.8.9', '1.9.0-beta.1'])('%s is no update for 1.9.0', async (version) => {
  expect(await check(feedOf({ version }))).toBeUndefined();
});

test('a feed holds when its line ends, its indentation or its start were changed', async () => {
  for (const text of [
    `\ufeff${feedOf().replaceAll('\n', '\r\n')}`,
    JSON.stringify(JSON.parse(feedOf())),
  ])
    expect((await check(text)).version).toBe('2.0.0');
});

test('any of the product’s keys may have signed it', async () => {
  expect((await check(feedOf({}, other), [ours, other])).version).toBe('2.0.0');
});

const refusal = () => Promise.reject(new Error('fetch failed', { cause: new Error('no route') }));
const endless = () =>
  new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65536)) }));

test.each([
  ['another key', feedOf({}, other), 'its signature is wrong'],
  ['a changed hash', feedOf().replace('AAAA', 'AAAB'), 'its signature is wrong'],
  ['changed notes', feedOf().replace('Größer', 'Kleiner'), 'its signature is wrong'],
  ['an empty signature', feedOf().replace(/"signature": ".*"/, '"signature": ""'), 'is wrong'],
  ['another product', feedOf({ product: 'acme.other' }), 'it is for acme.other'],
  ['another system', feedOf({ system: 'aix-ppc' }), 'on aix-ppc'],
  ['a path as a name', feedOf({ files: [{ name: '../a.deb', size: 1, sha512: '' }] }), 'malformed'],
  ['a later format', feedOf().replace('"version": 1', '"version": 2'), 'has the format 2'],
  ['a login page', '<html>Sign in</html>', 'is no update feed'],
  ['half a feed', feedOf().slice(0, 200), 'is no update feed'],
  ['a missing file', () => new Response('', { status: 404 }), 'has answered 404'],
  ['no network', refusal, 'cannot be reached: no route'],
  ['an endless answer', endless, 'larger than 1 MB'],
])('%s is refused with its cause', async (_name, answer, cause) => {
  await expect(check(answer)).rejects.toThrow(cause);
});

test('a feed of version 1 is read', () => {
  const folder = path.join(__dirname, '../../../fixtures/stored/update-feed-version-1');
  const [text, key] = ['update-linux-x64.json', 'public-key.txt'].map((name) =>
    fs.readFileSync(path.join(folder, name), 'utf8'),
  );
  const reader = { product: 'acme.studio', system: 'linux-x64', publicKeys: [key.trim()] };
  expect(readFeed(text, 'fixture', reader)).toEqual(JSON.parse(text).release);
});

test('a new key is private, is read as people store it, and replaces no other', async () => {
  const file = path.join(scratch(), 'keys/update.key');
  const publicKey = await createUpdateKey(file);
  expect(fs.statSync(file).mode & 0o077).toBe(0);
  await expect(createUpdateKey(file)).rejects.toThrow('already exists');
  fs.writeFileSync(file, `\ufeff${fs.readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`);
  expect(publicKeyOf(await readUpdateKey(file))).toBe(publicKey);
  fs.writeFileSync(file, publicKey);
  await expect(readUpdateKey(file)).rejects.toThrow('is no private Ed25519 key');
});
