import { Workspace } from '../../plugins/stand-ins';
import { FilePairSides } from '../../../../plugins/compare/file-pair-sides';

test.each([
  ['/w/left', '/w/writable', ['/w/left']],
  ['/w/left', '/w/read-only', ['/w/left', '/w/read-only']],
  ['/w/left', '/w/missing', ['/w/left', '/w/missing']],
  ['/dev/null', '/w/read-only', ['/w/read-only']],
  ['/w/left', '/dev/null', ['/w/left']],
])('comparing %s with %s watches %j', async (left, right, watched) => {
  const workspace = Object.assign(
    new Workspace({ '/w/left': 'a', '/w/writable': 'b', '/w/read-only': 'c' }),
    {
      getAbilities: async (path) => ({ write: path === '/w/writable' }),
      openDocument: async () => ({}),
    },
  );
  const sides = await new FilePairSides(workspace, { getPathLabel: String }).open(left, right);

  const watching = sides.onDidChange?.(() => undefined);
  expect([...workspace.watches].map(({ path }) => path)).toEqual(watched);
  watching.dispose();
  expect(workspace.watches.size).toBe(0);
});
