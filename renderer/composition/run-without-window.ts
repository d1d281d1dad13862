import { PLAIN_PERSPECTIVE } from '../../shared/preferences/preference-ids';
import { markUnattended, unansweredQuestion } from '../platform/unattended';
import { pageInputFor } from '../workbench/workspace-input';
import type { Workbench } from './compose';

/** Opens one page without any part, for the folder of a script or an agent, and then waits for its call. */
export async function runWithoutWindow(workbench: Workbench, view: Window): Promise<void> {
  const { main, startup, windows, remoteRequests } = workbench;
  const tell = (message: string): void => main.send('tellCaller', message);
  markUnattended(view.document, {
    tell,
    report: (progress) => remoteRequests.reportToAll(progress),
  });
  const refuse = (question?: string): never => {
    throw unansweredQuestion(String(question));
  };
  Object.assign(view, { alert: tell, confirm: refuse, prompt: refuse });
  for (const notice of startup.notices) tell(notice);
  main.on('notice', tell);

  await workbench.opener.restore([]);
  const [folder] = startup.request.folders;
  const input =
    folder === undefined ? undefined : await pageInputFor(folder, workbench.files, main);
  if (windows.active) await workbench.pages.open(windows.active, PLAIN_PERSPECTIVE, input);
  workbench.firstPaint.skip();
  main.send('remoteReady');
}
