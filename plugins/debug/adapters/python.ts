import { IBackend, injectable, IPreferenceStore, Paths, t, type Remote } from 'mullion';
import { isFields } from '../files/json-file';
import type { Configuration } from '../protocol/session';
import { withShellArguments } from './arguments';
import { localPort } from './attaching';
import type { AdapterSetup, Setup, SetupContext } from './entry';

type Backend = Remote<typeof import('../backend')>;

const USUAL_HOSTS = ['python3', 'python', '/usr/bin/python3'];

/** That of the nearest virtual environment above the file, within the trusted folder, or else the user's usual one. */
export async function pythonOf(
  backend: Backend,
  { folder, trustedFolder = folder }: Pick<SetupContext, 'folder' | 'trustedFolder'>,
  file?: unknown,
) {
  const isInside =
    typeof file === 'string' &&
    Paths.isAbsolute(file) &&
    Paths.contains(trustedFolder, Paths.dirname(file));
  const project = { folder: isInside ? Paths.dirname(file) : folder, upTo: trustedFolder };
  const found = await backend.findPython(project, { trustedFolder });
  if (!found)
    throw new Error(
      t('There is no program python3. Install Python from python.org or your system’s packages.'),
    );
  return found;
}

@injectable()
export class PythonSetup implements AdapterSetup {
  private readonly backend: Backend;

  constructor(
    private readonly preferences: IPreferenceStore,
    backend: IBackend,
  ) {
    this.backend = backend.connect();
  }

  async prepare({ pythonPath, ...written }: Configuration, context: SetupContext): Promise<Setup> {
    if (written.request === 'attach') return attaching(written);
    const given = withShellArguments(written, context.platform, 'integratedTerminal');
    const { noDebug, program, args = [], python: wanted = pythonPath } = given;
    const [named, ...options] = [wanted ?? []].flat().map(String);
    const own =
      named && /^[^~].*[\\/]/.test(named) && !Paths.isAbsolute(named)
        ? Paths.join(context.folder, named)
        : named;
    const { file: python, isProjects } =
      own === undefined
        ? await pythonOf(this.backend, context, program ?? context.file)
        : { file: own, isProjects: true };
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
        run: [python, ...options, '--', program, ...args.map(String)],
      };

    const chosen = this.preferences
      .getString('mullion.debug.debugpy.command', { folder: context.folder })
      .trim();
    const debugpy = await this.backend.findDebugpy({
      python,
      others: chosen ? [chosen] : USUAL_HOSTS,
    });
    if (debugpy === 'no Python')
      throw new Error(t('{python} is not there, or does not run.', { python }));
    if (!debugpy && isProjects && !chosen)
      throw new Error(
        t(
          '{python} has no debugpy, and no other Python has one that can serve it. Install it with “{python} -m pip install debugpy”.',
          { python },
        ),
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
        ...(debugpy?.libraries && { env: withLibraries(given.env, debugpy.libraries, context) }),
        // Without either, the program runs in the Python that has debugpy.
        python: debugpy || isProjects ? [python, ...options] : undefined,
      },
      commands: debugpy ? [debugpy.host] : [],
    };
  }
}

function withLibraries(given: unknown, libraries: string, { env }: SetupContext): object {
  const own = isFields(given) ? given : {};
  const before = own.PYTHONPATH === undefined ? env.PYTHONPATH : own.PYTHONPATH;
  return {
    ...own,
    PYTHONPATH: typeof before === 'string' && before ? `${before}:${libraries}` : libraries,
  };
}

/** A program that listens has an adapter of its own, and so has the parent of a subprocess. */
function attaching(configuration: Configuration): Setup {
  const { connect } = configuration;
  return { configuration, port: localPort(isFields(connect) ? connect : configuration) };
}
