// Lets lldb-dap and gdb take the configurations that were written for the types `cppdbg` and `lldb`.
import { injectable, IPreferenceStore } from 'mullion';
import { mergeEnvironments } from '../files/environment';
import { isFields, type Fields } from '../files/json-file';
import { wholePath } from '../files/whole-path';
import type { Configuration } from '../protocol/session';
import { withListedArguments } from './arguments';
import type { AdapterSetup, Setup, SetupContext } from './entry';

/** Or each resize of the terminal would stop the program. */
// Not translated: it is a command of LLDB.
const PASS_RESIZES = 'process handle SIGWINCH --stop false --notify false --pass true';

/** Ends with the code 0 in GDB 16 and later. */
// Not translated: it is a command of GDB.
const QUOTES_PROGRAM = [
  '-q',
  '-nx',
  '-batch',
  '-ex',
  'python from gdb.dap.launch import file_command',
];

/** Without those that `null` removes. */
const variablesOf = (env: Fields): [string, string][] =>
  Object.entries(env)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => [name, String(value)]);

function translated(given: Configuration, { folder, platform }: SetupContext): Configuration {
  const { environment, stopAtEntry, processId, ...rest } = withListedArguments(given, platform);
  const listed = Array.isArray(environment)
    ? environment.filter(isFields).map(({ name, value }) => [String(name), String(value)] as const)
    : [];
  const pid = rest.pid ?? processId;
  return {
    ...(rest.request === 'launch' && { cwd: folder }),
    ...rest,
    ...(listed.length > 0 && {
      env: mergeEnvironments<unknown>(
        platform,
        isFields(rest.env) ? rest.env : {},
        Object.fromEntries(listed),
      ),
    }),
    ...(stopAtEntry === true && { stopAtEntry }),
    ...(pid !== undefined && { pid: Number(pid) }),
  };
}

export class LldbSetup implements AdapterSetup {
  prepare(given: Configuration, context: SetupContext): Setup {
    const {
      stopAtEntry,
      env,
      console,
      terminal,
      externalConsole: _,
      ...rest
    } = translated(given, context);
    // On Windows, version 21 and those before it refuse to launch in a terminal.
    const isPosix = context.platform !== 'win32';
    const wantsTerminal =
      console === undefined && terminal === undefined
        ? given.type !== 'lldb-dap'
        : console !== 'internalConsole' && terminal !== 'console';
    const inTerminal = isPosix && wantsTerminal;
    const removed = Object.entries(isFields(env) ? env : {}).filter(([, value]) => value === null);
    const before: unknown[] = Array.isArray(rest.preRunCommands) ? rest.preRunCommands : [];
    return {
      configuration: {
        ...(given.request === 'launch' && inTerminal && { runInTerminal: true }),
        ...(rest as Configuration),
        // Before version 20, it reads only a list.
        env: isFields(env) ? variablesOf(env).map((pair) => pair.join('=')) : env,
        // Not translated: these are commands of LLDB.
        preRunCommands: [
          ...(inTerminal || (isPosix && rest.runInTerminal) ? [PASS_RESIZES] : []),
          ...removed.map(([name]) => `settings append target.unset-env-vars ${name}`),
          ...before,
          ...(stopAtEntry === true ? ['tbreak main'] : []),
        ],
      },
    };
  }
}

@injectable()
export class GdbSetup implements AdapterSetup {
  constructor(private readonly preferences: IPreferenceStore) {}

  async prepare(given: Configuration, context: SetupContext): Promise<Setup> {
    const { stopAtEntry, env, program, ...rest } = translated(given, context);
    // GDB also looks along the PATH for a bare name, and on Windows adds the ending.
    const isPath =
      typeof program === 'string' &&
      program.includes('/') &&
      !program.startsWith('~') &&
      context.platform !== 'win32';
    return {
      requiredFile: isPath
        ? wholePath(wholePath(context.folder, String(rest.cwd ?? '.')), program)
        : undefined,
      configuration: {
        ...(rest as Configuration),
        program: typeof program === 'string' ? await this.escapeForGdb(program, context) : program,
        // GDB takes it for the program's whole environment.
        ...(isFields(env) && {
          env: Object.fromEntries(
            variablesOf(mergeEnvironments<unknown>(context.platform, context.env, env)),
          ),
        }),
        ...(stopAtEntry === true && { stopAtBeginningOfMainSubprogram: true }),
      },
    };
  }

  /** GDB 14 and 15 put the path into a command as it is. Later ones escape it themselves. */
  private async escapeForGdb(program: string, context: SetupContext): Promise<string> {
    const escaped = program.replace(/[\s'"\\]/g, '\\$&');
    const gdb =
      this.preferences.getString('mullion.debug.gdb.command', { folder: context.folder }).trim() ||
      'gdb';
    return escaped === program || (await context.find([gdb], QUOTES_PROGRAM)) ? program : escaped;
  }
}
