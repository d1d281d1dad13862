import { IContainer, injectable, Lifetime } from 'mullion';
import type { Debugger } from './model/debugger';
import { PageDebugger } from './page-debugger';
import type { Runner } from './running/runner';

/** The runner of each folder, which all commands of all its pages share. */
@injectable({ singleton: true })
class Runners {
  readonly byDebugger = new Map<Debugger, Promise<Runner>>();
}

/** Loads the code that runs programs when a command first needs it, since most editing does not. */
@injectable()
export class RunnerLoader {
  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly runners: Runners,
    private readonly container: IContainer,
    private readonly lifetime: Lifetime,
  ) {}

  load(): Promise<Runner> {
    const { model } = this.pageDebugger;
    const runner = this.runners.byDebugger.get(model) ?? this.create();
    this.runners.byDebugger.set(model, runner);
    return runner;
  }

  /** A command lives as long as its page, so the runner can belong to the first command that needs it. */
  private async create(): Promise<Runner> {
    const { model, loaded } = this.pageDebugger;
    const [{ Runner }] = await Promise.all([import('./running/runner'), loaded]);
    this.lifetime.add({ dispose: () => this.runners.byDebugger.delete(model) });
    // eslint-disable-next-line no-restricted-syntax -- A constructor cannot name a class that is loaded on demand.
    return this.container.get(Runner);
  }
}
