import { IDocuments, injectable, INotifications, IWorkspace } from 'mullion';
import type { Source } from './entry';
import { DiagnosticCollection } from './diagnostic-collection';
import { Launcher, type ServerFolders } from './launcher';
import { Server } from './server';

@injectable()
export class ServerFactory {
  constructor(
    private readonly launcher: Launcher,
    private readonly findings: DiagnosticCollection,
    private readonly documents: IDocuments,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  create(source: Source, folders: ServerFolders, openFolders: () => readonly string[]): Server {
    const { launcher, findings, documents, workspace, notifications } = this;
    return new Server(
      source,
      folders,
      launcher,
      findings,
      documents,
      workspace,
      notifications,
      openFolders,
    );
  }
}
