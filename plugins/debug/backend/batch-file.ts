/** On Windows, version managers and SDKs install programs as batch files, which Node starts only through the shell. */
export function startable(
  file: string,
  args: readonly string[],
  platform: string,
): { file: string; args: readonly string[]; shell: boolean } {
  if (platform !== 'win32' || !/\.(cmd|bat)$/i.test(file)) return { file, args, shell: false };
  const words = [file, ...args].map((each) => `"${each.replaceAll('"', '""')}"`);
  return { file: words.join(' '), args: [], shell: true };
}
