import { Notifications, Storage } from '../../plugins/stand-ins';
import { Draft } from '../../../../plugins/git/model/draft';
import { CommitBox } from '../../../../plugins/git/views/commit-box';

Object.assign(navigator, { userAgent: 'Linux' });

test('if git cannot give the last message, Amend is unticked and the user is told why', async () => {
  const notifications = new Notifications();
  const box = new CommitBox({ forCommand: () => document.createElement('button') }, notifications);
  document.body.append(box.element);
  box.show({
    git: () => Promise.reject(new Error('The object is corrupt.')),
    draft: new Draft('/w', new Storage()),
    headName: 'main',
    status: { head: 'abc' },
    template: {},
  });

  const amend = box.element.querySelector('input');
  amend.click();
  await new Promise((resolve) => setTimeout(resolve));

  expect([amend.checked, notifications.texts]).toEqual([false, ['The object is corrupt.']]);
});
