// Makes the services that answer scripts, agents and later command lines.
import type { StartupData } from '../../shared/ipc/app';
import { AGENTS } from '../../shared/preferences/preference-ids';
import type { CommandCalls } from '../commands/command-calls';
import type { Commands } from '../commands/commands';
import type { IPreferenceStore } from '../contracts/registries';
import type { Page } from '../pages/page';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { PartSaver } from '../parts/part-saver';
import type { Log } from '../platform/log';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { AgentAccess } from '../remote/agent-access';
import { OpenRequests } from '../remote/open-requests';
import { RemoteCommands } from '../remote/remote-commands';
import { RemoteRequests } from '../remote/remote-requests';
import { UnattendedRun } from '../remote/unattended-run';
import type { FileOpener } from '../workbench/file-opener';
import type { StatusItems } from '../workbench/status-items';
import type { WindowList } from '../workbench/window-list';
import type { OpenTexts } from '../workspace/open-texts';
import type { SaveParticipants } from '../workspace/save-participants';

interface RemoteNeeds {
  startup: StartupData;
  main: MainProcess;
  log: Log;
  catalogue: Catalogue;
  preferences: IPreferenceStore;
  texts: OpenTexts;
  participants: SaveParticipants;
  saver: PartSaver;
  windows: WindowList;
  pages: PageLifecycle;
  files: FileOpener;
  statusItems: StatusItems;
  commands: Commands;
  calls: CommandCalls;
}

export function composeRemote(needs: RemoteNeeds) {
  const { startup, main, log, catalogue, preferences, windows, commands } = needs;
  const agents = new AgentAccess(startup.product, preferences, needs.statusItems, log, main);
  const closePage = async (page: Page): Promise<void> => {
    for (const window of windows.all) await needs.pages.remove(window, page);
  };
  const unattended = startup.isWindowless
    ? new UnattendedRun(catalogue, needs.texts, needs.participants, needs.saver, closePage, main)
    : undefined;
  const remoteCommands = new RemoteCommands(
    commands,
    needs.calls,
    catalogue,
    windows,
    agents,
    unattended,
    log,
    main,
  );
  const openRequests = new OpenRequests(needs.files, windows, commands, catalogue);

  const announce = (): void => main.send('remoteChanged');
  commands.changed.add(announce);
  preferences.onDidChange((id) => (id === AGENTS ? announce() : undefined));
  windows.added.add((window) =>
    window.pageAdded.add((page) => {
      announce();
      page.root.onDispose(announce);
    }),
  );
  return { openRequests, remoteRequests: new RemoteRequests(main, remoteCommands, openRequests) };
}
