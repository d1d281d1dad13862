import { Emitter } from '../../shared/base/listeners';

/** How long a command that has begun to run gets to open something, before it counts as one that will not. */
const OPENING_MS = 1000;

interface CommandRun {
  page: Document;
  focused: Element | null;
  /** Undefined while its plugin is loading. */
  began?: number;
}

/** The plugins' commands, and Go to Line, that have been asked for and have not ended. */
export class RunningCommands {
  /** One has failed before it opened anything. */
  readonly failed = new Emitter();
  private readonly runs = new Set<CommandRun>();

  get isEmpty(): boolean {
    return this.runs.size === 0;
  }

  /** Whether one of them may yet take the focus from where it was. */
  mayMoveFocus(page: Document): boolean {
    return [...this.runs].some(
      (run) =>
        run.page === page &&
        run.focused === page.activeElement &&
        (run.began === undefined || performance.now() - run.began < OPENING_MS),
    );
  }

  async track(page: Document, action: (loaded: () => void) => Promise<void>): Promise<void> {
    const run: CommandRun = { page, focused: page.activeElement };
    this.runs.add(run);
    try {
      await action(() => (run.began = performance.now()));
    } catch (error) {
      if (run.focused === page.activeElement) this.failed.fire();
      throw error;
    } finally {
      this.runs.delete(run);
    }
  }
}
