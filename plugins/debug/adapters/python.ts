import { injectable, IPreferenceStore, Paths } from 'mullion';
import { isFields } from '../files/json-file';
import type { Configuration } from '../protocol/session';
import { withShellArguments } from './arguments';
import { localPort } from './attaching';
import type { AdapterSetup, Setup, SetupContext } from './entry';

const HAS_DEBUGPY = ['-c', 'import importlib.util as u; u.find_spec("debugpy").name'];

type Place = Pick<SetupContext, 'folder' | 'find'>;

const environmentOf = (context: Place): Promise<string | undefined> =>
  context.find(
    ['.venv', 'venv'].flatMap((name) =>
      ['bin', 'Scripts'].map((inner) => Paths.join(context.folder, name, inner, 'python')),
    ),
  );

/** That of the folder's virtual environment, or else the user's usual one. */
export async function pythonOf(context: Place): Promise<string> {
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

  async prepare({ pythonPath, ...written }: Configuration, context: SetupContext): Promise<Setup> {
    if (written.request === 'attach') return attaching(written);
    const given = withShellArguments(written, context.platform, 'integratedTerminal');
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
  const { connect } = configuration;
  return { configuration, port: localPort(isFields(connect) ? connect : configuration) };
}
