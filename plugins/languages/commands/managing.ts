import { injectable } from 'mullion';
import { chooseServer, manage } from '../server-status';
import { TextCommandRunner } from './text-command';

@injectable()
export class ManageServer {
  constructor(private readonly runner: TextCommandRunner) {}

  run(): Promise<void> {
    return this.runner.run(undefined, async ({ all }) => {
      const server = await chooseServer(all.map((each) => each.server));
      if (server) await manage(server);
    });
  }
}
