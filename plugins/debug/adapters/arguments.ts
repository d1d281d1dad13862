import { needsShell, splitArguments } from '../files/argument-line';
import type { Configuration } from '../protocol/session';

/** For a debugger that takes `args` only as a list. */
export function withListedArguments(given: Configuration, platform: string): Configuration {
  return typeof given.args === 'string'
    ? { ...given, args: splitArguments(given.args, platform) }
    : given;
}

/** For a debugger that hands a string to the terminal's shell. It keeps one only if that shell has work to do. */
export function withShellArguments(
  given: Configuration,
  platform: string,
  usualConsole: string,
): Configuration {
  const { args, console = usualConsole } = given;
  return typeof args === 'string' && console !== 'internalConsole' && needsShell(args, platform)
    ? given
    : withListedArguments(given, platform);
}
