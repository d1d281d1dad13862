import { IStatus } from 'mullion';
import { ListProblems } from '../../../../plugins/automation/list-problems';

test('a long message is not cut inside a character', async () => {
  const start = 'a'.repeat(4999);
  const marker = { path: '/w/a.txt', severity: IStatus.ERROR, message: `${start}😀` };
  const page = { getFolders: () => ['/w'], relativePathOf: async () => 'a.txt' };
  const command = new ListProblems(page, { getMarkers: () => [marker] });
  const { problems } = await command.run({ severity: 'info', limit: 1 });
  expect(problems[0].message.slice(4990)).toBe('a'.repeat(9));
});
