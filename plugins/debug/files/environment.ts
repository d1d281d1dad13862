// On Windows the names of environment variables have no case: `PATH` and `Path` are one variable.

const keyOf = (name: string, platform: string): string =>
  platform === 'win32' ? name.toUpperCase() : name;

export function variableIn<T>(
  env: Readonly<Record<string, T>>,
  name: string,
  platform: string,
): T | undefined {
  return Object.entries(env).findLast(
    ([each]) => keyOf(each, platform) === keyOf(name, platform),
  )?.[1];
}

/** Has each variable once, as the last of the environments that has it gives it. */
export function mergeEnvironments<T>(
  platform: string,
  ...environments: Readonly<Record<string, T>>[]
): Record<string, T> {
  const entries = environments.flatMap((each) => Object.entries(each));
  return Object.fromEntries(
    new Map(entries.map((entry) => [keyOf(entry[0], platform), entry])).values(),
  );
}
