import {
  CoreException,
  IBackend,
  IExtensionRegistry,
  injectable,
  IStatus,
  Paths,
  type Remote,
} from 'mullion';
import type { Program, ProgramRunner, RunningProgram } from 'plugin:mullion.terminal';
import type { Found } from '../backend/protocol';
import { variableIn } from '../files/environment';

export type Backend = typeof import('../backend');

export const PLATFORM = navigator.platform.startsWith('Win')
  ? 'win32'
  : navigator.platform.startsWith('Mac')
    ? 'darwin'
    : 'linux';

export const cancelled = (): Error =>
  new CoreException({ severity: IStatus.CANCEL, pluginId: 'mullion.debug', message: 'Cancelled.' });

export type TerminalRequest = Omit<Program, 'file'> & { command: string };

/** Finds the user's programs, and runs them in the terminal. */
@injectable()
export class Programs {
  readonly backend: Remote<Backend>;
  private runner: { of: object; made: Pick<ProgramRunner, 'run'> } | undefined;

  constructor(
    backend: IBackend,
    private readonly registry: IExtensionRegistry,
  ) {
    this.backend = backend.connect<Backend>();
  }

  find(candidates: readonly string[], probe?: readonly string[]): Promise<Found | undefined> {
    return this.backend.locate({ candidates, probe });
  }

  /** A command that is a relative path is resolved against the program's folder. */
  async inTerminal(
    { command, env, ...program }: TerminalRequest,
    signal: AbortSignal,
  ): Promise<RunningProgram> {
    const wanted =
      /[\\/]/.test(command) && !Paths.isAbsolute(command) && !command.startsWith('~')
        ? Paths.join(program.folder, command)
        : command;
    const path = variableIn(env, 'PATH', PLATFORM) || undefined;
    const found = await this.backend.locate({ candidates: [wanted], path });
    if (!found) throw new Error(`There is no program “${command}”, which ${program.title} needs.`);
    const terminal = this.registry.getExtensions('mullion.debug.terminals').at(-1);
    if (!terminal)
      throw new Error(`${program.title} needs a terminal. Turn the Terminal plugin on.`);
    if (this.runner?.of !== terminal)
      this.runner = { of: terminal, made: await terminal.create<Pick<ProgramRunner, 'run'>>() };
    if (signal.aborted) throw cancelled();
    return this.runner.made.run({
      ...program,
      file: found.file,
      env,
      signal,
    });
  }
}
