// Does for Delve what VS Code's Go extension does before it hands a configuration on.
import { Paths } from 'mullion';
import { variableIn } from '../files/environment';
import { wholePath } from '../files/whole-path';
import type { Configuration } from '../protocol/session';
import { withListedArguments } from './arguments';
import { localPort, pidOf } from './attaching';
import type { AdapterSetup, Setup, SetupContext } from './entry';

function launchConfiguration(given: Configuration, { folder, file }: SetupContext): Configuration {
  const program = wholePath(folder, typeof given.program === 'string' ? given.program : '.');
  const isSource = program.endsWith('.go');
  const isTest = (isSource ? program : (file ?? '')).endsWith('_test.go');
  const { mode: wanted = 'debug', cwd } = given;
  const detectedMode = isTest ? 'test' : 'debug';
  const mode = wanted === 'auto' ? detectedMode : wanted;
  // Or Delve writes the program's output to its own streams.
  const common = { outputMode: 'remote', ...given, mode };
  if (mode !== 'debug' && mode !== 'test') return common;
  const directory = isSource ? Paths.dirname(program) : program;
  return {
    // Go looks for the module from where it builds, and that may be under the folder.
    dlvCwd: directory,
    ...common,
    // A test file does not compile without the rest of its package.
    program: mode === 'test' ? directory : program,
    cwd: typeof cwd === 'string' && cwd !== '' ? wholePath(folder, cwd) : directory,
  };
}

function attachSetup(given: Configuration): Setup {
  if (given.mode === 'remote')
    return { configuration: given, port: localPort({ port: 2345, ...given }) };
  const processId = given.waitFor ? undefined : pidOf(given.processId);
  return { configuration: { ...given, mode: 'local', processId } };
}

/** Where `go install` puts programs, which is often not on the PATH. */
function installFolder({ env, platform }: SetupContext): string {
  const [first] = (variableIn(env, 'GOPATH', platform) ?? '').split(
    platform === 'win32' ? ';' : ':',
  );
  return variableIn(env, 'GOBIN', platform) || `${first || '~/go'}/bin`;
}

export class GoSetup implements AdapterSetup {
  prepare(given: Configuration, context: SetupContext): Setup {
    return {
      commands: ['dlv', `${installFolder(context)}/dlv`],
      ...(given.request === 'attach'
        ? attachSetup(given)
        : {
            configuration: launchConfiguration(
              withListedArguments(given, context.platform),
              context,
            ),
          }),
    };
  }
}
