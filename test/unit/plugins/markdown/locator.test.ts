import { Locator } from '../../../../plugins/markdown/locator';

jest.mock('mullion', () => jest.requireActual('../../../../shared/base/paths'), { virtual: true });

const [NFC, NFD] = ['caf\u00e9', 'cafe\u0301'];

/** For a text in /w/repo/docs, on a page that shows /w. */
function locatorOf(...paths) {
  const kindOf = (path) =>
    paths.includes(path) ? 'file' : paths.some((each) => each.startsWith(`${path}/`)) && 'folder';
  const files = {
    stat: async (path) => (kindOf(path) ? { kind: kindOf(path) } : undefined),
    list: async (folder) =>
      paths
        .filter((each) => each.startsWith(`${folder}/`))
        .map((each) => each.slice(folder.length + 1).split('/')[0])
        .map((name) => ({ name, kind: kindOf(`${folder}/${name}`) })),
  };
  return new Locator(files, '/w/repo/docs', '/w');
}

async function found(address, ...paths) {
  const { path, info } = await locatorOf(...paths).locate(address);
  return info && path;
}

test('a path starts at the text, at the nearest repository, or else at the page', async () => {
  const files = ['/w/a', '/w/repo/a', '/w/repo/docs/a'];
  expect(await found('./a', ...files)).toBe('/w/repo/docs/a');
  expect(await found('../a', ...files)).toBe('/w/repo/a');
  expect(await found('/a', ...files, '/w/.git/HEAD', '/w/repo/.git')).toBe('/w/repo/a');
  expect(await found('/a', ...files)).toBe('/w/a');
});

test('each name on the way is found in either normalisation, the written one first', async () => {
  const stored = `/w/repo/docs/${NFD}/plain/${NFC}.md`;
  expect(await found(`${NFC}/plain/${NFD}.md`, stored)).toBe(stored);
  const both = [NFC, NFD].map((name) => `/w/repo/docs/${name}`);
  expect([await found(NFC, ...both), await found(NFD, ...both)]).toEqual(both);
});

test('a sign is part of the name only if the usual reading finds nothing', async () => {
  expect(await found('a#b', '/w/repo/docs/a#b')).toBe('/w/repo/docs/a#b');
  expect(await found('a#b', '/w/repo/docs/a#b', '/w/repo/docs/a')).toBe('/w/repo/docs/a');
});

test('a missing file is expected in both normalisations', async () => {
  expect(await locatorOf().locate(`${NFC}.png`)).toEqual({
    path: `/w/repo/docs/${NFC}.png`,
    info: undefined,
    fragment: '',
    candidates: [`/w/repo/docs/${NFC}.png`, `/w/repo/docs/${NFD}.png`],
  });
});

test("a folder's README is in Markdown, if there is a choice", async () => {
  const locator = locatorOf('/a/README', '/a/readme.md', '/b/README.txt', '/c/README/x');
  expect(await Promise.all(['/a', '/b', '/c'].map((each) => locator.readmeIn(each)))).toEqual([
    '/a/readme.md',
    '/b/README.txt',
    undefined,
  ]);
});
