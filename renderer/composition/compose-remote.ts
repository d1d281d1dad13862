// Makes the services that answer scripts, agents and later command lines.
import { AGENTS } from '../../shared/preferences/preference-ids';
import type { Page } from '../pages/page';
import { AgentAccess } from '../remote/agent-access';
import { Links } from '../remote/links';
import { OpenRequests } from '../remote/open-requests';
import { RemoteCommands } from '../remote/remote-commands';
import { RemoteRequests } from '../remote/remote-requests';
import { UnattendedRun } from '../remote/unattended-run';
import type { Core } from './compose-core';
import type { CommandServices } from './compose-commands';

export function composeRemote(needs: Core & CommandServices) {
  const { startup, main, log, catalogue, preferences, windows, commands } = needs;
  const agents = new AgentAccess(startup.product, preferences, needs.statusItems, log, main);
  const closePage = async (page: Page): Promise<void> => {
    for (const window of windows.all) await needs.pages.remove(window, page);
  };
  const unattended = startup.isWindowless
    ? new UnattendedRun(
        catalogue,
        needs.texts,
        needs.participants,
        needs.saver,
        closePage,
        needs.files,
        main,
      )
    : undefined;
  const remoteCommands = new RemoteCommands(
    commands,
    needs.calls,
    catalogue,
    windows,
    agents,
    unattended,
    log,
    needs.files,
  );
  const links = new Links(main, catalogue, commands, needs.calls, needs.hostWindows);
  const openRequests = new OpenRequests(needs.fileOpener, windows, commands, catalogue, links);

  const announce = (): void => main.send('remoteChanged');
  commands.changed.add(announce);
  preferences.onDidChange((id) => (id === AGENTS ? announce() : undefined));
  windows.added.add((window) =>
    window.pageAdded.add((page) => {
      announce();
      page.folders.changed.add(announce);
      page.root.onDispose(announce);
    }),
  );
  return { openRequests, remoteRequests: new RemoteRequests(main, remoteCommands, openRequests) };
}
