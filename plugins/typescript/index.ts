import { IBackend, injectable } from 'mullion';

@injectable()
export class BundledServer {
  constructor(private readonly backend: IBackend) {}

  async getLaunch() {
    const command = await this.backend.connect<typeof import('./backend')>().findProgram(undefined);
    // Without a PATH it finds no npm, with which it would fetch types.
    return { command, args: ['--lsp', '--stdio'], env: { PATH: '' } };
  }
}
