import { injectable, IPreferenceStore, Paths } from 'mullion';
import type { Configuration } from '../protocol/session';
import type { AdapterSetup, Setup, SetupContext } from './entry';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

const HAS_DEBUGPY = ['-c', 'import importlib.util as u; u.find_spec("debugpy").name'];

const environmentOf = (context: SetupContext): Promise<string | undefined> =>
  context.find(
    ['.venv', 'venv'].flatMap((name) =>
      ['bin', 'Scripts'].map((inner) => Paths.join(context.folder, name, inner, 'python')),
    ),
  );

/** That of the folder's virtual environment, or else the user's usual one. */
export async function pythonOf(context: SetupContext): Promise<string> {
  const found = (await environmentOf(context)) ?? (await context.find(['python3', 'python']));
  if (found === undefined)
    throw new Error(
      'There is no program python3. Install Python from python.org or your system’s packages.',
    );
  return found;
}

@injectable()
export class PythonSetup implements AdapterSetup {
  constructor(private readonly preferences: IPreferenceStore) {}

  async prepare({ pythonPath, ...given }: Configuration, context: SetupContext): Promise<Setup> {
    if (given.request === 'attach') return attaching(given);
    const { noDebug, program, args = [], python: wanted = pythonPath } = given;
    const [named, ...options] = [wanted ?? []].flat().map(String);
    const own =
      named && /^[^~].*[\\/]/.test(named) && !Paths.isAbsolute(named)
        ? Paths.join(context.folder, named)
        : named;
    // Running a file needs no debugpy.
    if (
      noDebug &&
      typeof program === 'string' &&
      Array.isArray(args) &&
      given.console !== 'internalConsole' &&
      !given.pythonArgs
    )
      return {
        configuration: given,
        run: [own ?? (await pythonOf(context)), ...options, '--', program, ...args.map(String)],
      };

    // A system's debugpy cannot serve another Python, since its own libraries are not there. So without a Python of the
    // project's, the program runs in the one that has debugpy.
    const python = own ?? (await environmentOf(context));
    if (
      python !== undefined &&
      this.preferences.isDefault('mullion.debug.debugpy.command') &&
      !(await context.find([python], HAS_DEBUGPY))
    )
      throw new Error(
        `${python} is not there, or has no debugpy. Install that with “${python} -m pip install debugpy”.`,
      );
    // In the terminal it can read input. A user who has not said where finds its output in the console too.
    const place = given.console === undefined && {
      console: 'integratedTerminal',
      redirectOutput: true,
    };
    return {
      configuration: {
        cwd: context.folder,
        ...place,
        ...given,
        python: python && [python, ...options],
      },
      commands: python === undefined ? [] : [python],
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
