import fs from 'node:fs';
import { messageOf } from '../../shared/base/unexpected-error';
import { merged, withoutElectron, type Variables } from './variables';

const LONGEST_WAIT_MS = 10_000;
/** How long an answer is too new to be asked for again. */
const FRESH_MS = 30_000;

/** A desktop that was itself started from the console passes that on, but with the console's TERM. */
function isFromTerminal({ TERM = '' }: Variables): boolean {
  if (['', 'linux', 'dumb'].includes(TERM)) return false;
  try {
    const { O_RDONLY, O_NONBLOCK } = fs.constants;
    fs.closeSync(fs.openSync('/dev/tty', O_RDONLY | O_NONBLOCK));
    return true;
  } catch {
    return false;
  }
}

/**
 * The environment for the user's programs: terminals, git, servers, debuggers and installs. An app that the desktop
 * starts has nothing of what the user's profile sets, so their login shell is asked when it is first needed.
 */
export class UserEnvironment {
  private readonly own: Variables;
  private shells: Variables | undefined;
  private asking: Promise<void> | undefined;
  /** Undefined while the shell runs. */
  private answeredAt: number | undefined;

  /** @param given the app's environment, from before Chromium has added to it */
  constructor(
    given: NodeJS.ProcessEnv,
    private readonly warn: (message: string) => void,
  ) {
    this.own = { PATH: '/usr/local/bin:/usr/bin:/bin', ...withoutElectron(given) };
  }

  /** @param again asks the shell anew, unless it has just answered. The user may have installed something since. */
  async get(again = false): Promise<Variables> {
    // On Windows, every program gets the user's variables from the registry.
    if (process.platform === 'win32') return merged(this.own, undefined, 'desktop');
    const isOld = this.answeredAt !== undefined && performance.now() - this.answeredAt > FRESH_MS;
    if (!this.asking || (again && isOld)) this.asking = this.ask();
    await this.asking;
    return merged(this.own, this.shells, isFromTerminal(this.own) ? 'terminal' : 'desktop');
  }

  /** Never fails. An answer that comes too late counts from then on. */
  private async ask(): Promise<void> {
    this.answeredAt = undefined;
    const { askLoginShell, loginShellOf } = await import('./login-shell');
    // Not translated: it goes only to the log.
    const reportProblem = (cause: string): void =>
      this.warn(
        `Programs run without the variables of your profile, since ${loginShellOf(this.own)} ${cause}.`,
      );
    const answer = async (): Promise<void> => {
      try {
        this.shells = await askLoginShell(this.own);
      } catch (error) {
        reportProblem(messageOf(error));
      }
      this.answeredAt = performance.now();
    };
    await new Promise<void>((resolve) => {
      const waiting = setTimeout(() => {
        // Not translated: it goes only to the log.
        reportProblem(`has not listed them after ${LONGEST_WAIT_MS / 1000} seconds`);
        resolve();
      }, LONGEST_WAIT_MS);
      void answer().then(() => {
        clearTimeout(waiting);
        resolve();
      });
    });
  }
}
