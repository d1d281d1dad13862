import { Paths } from 'mullion';
import type { Configuration } from '../protocol/session';
import type { AdapterSetup, Setup, SetupContext } from './entry';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** The folder's virtual environment, or else the user's usual one. It need not be the one that has debugpy. */
export async function pythonOf(context: SetupContext): Promise<string> {
  const own = ['.venv', 'venv'].flatMap((name) =>
    ['bin', 'Scripts'].map((inner) => Paths.join(context.folder, name, inner, 'python')),
  );
  const found = await context.find([...own, 'python3', 'python']);
  if (found === undefined)
    throw new Error(
      'There is no program python3. Install Python from python.org or your system’s packages.',
    );
  return found;
}

export class PythonSetup implements AdapterSetup {
  async prepare(given: Configuration, context: SetupContext): Promise<Setup> {
    if (given.request === 'attach') return attaching(given);
    const python =
      given.python ?? (given.pythonPath === undefined ? await pythonOf(context) : undefined);
    const { noDebug, program, args = [] } = given;
    // Running a file needs no debugpy.
    if (
      noDebug &&
      typeof python === 'string' &&
      typeof program === 'string' &&
      Array.isArray(args) &&
      given.console !== 'internalConsole' &&
      !given.pythonArgs
    )
      return { configuration: given, run: [python, '--', program, ...args.map(String)] };
    // In the terminal it can read input. A user who has not said where finds its output in the console too.
    const place = given.console === undefined && {
      console: 'integratedTerminal',
      redirectOutput: true,
    };
    return {
      configuration: { cwd: context.folder, ...place, ...given, python },
      commands: typeof python === 'string' ? [python] : [],
    };
  }
}

/** A program that listens has an adapter of its own, and so has the parent of a subprocess. */
function attaching(configuration: Configuration): Setup {
  const { host = 'localhost', port } = (configuration.connect ?? configuration) as {
    host?: string;
    port?: unknown;
  };
  if (port === undefined) return { configuration };
  if (!LOOPBACK.includes(host))
    throw new Error(
      `Only a program on this machine can be attached to. Forward the port from ${host}, as with “ssh -L”.`,
    );
  return { configuration, port: Number(port) };
}
