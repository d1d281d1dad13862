import { Errors, IBackend, IExtensionRegistry, injectable, Paths, t, type Remote } from 'mullion';
import type { Program, ProgramRunner, RunningProgram } from 'plugin:mullion.terminal';
import type { FoundProgram } from '../backend/protocol';
import { variableIn } from '../files/environment';
import { isOnDisk } from '../files/whole-path';

export type Backend = typeof import('../backend');

function detectPlatform(): 'win32' | 'darwin' | 'linux' {
  if (navigator.platform.startsWith('Win')) return 'win32';
  return navigator.platform.startsWith('Mac') ? 'darwin' : 'linux';
}

export const PLATFORM = detectPlatform();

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

  find(
    candidates: readonly string[],
    probe?: readonly string[],
  ): Promise<FoundProgram | undefined> {
    return this.backend.locate({ candidates, probe });
  }

  /** A command that is a relative path is resolved against the program's folder. */
  async inTerminal(
    { command, env, ...program }: TerminalRequest,
    signal: AbortSignal,
  ): Promise<RunningProgram> {
    if (!isOnDisk(program.folder))
      throw new Error(
        t('{title} cannot run in {folder}, which is not on the disk.', {
          title: program.title,
          folder: Paths.readable(program.folder),
        }),
      );
    const wanted =
      /[\\/]/.test(command) && !Paths.isAbsolute(command) && !command.startsWith('~')
        ? Paths.join(program.folder, command)
        : command;
    const path = variableIn(env, 'PATH', PLATFORM) || undefined;
    const found = await this.backend.locate({ candidates: [wanted], path });
    if (!found)
      throw new Error(
        t('There is no program “{command}”, which {title} needs.', {
          command,
          title: program.title,
        }),
      );
    const terminal = this.registry.getExtensions('mullion.debug.terminals').at(-1);
    if (!terminal)
      throw new Error(
        t('{title} needs a terminal. Turn the Terminal plugin on.', { title: program.title }),
      );
    if (this.runner?.of !== terminal)
      this.runner = { of: terminal, made: await terminal.create<Pick<ProgramRunner, 'run'>>() };
    if (signal.aborted) throw Errors.cancellation();
    return this.runner.made.run({
      ...program,
      file: found.file,
      env,
      signal,
    });
  }
}
