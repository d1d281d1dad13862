import fs from 'node:fs';
import { UserData } from '../../../../main/store/user-data';
import { scratch } from '../../scratch';

test('a quit waits for the folder that was opened last to be stored', async () => {
  const userData = scratch();
  const data = new UserData(userData, () => undefined);
  await data.load({ folders: [], files: [] });

  void data.recent.add('/project');
  await data.idle();

  const stored = JSON.parse(fs.readFileSync(`${userData}/recent-folders.json`, 'utf8'));
  expect(stored.folders).toEqual(['/project']);
});
