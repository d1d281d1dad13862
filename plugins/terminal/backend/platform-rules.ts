// How arguments and variables reach a program, where Windows differs from the rest.
import { batchFileArguments } from 'mullion/backend';

/** A later name replaces an earlier one, on Windows whatever their case. Null removes a variable. */
export function environmentWith(
  usual: Readonly<Record<string, string>>,
  changes: Readonly<Record<string, string | null>>,
  platform: string,
): Record<string, string> {
  const variables = new Map<string, [string, string]>();
  for (const [name, value] of [...Object.entries(usual), ...Object.entries(changes)]) {
    const key = platform === 'win32' ? name.toUpperCase() : name;
    if (value === null) variables.delete(key);
    else variables.set(key, [variables.get(key)?.[0] ?? name, String(value)]);
  }
  return Object.fromEntries(variables.values());
}

/**
 * What node-pty is given. On Windows it writes a list as most programs read it, with `\"` for a quote. cmd.exe, which
 * also runs batch files such as npm.cmd, has other rules, and gets a finished line. With `/s`, it takes off the outer
 * quotes and leaves the rest as it is.
 */
export function invocationOf(
  file: string,
  args: string[],
  platform: string,
): [file: string, args: string[] | string] {
  if (platform !== 'win32') return [file, args];
  const batchLine = batchFileArguments(file, args, platform);
  if (batchLine !== undefined) return ['cmd.exe', batchLine];
  const at = args.findIndex((each) => /^\/[ck]$/i.test(each));
  if (!/(^|[\\/])cmd(\.exe)?$/i.test(file) || at < 0) return [file, args];
  const words = args.slice(at + 1);
  // One word is a whole line. Of several, each keeps its spaces.
  const line = words.map((each) =>
    words.length > 1 && /^$|^[^"]*\s[^"]*$/.test(each) ? `"${each}"` : each,
  );
  return [file, [...args.slice(0, at), '/s', args[at], `"${line.join(' ')}"`].join(' ')];
}
