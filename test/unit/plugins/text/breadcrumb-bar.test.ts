/** @jest-environment ./test/unit/renderer/support/environment.mjs */
import { FileEditorInput, Paths } from 'mullion';
import { FileCrumbs } from '../../../../plugins/text/breadcrumb-bar';
import { pickFile } from '../../../../plugins/text/breadcrumb-pickers';

jest.mock('../../../../plugins/text/breadcrumb-pickers', () => ({ pickFile: jest.fn() }));

function crumbsOf(path, folder = '/w') {
  const page = {
    getFolders: () => [folder],
    findFolder: (each) => (Paths.contains(folder, each) ? folder : undefined),
  };
  return new FileCrumbs(page).of(new FileEditorInput(path));
}

test.each([
  ['/w/a/b.txt', '/w', 'a > b.txt'],
  ['/x/y/z/a/b.txt', '/w', 'z > a > b.txt'],
  ['acme://one/w/a/b.txt', 'acme://one/w', 'a > b.txt'],
  ['acme://two/w/a/b.txt', 'acme://one/w', 'acme://two > w > a > b.txt'],
  ['acme://one/y/z/a/b.txt', '/w', 'acme://one > y > z > a > b.txt'],
  ['acme:///b.txt', '/w', 'acme:// > b.txt'],
  [`${Paths.rootIn('zip', '/w/a.zip')}b.txt`, '/w', 'a.zip > b.txt'],
  [`${Paths.rootIn('zip', 'acme://one/a.zip')}b.txt`, '/w', 'acme://one > a.zip > b.txt'],
])('the crumbs of %s in a page on %s are %s', (path, folder, expected) => {
  const labels = crumbsOf(path, folder).map(({ label }) => label);
  expect(labels.join(' > ')).toBe(expected);
});

test('the crumb of a host offers the files of its root', async () => {
  await crumbsOf('acme://one/a/b.txt')[0].pick(document.body);
  expect(pickFile.mock.lastCall.slice(1, 3)).toEqual(['acme://one/', '']);
});
