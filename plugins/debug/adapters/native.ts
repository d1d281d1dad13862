// Lets lldb-dap and gdb take the configurations that were written for the types `cppdbg` and `lldb`.
import { isFields } from '../files/json-file';
import type { Configuration } from '../protocol/session';
import type { AdapterSetup, Setup, SetupContext } from './entry';

/** Or each resize of the terminal would stop the program. */
const PASS_RESIZES = 'process handle SIGWINCH --stop false --notify false --pass true';

function translated(
  { environment, stopAtEntry, processId, ...rest }: Configuration,
  { folder }: SetupContext,
): Configuration {
  const listed = Array.isArray(environment)
    ? environment.filter(isFields).map(({ name, value }) => [String(name), String(value)] as const)
    : [];
  const pid = rest.pid ?? processId;
  return {
    ...(rest.request === 'launch' && { cwd: folder }),
    ...rest,
    ...(listed.length > 0 && {
      env: { ...(isFields(rest.env) && rest.env), ...Object.fromEntries(listed) },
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
    const inTerminal =
      console === undefined && terminal === undefined
        ? given.type !== 'lldb-dap'
        : console !== 'internalConsole' && terminal !== 'console';
    const before: unknown[] = Array.isArray(rest.preRunCommands) ? rest.preRunCommands : [];
    return {
      configuration: {
        ...(given.request === 'launch' && inTerminal && { runInTerminal: true }),
        ...(rest as Configuration),
        // Before version 20, it reads only a list.
        env: isFields(env)
          ? Object.entries(env).map(([name, value]) => `${name}=${String(value)}`)
          : env,
        preRunCommands: [
          ...(inTerminal || rest.runInTerminal ? [PASS_RESIZES] : []),
          ...before,
          ...(stopAtEntry === true ? ['tbreak main'] : []),
        ],
      },
    };
  }
}

export class GdbSetup implements AdapterSetup {
  prepare(given: Configuration, context: SetupContext): Setup {
    const { stopAtEntry, ...rest } = translated(given, context);
    return {
      configuration: {
        ...(rest as Configuration),
        ...(stopAtEntry === true && { stopAtBeginningOfMainSubprogram: true }),
      },
    };
  }
}
