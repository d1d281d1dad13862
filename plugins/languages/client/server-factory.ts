import { IDocuments, injectable, INotifications, IWorkspace } from 'mullion';
import type { Source } from './entry';
import { Findings } from './findings';
import { Launcher, type ServerFolders } from './launcher';
import { Server } from './server';

@injectable()
export class ServerFactory {
  constructor(
    private readonly launcher: Launcher,
    private readonly findings: Findings,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  create(source: Source, folders: ServerFolders): Server {
    const { launcher, findings, documents, workspace, notifications } = this;
    return new Server(source, folders, launcher, findings, documents, workspace, notifications);
  }
}
