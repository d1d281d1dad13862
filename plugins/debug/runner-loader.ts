import { IContainer, injectable, IWorkbenchPage, Lifetime } from 'mullion';
import { PageDebugger } from './page-debugger';
import type { Runner } from './running/runner';

/** The runner of each page, which all its commands share. */
@injectable({ singleton: true })
class Runners {
  readonly byPage = new WeakMap<IWorkbenchPage, Promise<Runner>>();
}

/** Loads the code that runs programs when a command first needs it, since most editing does not. */
@injectable()
export class RunnerLoader {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly page: IWorkbenchPage,
    private readonly runners: Runners,
    private readonly container: IContainer,
    private readonly lifetime: Lifetime,
  ) {}

  async load(): Promise<Runner> {
    const runner = this.runners.byPage.get(this.page) ?? this.create();
    this.runners.byPage.set(this.page, runner);
    await this.pageDebugger.loaded;
    return runner;
  }

  /** A command lives as long as its page, so the runner can belong to the first command that needs it. */
  private async create(): Promise<Runner> {
    const { Runner } = await import('./running/runner');
    this.lifetime.add({ dispose: () => this.runners.byPage.delete(this.page) });
    // eslint-disable-next-line no-restricted-syntax -- A constructor cannot name a class that is loaded on demand.
    return this.container.get(Runner);
  }
}
