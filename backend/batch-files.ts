/** Inside quotes, only `%` still means something to cmd.exe. An empty piece of `%cd%` keeps it from pairing with another `%`. */
function quoted(word: string): string {
  if (/[\r\n]/.test(word)) throw new Error('A batch file cannot get an argument of several lines.');
  if (/^[\w@+:./\\-]+$/.test(word)) return word;
  const inner = word.replace(/(\\*)("|$)/g, '$1$1$2$2').replaceAll('%', '%%cd:~,%');
  return `"${inner}"`;
}

/**
 * Returns the arguments with which cmd.exe runs a `.cmd` or `.bat` file, as one line that must be passed on unchanged.
 * Each argument reaches the batch file as text, whatever characters it holds. Returns undefined for any other
 * program, and on other systems than Windows.
 *
 * {@link startProgram} does this for you. Call it yourself if something else starts the program, such as a pseudo-terminal.
 *
 * @param platform a value of `process.platform`, and by default this system's
 * @throws Error if an argument holds a line break, which cmd.exe would cut the line at
 */
export function batchFileArguments(
  file: string,
  args: readonly string[],
  platform: string = process.platform,
): string | undefined {
  if (platform !== 'win32' || !/\.(cmd|bat)$/i.test(file)) return undefined;
  // With /s, cmd.exe takes off the outer quotes and leaves the rest as it is.
  return `/d /e:on /v:off /s /c "${[file, ...args].map(quoted).join(' ')}"`;
}
